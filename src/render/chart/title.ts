import { paragraphsOf, textElementsOf } from "../../ooxml/paragraphs.js";
import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeText } from "../../ooxml/xml/escape.js";
import type { Site } from "../content/types.js";

type TitleTags = NonNullable<Site["drawingTags"]>;

/** One character of the title, and the `a:t` that gives it its look. Between paragraphs there is none. */
interface Character {
  text: string;
  holder?: XmlElement;
}

/** Fills the title's tags, or replaces all of it with `whole`. A title that is left empty goes. */
export function rewriteTitle(editor: XmlEditor, tags: TitleTags, whole?: string): void {
  const chart = editor.root.child("c:chart");
  const title = chart?.child("c:title");
  const rich = title?.child("c:tx");
  if (!chart || !title || !rich) return;
  const paragraphs = paragraphsOf(rich);
  const characters = paragraphs.flatMap((paragraph): Character[] => [
    ...textElementsOf(paragraph).flatMap((holder) => holder.text.split("").map((text) => ({ text, holder }))),
    { text: "\n" },
  ]);
  if (whole === undefined) fillTags(characters, tags);
  else replaceAll(characters, whole);

  const textIn = (holder: XmlElement): string =>
    characters.map((character) => (character.holder === holder ? character.text : "")).join("");
  const shown = paragraphs.filter((paragraph) => textElementsOf(paragraph).some((holder) => textIn(holder).trim()));
  if (shown.length === 0) {
    // Without this, Word would show the series' name as the title.
    const deleted = '<c:autoTitleDeleted val="1"/>';
    editor.remove(title).setChild(chart, "c:autoTitleDeleted", deleted, ["c:title", "c:autoTitleDeleted"]);
    return;
  }
  for (const paragraph of paragraphs) {
    if (!shown.includes(paragraph)) editor.remove(paragraph);
    if (whole !== undefined) for (const lineBreak of paragraph.childrenNamed("a:br")) editor.remove(lineBreak);
    for (const holder of textElementsOf(paragraph)) writeText(editor, holder, textIn(holder));
  }
}

function replaceAll(characters: Character[], text: string): void {
  const holder = characters.find((character) => character.holder)?.holder;
  characters.splice(0, characters.length, { text, holder });
}

function fillTags(characters: Character[], tags: TitleTags): void {
  const typed = characters.map(({ text }) => text).join("");
  let from = 0;
  for (const { tag, text } of tags) {
    const start = typed.indexOf(tag, from);
    if (start < 0) continue;
    from = start + tag.length;
    // A tag that prints nothing takes one space with it, so that "Before {chart} after" has no gap.
    const [before, after] = [typed[start - 1] ?? "\n", typed[from]];
    const first = !text && before === " " && after === "\n" ? start - 1 : start;
    const end = !text && /[ \n]/.test(before) && after === " " ? from + 1 : from;
    characters.slice(first, end).forEach((character, index) => (character.text = index === 0 ? text : ""));
  }
}

function writeText(editor: XmlEditor, holder: XmlElement, text: string): void {
  const run = holder.parent;
  if (!run || text === holder.text) return;
  const properties = run.child("a:rPr")?.outer ?? "";
  const lines = text.split(/\r\n?|\n/).map((line) => line && `<a:r>${properties}<a:t>${escapeText(line)}</a:t></a:r>`);
  editor.replace(run, lines.join(`<a:br>${properties}</a:br>`));
}
