import { expect, test, vi } from "vitest";
import { agreeing } from "../agreeing.js";
import { PROFILES } from "../../simulator/index.js";
import { docx, pWith, xmlOf } from "../../support/docx.js";
import { codesOf, DONE, NUMBERED, NUMBERING, open, SECTION_BREAK } from "./support.js";

const item = (text: string, more = "") => pWith(NUMBERED + more, text);
const loop = ["{#items}", item("{.}"), "{/items}"];
const listsIn = (file: Uint8Array) => new Set(xmlOf(file).match(/<w:numId [^>]*>/g)).size;
const acrossSections = [item("One"), pWith(SECTION_BREAK), ...loop, item("Last"), "End"];

test.each(
  PROFILES.flatMap((profile) => [
    [profile, "ends the document", [item("One"), ...loop, item("Last")]],
    [profile, "ends a section", [item("One"), ...loop, item("Last", SECTION_BREAK), "End"]],
    [profile, "crosses a section break", acrossSections],
  ]),
)("on %s, a list that %s keeps counting", async (profile, _, body) => {
  const pane = await open(docx(body, { numbering: NUMBERING }), { profile });
  for (const items of [["a", "b"], []]) {
    expect(await agreeing((consent) => pane.generate({ items }, consent))).toEqual(DONE);
    expect(listsIn(pane.saved())).toBe(1);
    expect(await pane.host.restore()).toEqual(DONE);
    expect(listsIn(pane.saved())).toBe(1);
  }
});

test("a list that Word will not join again is named", async () => {
  const pane = await open(docx(acrossSections, { numbering: NUMBERING }));
  const detach = vi.spyOn(Word.Paragraph.prototype, "detachFromList").mockImplementation(() => undefined);
  const outcome = await agreeing((consent) => pane.generate({ items: ["a", "b"] }, consent));
  detach.mockRestore();
  expect(codesOf(outcome)).toEqual(["done", "numbering-restarted", "formatting-differs"]);
});
