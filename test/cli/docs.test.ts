import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { convertMailMerge } from "../../src/scopestack/mail-merge/index.js";
import { withFields } from "../scopestack/mail-merge/merge-fields.js";
import { docx } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { useCli } from "./run-cli.js";

const page = (name: string) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

it("runs the commands in the docs", async () => {
  const commands = ["cli", "deployment", "finishing", "../README"]
    .map(page)
    .join("")
    .match(/(?<=^tagwright )\w+ (assets|--url https).*/gm);
  expect(commands).toHaveLength(8);
  for (const command of commands) {
    expect(await useCli().tagwright(command.replace("--out ", "--out @")), command).toMatchObject({ code: 0 });
  }
});

it("converts the fields in the docs to the tags beside them", async () => {
  const rows = [...page("scopestack").matchAll(/^\| `(«.*?)` +\| `(.*?)`/gm)];
  expect(rows).toHaveLength(7);
  const { document } = await convertMailMerge(docx(rows.map(([, fields]) => withFields(fields))));
  expect(outline(document)).toEqual(rows.map(([, , tags]) => tags));
});
