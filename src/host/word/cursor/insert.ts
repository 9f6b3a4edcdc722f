import { LONGEST_CONTROL_NAME } from "../../../ooxml/limits.js";
import { Package } from "../../../ooxml/package.js";
import type { Insertion } from "../../host.js";
import { isWeb } from "../office.js";
import { withoutSpacing } from "../stories.js";
import { insertBlocks } from "./insert-blocks.js";

export function insertAtCursor(insertion: Insertion): Promise<void> {
  return Word.run(async (context) => {
    const selection = context.document.getSelection();
    if (insertion.kind === "around") await insertAround(context, selection, insertion.before, [insertion.after].flat());
    else if (insertion.kind === "blocks") await insertBlocks(context, selection, Package.open(insertion.docx));
    else if (insertion.kind === "text") selection.insertText(insertion.text, "Replace").select("End");
    else insertControl(selection, insertion.tag, insertion.title);
    await context.sync();
  });
}

/** Where a control cannot be had safely, the typed tag does the same work. */
function insertControl(selection: Word.Range, tag: string, title: string): void {
  const typed = selection.insertText(tag, "Replace");
  if (isWeb() || tag.length > LONGEST_CONTROL_NAME) return typed.select("End");
  const control = typed.insertContentControl();
  control.set({ tag, title: title.slice(0, LONGEST_CONTROL_NAME) });
  control.getRange("After").select();
}

async function insertAround(
  context: Word.RequestContext,
  selection: Word.Range,
  before: string,
  pieces: string[],
): Promise<void> {
  const after = pieces.join("");
  selection.load("text");
  const paragraphs = selection.paragraphs.load("items/text");
  const [first, last] = [paragraphs.getFirst(), paragraphs.getLast()];
  const cells = [first, last].map((paragraph) => paragraph.parentTableCellOrNullObject.load("rowIndex,cellIndex"));
  await context.sync();

  const selected = withoutSpacing(selection.text);
  const [from, to] = cells.map((cell) => (cell.isNullObject ? "" : `${cell.rowIndex} ${cell.cellIndex}`));
  if (!selected || selected !== withoutSpacing(paragraphs.items.map(({ text }) => text).join(""))) {
    if (selection.text) selection.insertText(after, "End");
    const opening = selection.insertText(before, selection.text ? "Start" : "Replace");
    if (!selection.text) opening.insertText(after, "After").select("Start");
  } else if (from === to) {
    pieces.reduce((previous, piece) => previous.insertParagraph(piece, "After"), last);
    first.insertParagraph(before, "Before");
  } else {
    // Across cells the tags repeat the row, and paragraphs of their own would only add blank lines to it.
    last.insertText(after, "End");
    first.insertText(before, "Start");
  }
}
