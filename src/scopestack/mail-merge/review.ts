// What the author should look at after a conversion.
import { paragraphsOf, textElementsOf, textOf } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { shorten, type Location, type Problem } from "../../template/problem.js";
import { locateAttached } from "../../template/scan/locations.js";
import type { Source } from "../../template/scan/sources.js";
import type { Marker, Structure } from "./blocks.js";
import { shownText, type Field } from "./fields.js";
import type { Layout } from "./layout.js";
import { holderOf, isBlank, isSpreadOver, piecesIn } from "./standalone.js";
import type { Section, Translation } from "./translate.js";

interface Note {
  code: "merge-field-left" | "conversion-uncertain";
  message: string;
  /** Text at the place, in the converted part. */
  text: string;
}

function uncertain(marker: Marker, text: string, clause: string): Note {
  return { code: "conversion-uncertain", text, message: `«${marker.source}» was converted, but ${clause}.` };
}

function sectionNotes({ from, test, block, aliases }: Section, { rowBlocks, keepingTheirRow }: Layout): Note[] {
  if (from !== block[0]) return [];
  const clauses = Array.from(
    aliases ?? [],
    ([alias, member]) =>
      `an inner loop reads its item, so {${alias} = ${member}} was added; keep it outside the inner loop's rows, and check that ScopeStack accepts it`,
  );
  if (keepingTheirRow.has(from))
    clauses.push("its row was kept to hold an assignment, and prints empty; give it a heading or make it low");
  if (isSpreadOver(block, "w:tr") && !rowBlocks.has(block)) {
    clauses.push(
      "the rows that hold its fields were kept, where Mail Merge removed them; delete any that you do not want",
    );
  }
  if (new Set(block.map(({ field }) => field.start.ancestor("w:tbl"))).size > 1) {
    clauses.push("it starts and ends on different sides of a table's edge; move both tags to the same side");
  }
  return clauses.map((clause) => uncertain(from, `${test}}`, clause));
}

function crowdedRichText([marker, tag]: [Marker, string]): Note[] {
  const paragraph = tag.startsWith("{~~") && holderOf(marker, "w:p");
  const isCrowded =
    paragraph && piecesIn(paragraph).some((piece) => !marker.field.pieces.includes(piece) && !isBlank(piece));
  return isCrowded ? [uncertain(marker, tag, "it is rich text in V2, so give it a paragraph of its own")] : [];
}

function braceNotes(root: XmlElement, fields: Field[]): Note[] {
  const inFields = new Set(fields.flatMap(({ pieces }) => pieces));
  return paragraphsOf(root).flatMap((paragraph) => {
    const typed = textElementsOf(paragraph).map((element) => (inFields.has(element) ? "\n" : element.text));
    const [text] = /\{[^{}\n]*\}?|\}/.exec(typed.join("")) ?? [];
    if (!text) return [];
    const message = `"${shorten(text)}" was already in the text, and braces now mark a tag; reword it unless it is one.`;
    return [{ code: "conversion-uncertain", text, message }];
  });
}

export interface ConvertedPart {
  source: Source;
  before: XmlElement;
  after: XmlElement;
  fields: Field[];
  structure: Structure;
  translation: Translation;
  layout: Layout;
}

/** Each note comes once, at the first place in the converted part that it applies to. */
export function review({ source, before, after, fields, structure, translation, layout }: ConvertedPart): Problem[] {
  const notes: Note[] = [
    ...structure.left.map(({ marker, reason }): Note => {
      const message = `«${marker.source}» was left as a field, because ${reason}.`;
      return { code: "merge-field-left", text: shownText(marker.field), message };
    }),
    ...translation.doubts.map(({ marker, tag, clause }) => uncertain(marker, tag, clause)),
    ...translation.sections.flatMap((section) => sectionNotes(section, layout)),
    ...[...translation.values].flatMap(crowdedRichText),
    ...braceNotes(before, fields),
  ];
  const texts = paragraphsOf(after).map(textOf);
  const locate = (text: string): Location => {
    const paragraph = text ? texts.findIndex((whole) => whole.includes(text)) : -1;
    if (paragraph < 0) return { part: source.name };
    return { ...locateAttached(source, paragraph, "", text), offset: texts[paragraph]?.indexOf(text) };
  };
  return [...new Map(notes.map((note) => [note.message, note])).values()]
    .map(({ code, message, text }): Problem => ({ code, severity: "warning", message, location: locate(text) }))
    .sort((a, b) => (a.location.paragraph ?? 0) - (b.location.paragraph ?? 0));
}
