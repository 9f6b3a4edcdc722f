import { paragraphsOf, textElementsOf } from "../ooxml/paragraphs.js";
import { ensurePart } from "../ooxml/parts.js";
import { paragraphPropertyOrder } from "../ooxml/schema-order.js";
import { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { parseXml } from "../ooxml/xml/parse.js";
import type { RenderJob } from "./content/types.js";
import { numberingOf } from "./definitions/numbering.js";
import { childValue, propertiesElement, valueElement } from "./definitions/properties.js";
import { stylesOf } from "./definitions/styles.js";
import type { LoopItem } from "./fill.js";

const BODY_TEXT_OUTLINE = 9;

/** A numbered paragraph, and the loop items that it lies in, innermost first. */
interface Entry {
  paragraph: XmlElement;
  list: string;
  level: number;
  items: LoopItem[];
}

/**
 * Starts each numbered list again in every loop item that holds a list of its own. A loop whose items are one entry
 * each is what makes the list, so it counts on.
 */
export function restartLists(xml: string, part: string, items: readonly LoopItem[], job: RenderJob): string {
  const editor = new XmlEditor(parseXml(xml, part));
  const entries = entriesOf(editor.root, items, job);
  const originals = new Map<string, string>();
  for (const list of new Set(entries.map((entry) => entry.list))) {
    const own = entries.filter((entry) => entry.list === list);
    const levels = levelsToRestart(own);
    const restarted = new Map<LoopItem, string>();
    for (const { paragraph, level, items: around } of own) {
      const item = around.find(({ loop }) => levels.has(loop));
      if (!item) continue;
      const id = restarted.get(item) ?? restartedList(list, levels.get(item.loop) ?? 0, job);
      restarted.set(item, id);
      originals.set(id, list);
      const numbering = `<w:numPr>${valueElement("w:ilvl", level)}${valueElement("w:numId", id)}</w:numPr>`;
      editor.setChild(propertiesElement(paragraph) ?? paragraph, "w:numPr", numbering, paragraphPropertyOrder);
    }
  }
  if (originals.size > 0) job.atEnd(() => copyLevelFormats(job, originals));
  return editor.toString();
}

function entriesOf(root: XmlElement, items: readonly LoopItem[], job: RenderJob): Entry[] {
  const numbered = paragraphsOf(root).flatMap((paragraph) => {
    const place = placeInList(paragraph, job);
    // A loop can begin inside a paragraph, so the paragraph belongs where its first character, or its end, does.
    const text = place && textElementsOf(paragraph).find(({ inner }) => inner !== "");
    return place ? { ...place, paragraph, at: text?.contentStart ?? paragraph.contentEnd } : [];
  });
  let open: LoopItem[] = [];
  let next = 0;
  return numbered
    .sort((a, b) => a.at - b.at)
    .map(({ at, ...entry }) => {
      open = open.filter(({ end }) => end > at);
      for (let item = items[next]; item && item.start <= at; item = items[++next])
        if (item.end > at) open.unshift(item);
      return { ...entry, items: open };
    });
}

/** Undefined for bullets, and for numbered headings, which count through the whole document. */
function placeInList(paragraph: XmlElement, job: RenderJob): { list: string; level: number } | undefined {
  const properties = propertiesElement(paragraph);
  if (!properties) return undefined;
  const settingsOf = (name: string): XmlElement[] => [
    ...properties.childrenNamed(name),
    ...stylesOf(job).inherited(childValue(properties, "w:pStyle"), "w:pPr", name),
  ];
  const numbering = settingsOf("w:numPr");
  const [list] = numbering.flatMap((setting) => childValue(setting, "w:numId") ?? []);
  if (list === undefined || numberingOf(job).definitionOf(list) === undefined) return undefined;
  const level = Number(numbering.flatMap((setting) => childValue(setting, "w:ilvl") ?? [])[0] ?? 0);
  const isHeading = Number(settingsOf("w:outlineLvl")[0]?.attribute("w:val")) < BODY_TEXT_OUTLINE;
  const isBullet = childValue(numberingOf(job).level(list, level), "w:numFmt") === "bullet";
  return isHeading || isBullet ? undefined : { list, level };
}

/** The loops at which one list starts again, each with the outermost level that it holds. */
function levelsToRestart(entries: readonly Entry[]): Map<unknown, number> {
  const outermost = new Map<unknown, number>();
  for (const { level, items } of entries) {
    for (const { loop } of items) outermost.set(loop, Math.min(level, outermost.get(loop) ?? level));
  }
  const levels = new Map<unknown, number>();
  const hasEntry = new Set<LoopItem>();
  for (const { level, items } of entries) {
    for (const item of items.filter(({ loop }) => outermost.get(loop) === level)) {
      if (hasEntry.has(item) || item !== items[0]) levels.set(item.loop, level);
      hasEntry.add(item);
    }
  }
  return levels;
}

function restartedList(list: string, level: number, job: RenderJob): string {
  const numbering = numberingOf(job);
  const start = Number(childValue(numbering.level(list, level), "w:start") ?? 1);
  return numbering.restarted(numbering.definitionOf(list) ?? "", level, start);
}

/** A list may format some levels differently from its definition. Its restarted copies must too. */
function copyLevelFormats({ docx }: RenderJob, originals: ReadonlyMap<string, string>): void {
  docx.edit(ensurePart(docx, "numbering"), (editor, root) => {
    const lists = new Map(root.childrenNamed("w:num").map((list) => [list.attribute("w:numId"), list]));
    for (const [id, original] of originals) {
      const restart = lists.get(id)?.child("w:lvlOverride");
      for (const override of lists.get(original)?.childrenNamed("w:lvlOverride") ?? []) {
        const [format, level] = [override.child("w:lvl"), override.attribute("w:ilvl")];
        if (!restart || !format) continue;
        if (level === restart.attribute("w:ilvl")) editor.append(restart, format.outer);
        else editor.insertAfter(restart, override.startTag + format.outer + override.endTag);
      }
    }
  });
}
