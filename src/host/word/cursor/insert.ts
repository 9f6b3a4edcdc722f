import { Package } from "../../../ooxml/package.js";
import type { Insertion } from "../../host.js";
import { fencesIn, fenceTexts, wholeRange } from "../apply/fences.js";
import { modelOf } from "../model/document.js";
import { isWeb } from "../office.js";
import { payloadOf } from "../payload/payload.js";
import { withoutSpacing } from "../stories.js";

/** Word cuts off the rest of a control's tag or title. */
const LONGEST_CONTROL_NAME = 64;

export function insertAtCursor(insertion: Insertion): Promise<void> {
  return Word.run(async (context) => {
    const selection = context.document.getSelection();
    if (insertion.kind === "around") await insertAround(context, selection, insertion.before, insertion.after);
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
  after: string,
): Promise<void> {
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
    last.insertParagraph(after, "After");
    first.insertParagraph(before, "Before");
  } else {
    // Across cells the tags repeat the row, and paragraphs of their own would only add blank lines to it.
    last.insertText(after, "End");
    first.insertText(before, "Start");
  }
}

async function insertBlocks(context: Word.RequestContext, selection: Word.Range, docx: Package): Promise<void> {
  const paragraph = selection.paragraphs.getLast().load("tableNestingLevel");
  await context.sync();
  let table: Word.Table | undefined;
  for (let level = 0; level < paragraph.tableNestingLevel; level++) table = (table ?? paragraph).parentTable;

  const { blocks, part } = modelOf(docx).body;
  const fence = fenceTexts();
  const [end, closingText] = [fence(), fence()];
  // An empty paragraph stays between two tables, which Word would otherwise join.
  const spacer = table && blocks[0]?.kind === "table" ? table.insertParagraph("", "After") : undefined;
  const landing = (spacer ?? table ?? paragraph).insertParagraph("", "After");
  const closing = landing.insertParagraph(closingText, "After");
  const nearby = closing.getRange("Whole").expandTo(paragraph.getRange("Whole"));
  let failure: unknown;
  try {
    landing.insertOoxml(payloadOf(docx, part, blocks, end), "Replace");
    await context.sync();
  } catch (error) {
    failure = error;
  }

  const around = nearby.paragraphs.load("items/text");
  const following = closing.getNextOrNullObject().load("text");
  await context.sync();
  const first = around.items[fencesIn(around.items.map(({ text }) => text)).get(end) ?? -1];
  const previous = (first ?? landing).getPrevious();
  // A story's last paragraph cannot be deleted, only emptied.
  if (following.isNullObject && !first) previous.getRange("End").expandTo(closing.getRange("End")).delete();
  else wholeRange(first ?? landing, closing).delete();
  await context.sync();
  if (!first) throw failure ?? new Error("Word did not insert the text.");
}
