import type { Package } from "../../../ooxml/package.js";
import { fencesIn, fenceTexts, wholeRange } from "../apply/fences.js";
import { handOverFormats } from "../apply/pinned.js";
import { modelOf } from "../model/document.js";
import { payloadOf } from "../payload/payload.js";
import { outermostBlock } from "../stories.js";

/** Puts the body of `docx` after the paragraph or table at the cursor, between fences as a region is written. */
export async function insertBlocks(context: Word.RequestContext, selection: Word.Range, docx: Package): Promise<void> {
  const paragraph = selection.paragraphs.getLast().load("tableNestingLevel");
  await context.sync();
  const { body } = modelOf(docx);
  const blocks = body.blocks.filter((block) => block.kind !== "paragraph" || !block.paragraphs[0]?.optional);
  const fence = fenceTexts();
  const [landingText, endText, closingText] = [fence(), fence(), fence()];

  // An empty paragraph stays between two tables, which Word would otherwise join.
  const anchor = outermostBlock(paragraph);
  const spacer = anchor !== paragraph && blocks[0]?.kind === "table" ? anchor.insertParagraph("", "After") : undefined;
  const landing = (spacer ?? anchor).insertParagraph(landingText, "After");
  const closing = landing.insertParagraph(closingText, "After");
  await context.sync();
  landing.insertOoxml(payloadOf(docx, body.part, blocks, endText), "Replace");
  // Word may report a failure for what it has done, so the outcome is read from the document.
  const failure = await context.sync().catch((error: unknown) => error);

  const around = wholeRange(paragraph, closing).paragraphs.load("items/text");
  const following = closing.getNextOrNullObject().load("tableNestingLevel");
  await context.sync();
  const fences = fencesIn(around.items.map(({ text }) => text));
  const at = fences.get(endText) ?? fences.get(landingText) ?? around.items.length - 1;
  const [previous = paragraph, first = closing] = [around.items[at - 1], around.items[at]];
  const last = fences.has(endText) ? blocks.at(-1) : undefined;
  const followsParagraph = last ? last.kind === "paragraph" : anchor === paragraph;

  // The next block then follows this one.
  if (last) previous.select("End");
  if (followsParagraph && following.isNullObject) {
    // The mark that ends a story cannot go, so the paragraph before takes it over.
    await handOverFormats(context, [{ from: previous, to: closing, wanted: last?.paragraphs[0] }]);
    previous.getRange("End").expandTo(closing.getRange("End")).delete();
  } else if (!followsParagraph && (following.isNullObject || following.tableNestingLevel > 0)) {
    first.getRange("Start").expandTo(closing.getRange("End")).delete();
  } else wholeRange(first, closing).delete();
  await context.sync();
  if (!last) throw failure instanceof Error ? failure : new Error("Word inserted nothing.");
}
