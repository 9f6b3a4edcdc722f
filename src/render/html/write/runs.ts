import { OPEN_TEXT } from "../../../ooxml/paragraphs.js";
import { runPropertyOrder } from "../../../ooxml/schema-order.js";
import { escapeText } from "../../../ooxml/xml/escape.js";
import { type Properties, writeProperties } from "../../definitions/properties.js";
import type { Conversion } from "../context.js";
import { stretchesOf } from "../direction.js";
import type { Piece } from "../flow.js";
import type { TextFormat } from "../format/text.js";

const RIGHT_TO_LEFT: Properties = new Map([["w:rtl", "<w:rtl/>"]]);
/** Word has an element for each. As characters, the hyphens would show in another font or even where no line ends. */
const ELEMENTS = new Map(
  Object.entries({ "\n": "<w:br/>", "\t": "<w:tab/>", "\u00ad": "<w:softHyphen/>", "\u2011": "<w:noBreakHyphen/>" }),
);
const ELEMENT_OR_TEXT = /[\n\t\u00ad\u2011]|[^\n\t\u00ad\u2011]+/g;

const written = new WeakMap<TextFormat, string>();

/** The `w:rPr` of a format, with any `more` properties. */
export function runProperties(format: TextFormat, more?: Properties): string {
  const write = (): string =>
    writeProperties("w:rPr", new Map([...format.inherited, ...format.own, ...(more ?? [])]), runPropertyOrder);
  if (more) return write();
  const xml = written.get(format) ?? write();
  written.set(format, xml);
  return xml;
}

/** The content of a paragraph. */
export function writeRuns(pieces: readonly Piece[], conversion: Conversion): string {
  let xml = "";
  let link: string | undefined;
  let previous = "";
  for (const piece of pieces) {
    if (piece.format && piece.format.link !== link) {
      xml += conversion.counted((link ? "</w:hyperlink>" : "") + (piece.format.link ?? ""));
      link = piece.format.link;
    }
    if ("xml" in piece) {
      xml += conversion.counted(piece.xml);
      continue;
    }
    const { format } = piece;
    for (const stretch of stretchesOf(transformed(piece.text, format.letters, previous), format.rightToLeft)) {
      const properties = runProperties(format, stretch.rightToLeft ? RIGHT_TO_LEFT : undefined);
      xml += run(stretch.text, properties, conversion);
    }
    previous = piece.text.slice(-1);
  }
  return link ? `${xml}</w:hyperlink>` : xml;
}

function run(text: string, properties: string, conversion: Conversion): string {
  let xml = `<w:r>${conversion.counted(properties)}`;
  ELEMENT_OR_TEXT.lastIndex = 0;
  for (let match; (match = ELEMENT_OR_TEXT.exec(text));) {
    xml += conversion.counted(ELEMENTS.get(match[0]) ?? `${OPEN_TEXT}${escapeText(match[0])}</w:t>`);
  }
  return `${xml}</w:r>`;
}

/** Word has a property only for upper case. `previous` is the character before the text, if any. */
function transformed(text: string, letters: string | undefined, previous: string): string {
  if (letters === "lowercase") return text.toLowerCase();
  if (letters !== "capitalize") return text;
  return (previous + text)
    .replace(/(?<![\p{L}\p{M}\p{N}'’])\p{Ll}/gu, (letter, at: number) =>
      at < previous.length ? letter : letter.toUpperCase(),
    )
    .slice(previous.length);
}
