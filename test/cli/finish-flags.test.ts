import { describe, expect, it } from "vitest";
import { docx, p, pageBreak, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { useCli } from "./run-cli.js";

const files = {
  "t.docx": docx([p("Cover", pageBreak), "{name} pays a=b /c/ 30 days", p(pageBreak)]),
  "d.json": '{"name":"Acme"}',
};
const RENDER = "render @t.docx --data @d.json --out @out.docx";

describe("the finishing flags", () => {
  it("reach the document", async () => {
    const { tagwright, read } = useCli(files);
    const { code } = await tagwright(
      `${RENDER} --watermark DRAFT --watermark-diagonal --watermark-opacity 0.2 --read-only --margins top=0.5,left=2 ` +
        "--language en-GB --hyperlink-base https://example.com/ --drop-between-breaks start-1 --drop-empty-last-page " +
        "--restart-lists --refresh-toc --comment Acme=Check --comment-author Al --comment-date 2026-03-02",
      ...["--replace", "a\\=b=x=y", "--replace", "/(\\d+) DAYS/i=net $1", "--replace", "\\/c/=d"],
    );
    const file = read("out.docx");
    expect(code).toBe(0);
    expect(outline(file)).toEqual(["Acme pays x=y d net 30"]);
    expect(xmlOf(file)).toContain('w:top="720" w:right="1440" w:bottom="1440" w:left="2880"');
    expect(xmlOf(file, "word/header1.xml")).toMatch(/rotation:315.*opacity="0.20".*string="DRAFT"/);
    expect(xmlOf(file, "word/settings.xml")).toMatch(/w:edit="readOnly".*w:updateFields/);
    expect(xmlOf(file, "word/comments.xml")).toMatch(/w:author="Al".*2026-03-02.*Check/);
    expect(xmlOf(file, "word/styles.xml")).toContain("en-GB");
    expect(xmlOf(file, "docProps/app.xml")).toContain("https://example.com/");
  });

  it("take one number for all four margins", async () => {
    const { tagwright, read } = useCli(files);
    await tagwright(`${RENDER} --margins 0.5`);
    expect(xmlOf(read("out.docx"))).toContain('w:top="720" w:right="720" w:bottom="720" w:left="720"');
  });

  it("take the password from the environment", async () => {
    const { tagwright, read } = useCli(files, { TAGWRIGHT_PASSWORD: "secret" });
    expect((await tagwright(`${RENDER} --protect forms`)).code).toBe(0);
    expect(xmlOf(read("out.docx"), "word/settings.xml")).toMatch(/w:edit="forms".*w:hash=/);
  });

  it.each([
    ["--protect forms", "set TAGWRIGHT_PASSWORD"],
    ["--password secret", "unknown option"],
    ["--protect locked", "'locked' is invalid"],
    ["--margins left=-1", "The left margin must be a number of inches from 0 to 22, not -1."],
    ["--margins wide", 'not "wide"'],
    ["--margins middle=1", '"middle" is not a margin'],
    ["--watermark-diagonal", "give it with --watermark"],
    ["--comment-author Al", "give one with --comment"],
    ["--replace abc", 'then "="'],
    ["--replace /(/=x", "/(/ is not a regular expression"],
    ["--drop-between-breaks 2", "Give two page breaks"],
    ["--drop-between-breaks 5-end", "There is no page break 5; the document has 2 page breaks."],
  ])("refuse %s, and write nothing", async (flags, message) => {
    const { tagwright, names } = useCli(files);
    expect(await tagwright(`${RENDER} ${flags}`)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(names()).not.toContain("out.docx");
  });
});
