// The last paragraph of a story or section keeps its mark, and with it its formatting. Office.js cannot give a mark new
// markup, so as much as it has setters for is copied from the paragraph that is about to take the mark over.
import type { Paragraph } from "../model/types.js";
import { withRetries } from "../office.js";

const MEASURES = ["alignment", "leftIndent", "rightIndent", "firstLineIndent", "spaceBefore", "spaceAfter"] as const;
const SETTABLE = ["w:pStyle", "w:numPr", "w:jc", "w:ind", "w:spacing"];
/** These say nothing of how the paragraph looks, or outlast a change of style. */
const NEUTRAL = /^<w:(rPr|sectPr)\b|^<w:bidi w:val="(0|false)"/;

export interface Handover {
  /** Absent when the mark is a fence's. */
  pinned?: Paragraph;
  wanted?: Paragraph;
  from: Word.Paragraph;
  to: Word.Paragraph;
}

/** What it cannot do shows as a formatting difference, so a failure here stops nothing. */
export async function handOverFormats(context: Word.RequestContext, handovers: Handover[]): Promise<void> {
  const needed = handovers.filter(({ pinned, wanted }) => wanted && pinned?.properties !== wanted.properties);
  if (needed.length > 0) await withRetries(() => copyFormats(context, needed), 1).catch(() => undefined);
}

async function copyFormats(context: Word.RequestContext, handovers: Handover[]): Promise<void> {
  const loaded = handovers.map((handover) => {
    for (const paragraph of [handover.from, handover.to]) paragraph.load("style,isListItem");
    const isListed = /w:numId\(\{/.test(handover.wanted?.properties ?? "");
    const list = isListed ? handover.from.listOrNullObject.load("id") : undefined;
    return { ...handover, list, item: list && handover.from.listItemOrNullObject.load("level") };
  });
  await context.sync();

  for (const { pinned, from, to, list, item } of loaded) {
    if (to.isListItem && (list || !from.isListItem)) to.detachFromList();
    // Applying a style, even the same one, takes away the formatting that the paragraph should lose.
    if (!pinned || canBePutBack(pinned)) to.style = from.style;
    if (list && item && !list.isNullObject) to.attachToList(list.id, item.level);
    for (const paragraph of [from, to]) paragraph.load([...MEASURES]);
  }
  await context.sync();

  for (const { from, to } of handovers) {
    to.set(Object.fromEntries(MEASURES.filter((name) => from[name] !== to[name]).map((name) => [name, from[name]])));
  }
  await context.sync();
}

/** A style wipes a paragraph's own formatting, and Restore could not bring back borders, say, or tab stops. */
function canBePutBack({ element }: Paragraph): boolean {
  return (element.child("w:pPr")?.children ?? []).every(
    ({ name, outer }) => SETTABLE.includes(name) || NEUTRAL.test(outer),
  );
}
