import { expect, it } from "vitest";
import { keptNameFor, refusalOfName, refusalToPublish } from "../../src/scopestack/publishing.js";

const sound = { isGenerated: false, usesScopeStackSyntax: true, tagCount: 1, problems: [{ severity: "warning" }] };

it("allows a template that has only warnings", () => expect(refusalToPublish(sound)).toBeUndefined());

it.each([
  [{ isGenerated: true }, /Restore the template first/],
  [{ problems: [{ severity: "error" }, { severity: "error" }] }, /2 errors/],
  [{ usesScopeStackSyntax: false }, /single braces/],
  [{ holdsOriginal: true }, /Keep the conversion/],
  [{ tagCount: 0 }, /no tags/],
])("refuses %j", (change, message) => expect(refusalToPublish({ ...sound, ...change })).toMatch(message));

it("wants a name that is not taken", () => {
  const refusals = [" ", " sow ", "SOW 2"].map((name) => refusalOfName(name, [{ name: "SOW" }]));
  expect(refusals).toEqual([expect.stringMatching(/Give/), expect.stringMatching(/already/), undefined]);
});

it("names a kept copy by its time", () => {
  expect(keptNameFor("SOW", new Date("2026-03-02T09:05:07Z"))).toBe("SOW (replaced 2026-03-02 09:05:07 UTC)");
});
