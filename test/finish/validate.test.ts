import { describe, expect, it } from "vitest";
import { notInPlace } from "../../src/finish/in-place.js";
import { refused } from "../support/rendering.js";

const messages = async (finish) => (await refused("Text", {}, { finish })).map(({ message }) => message);

describe("a wrong finishing value", () => {
  it.each([
    [{ margins: { left: -1 } }, "The left margin must be a number of inches from 0 to 22, not -1."],
    [{ margins: { top: "1in" } }, 'not "1in"'],
    [{ margins: { top: NaN } }, "not NaN"],
    [{ margins: { middle: 1 } }, 'finish.margins has no "middle"'],
    [
      { margins: { left: 4, right: 4.5 } },
      "margins of 4 and 4.5 inches leave no room for text on a page 8.5 inches wide",
    ],
    [{ margins: { top: 10 } }, "Top and bottom margins of 10 and 1 inches"],
    [{ protect: { password: "secret", mode: "locked" } }, 'trackedChanges, forms, comments, not "locked"'],
    [{ protect: {} }, "The password must be text of at least 6 characters."],
    [{ readOnly: true, protect: { password: "secret", mode: "forms" } }, "cannot be both read-only and protected"],
    [{ readOnly: "yes" }, 'finish.readOnly must be true or false, not "yes".'],
    [{ watermark: " " }, "The watermark must be text of 1 to 255 characters"],
    [{ watermark: { text: "A", color: "grey" } }, 'not "grey"'],
    [{ watermark: { text: "A", opacity: 50 } }, "not 50"],
    [{ watermak: "A" }, 'finish has no "watermak"'],
    [{ language: "English" }, 'not "English"'],
    [{ language: "en_US" }, 'not "en_US"'],
    [{ hyperlinkBase: "file:///c:/" }, 'not "file:///c:/"'],
    [{ replace: { find: "a", with: "b" } }, "finish.replace must be a list"],
    [{ replace: [{ find: "", with: "b" }] }, "The text to find must be"],
    [{ replace: [{ find: "a" }] }, "The replacement must be text, not nothing."],
    [{ comments: [{ find: "a", comment: "b", date: "2026-02-30" }] }, 'not "2026-02-30"'],
    [{ dropBetweenBreaks: [{ from: 2, to: 1 }] }, "from break 2 to break 1"],
    [{ dropBetweenBreaks: [{ from: 0, to: 1 }] }, "not 0"],
    [{ dropBetweenBreaks: [{ from: "start", to: "end" }] }, "would leave nothing"],
    [{ dropBetweenBreaks: [{ from: "start", to: 3 }] }, "There is no page break 3; the document has 0 page breaks."],
    ["DRAFT", "finish must be an object"],
  ])("%j is named", async (finish, message) => {
    expect(await messages(finish)).toEqual([expect.stringContaining(message)]);
  });

  it("is reported with all the others, before the template is read", async () => {
    const problems = await refused(Uint8Array.of(1), {}, { finish: { language: "?", margins: { top: -1 } } });
    expect(problems.map(({ code }) => code)).toEqual(["bad-option", "bad-option"]);
  });

  it("is not quoted if it could be a password", async () => {
    expect((await messages({ protect: { password: "abc12" } })).join()).not.toContain("abc12");
    expect((await messages({ protect: "hunter22" })).join()).not.toContain("hunter22");
  });
});

describe("notInPlace", () => {
  it("names what Word cannot apply to the open document", () => {
    expect(notInPlace({ watermark: "A", margins: { top: 0 }, restartLists: true })).toEqual(["a watermark", "margins"]);
  });

  it("passes over what is off or empty, and what is only a change of content", () => {
    const replace = [{ find: "a", with: "b" }];
    expect(notInPlace({ readOnly: false, margins: { top: undefined }, comments: [], replace })).toEqual([]);
  });
});
