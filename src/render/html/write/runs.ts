import { OPEN_TEXT, textRun } from "../../../ooxml/paragraphs.js";
import { runPropertyOrder } from "../../../ooxml/schema-order.js";
import { type Properties, writeProperties } from "../../definitions/properties.js";
import type { Conversion } from "../context.js";
import { stretchesOf } from "../direction.js";
import type { Piece } from "../flow.js";
import type { TextFormat } from "../format/text.js";

const RIGHT_TO_LEFT: Properties = new Map([["w:rtl", "<w:rtl/>"]]);
/** Word has elements for these, and as characters it shows them in another font or even where no line ends. */
const HYPHENS = /[\u00ad\u2011]/g;
/** Long text is written in runs of this length, so that the limit on size is met before memory is. */
const LONGEST_RUN = 50_000;
const RUNS = new RegExp(`[^]{1,${LONGEST_RUN}}`, "gu");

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
      const texts = stretch.text.length > LONGEST_RUN ? (stretch.text.match(RUNS) ?? []) : [stretch.text];
      for (const text of texts) xml += conversion.counted(run(text, properties));
    }
    previous = piece.text.slice(-1);
  }
  return link ? `${xml}</w:hyperlink>` : xml;
}

function run(text: string, properties: string): string {
  const content = textRun(text)
    .slice("<w:r>".length)
    .replace(HYPHENS, (hyphen) => `</w:t><w:${hyphen === "\u00ad" ? "softHyphen" : "noBreakHyphen"}/>${OPEN_TEXT}`);
  return `<w:r>${properties}${content.replaceAll(`${OPEN_TEXT}</w:t>`, "")}`;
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
