// Makes each slip at each tag of the sample template, one at a time.
import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { partsOf, xmlOf } from "../support/docx.js";
import { alarms, project } from "./author.js";

const sample = readFileSync("assets/sample/statement-of-work.docx");
const parts = partsOf(sample);
const xml = xmlOf(sample);
const tags = [...xml.matchAll(/\{[^{}<]+\}/g)];
const isSection = (tag) => /^\{[#^/]/.test(tag);

describe("one slip in the sample gives one problem", () => {
  it.each([
    ["no opening brace", (tag) => tag.slice(1)],
    ["no closing brace", (tag) => tag.slice(0, -1)],
    ["doubled braces", (tag) => `{${tag}}`],
    ["a section tag left out", (tag) => (isSection(tag) ? "" : tag)],
    ["a misspelt name", (tag) => tag.replace(/[a-z]/, "$&x")],
    ["a space before the prefix", (tag) => tag.replace(/^\{([#^/~%])/, "{ $1")],
  ])("%s", { timeout: 120_000 }, async (_, slip) => {
    const slips = tags.filter(([tag]) => slip(tag) !== tag);
    const cascades = [];
    for (const { 0: tag, index } of slips) {
      const body = xml.slice(0, index) + slip(tag) + xml.slice(index + tag.length);
      const problems = await alarms(zipSync({ ...parts, "word/document.xml": strToU8(body) }, { level: 0 }), {
        data: project,
      });
      if (problems.length !== 1)
        cascades.push(`${tag}: ${problems.map(({ message }) => message.slice(0, 90)).join(" / ")}`);
    }
    expect(slips.length).toBeGreaterThan(20);
    expect(cascades).toEqual([]);
  });
});
