import { expect, test } from "vitest";
import { inspect } from "../../../src/node.js";
import { docx } from "../../support/docx.js";

test.each([
  ["+++FOR a IN b+++ +++END-FOR a+++", "docx-templates"],
  ["Dear +++name+++", "docx-templates"],
  ["{?paid}Thanks{/paid}", "docx-reporting"],
  ["{First Name} {#All Items}{Price}{/}", "easy-template-x"],
  ["{client name} {project.name} {total | currency}", undefined],
  ["{!paid} C+++ and A+++ ratings", undefined],
])("%s suggests %s", async (body, syntax) => {
  expect((await inspect(docx(body))).suggestedSyntax).toBe(syntax);
});
