import { describe, expect, it, vi } from "vitest";
import {
  BLANK_COMMENT,
  BLANK_RANGE,
  BLANK_REPLACEMENT,
  NO_CHOICES,
  parseChoices,
  storeChoices,
} from "../../../src/taskpane/finishing/choices.js";
import { finishOptionsOf, previewOptionsOf } from "../../../src/taskpane/finishing/options.js";
import { readChoices } from "../../../src/taskpane/finishing/read-choices.js";
import { storeOf } from "../../../src/taskpane/finishing/store.js";
import { docx, partsOf } from "../../support/docx.js";
import { finished } from "../../finish/support.js";

const VERSION_1 = {
  version: 1,
  watermark: "DRAFT",
  diagonal: false,
  restriction: "comments",
  margins: { top: "0,5", bottom: "", left: " 1 ", right: "" },
  language: "en-GB",
  hyperlinkBase: "https://example.com/",
  replace: [{ find: "\\d+", isPattern: true, with: "" }],
  comments: [{ find: "Fee", isPattern: false, comment: "Check", author: "Al", date: "2026-03-02" }],
  dropEmptyLastPage: true,
  dropBetweenBreaks: [{ from: "", to: "1" }],
  restartLists: true,
  refreshTableOfContents: true,
};
const hostWith = (stored) => ({ readSetting: vi.fn(async () => stored), writeSetting: vi.fn(async () => {}) });

describe("the stored finishing", () => {
  it("reads and writes version 1", () => {
    expect(storeChoices(parseChoices(VERSION_1))).toEqual(VERSION_1);
    expect(readChoices(parseChoices(VERSION_1), "secret")).toEqual({
      errors: new Map(),
      options: {
        watermark: { text: "DRAFT", diagonal: false },
        readOnly: false,
        protect: { password: "secret", mode: "comments" },
        margins: { top: 0.5, left: 1 },
        language: "en-GB",
        hyperlinkBase: "https://example.com/",
        replace: [{ find: /\d+/, with: "" }],
        comments: [{ find: "Fee", comment: "Check", author: "Al", date: "2026-03-02" }],
        dropEmptyLastPage: true,
        dropBetweenBreaks: [{ from: "start", to: 1 }],
        restartLists: true,
        refreshTableOfContents: true,
      },
    });
  });

  it("takes the default for a field that makes no sense", () => {
    const stored = { version: 1, watermark: 7, restriction: "toString", margins: null, replace: [null], comments: {} };
    expect(parseChoices(stored)).toEqual({ ...NO_CHOICES, replace: [BLANK_REPLACEMENT] });
  });

  it("is refused, and never overwritten, when it is from a newer version", async () => {
    const host = hostWith({ version: 2 });
    await expect(finishOptionsOf(host)).rejects.toThrow("newer Tagwright");
    storeOf(host).update({ watermark: "A" });
    await storeOf(host).settled();
    expect(host.writeSetting).not.toHaveBeenCalled();
  });

  it("never holds the password, without which only a preview can be made", async () => {
    const host = hostWith(VERSION_1);
    await expect(finishOptionsOf(host)).rejects.toThrow("Type the password");
    expect((await previewOptionsOf(host)).protect).toBeUndefined();
    storeOf(host).setPassword("hunter22");
    for (const watermark of ["F", "FI", "FINAL"]) storeOf(host).update({ watermark });
    expect((await finishOptionsOf(host)).protect.password).toBe("hunter22");
    expect(host.writeSetting.mock.calls).toEqual([["finishing", { ...VERSION_1, watermark: "FINAL" }]]);
  });

  it("still applies when it cannot be saved, and says so", async () => {
    const host = { ...hostWith(undefined), writeSetting: () => Promise.reject(new Error("It is read-only.")) };
    await storeOf(host).settled();
    storeOf(host).update({ language: "fr" });
    expect((await finishOptionsOf(host)).language).toBe("fr");
    expect(storeOf(host).snapshot().trouble).toContain("It is read-only.");
  });
});

describe("the form", () => {
  it("changes nothing while it is empty", async () => {
    const rows = { replace: [BLANK_REPLACEMENT], comments: [BLANK_COMMENT], dropBetweenBreaks: [BLANK_RANGE] };
    const { options, errors } = readChoices({ ...NO_CHOICES, ...rows }, "");
    expect(errors.size).toBe(0);
    expect(partsOf(await finished(docx("Text"), options))).toEqual(partsOf(docx("Text")));
  });

  it("puts each error at its field", () => {
    const choices = {
      ...NO_CHOICES,
      margins: { ...NO_CHOICES.margins, top: "2cm" },
      replace: [BLANK_REPLACEMENT, { find: "(", isPattern: true, with: "" }, { ...BLANK_REPLACEMENT, with: "x" }],
      comments: [{ ...BLANK_COMMENT, find: "a" }],
      dropBetweenBreaks: [BLANK_RANGE, { from: "3", to: "2" }],
    };
    expect(Object.fromEntries(readChoices(choices, "").errors)).toEqual({
      "margins.top": expect.stringContaining('not "2cm"'),
      "replace[1].find": expect.stringContaining('"(" is not a regular expression'),
      "replace[2].find": "Type the text to find.",
      "comments[0].comment": "Type the comment.",
      "dropBetweenBreaks[1]": expect.stringContaining("from break 3 to break 2"),
    });
  });
});
