import { damaged } from "../ooxml/errors.js";
import type { Package } from "../ooxml/package.js";
import { storedTwips } from "../ooxml/units.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import type { MarginSide } from "./options.js";

export const TWIPS_PER_INCH = 1440;

/** In twips. */
export type Page = Record<MarginSide | "width" | "height", number>;

export function bodyOf(docx: Package): XmlElement {
  const body = docx.xml(docx.mainPart).child("w:body");
  if (!body) throw damaged("it has no body", docx.mainPart);
  return body;
}

/** The `w:sectPr` that ends each section, without the old versions that tracked changes keep. */
export function sectionsOf(body: XmlElement): XmlElement[] {
  const sections: XmlElement[] = [];
  body.walk((element) => {
    if (element.name === "w:sectPr") sections.push(element);
    return element.name !== "w:sectPr" && element.name !== "w:r";
  });
  return sections;
}

/** Some generators leave out the last section's properties, and with them the place for margins and headers. */
export function ensureLastSection(docx: Package): void {
  const body = bodyOf(docx);
  if (!body.child("w:sectPr")) docx.edit(docx.mainPart, (editor) => editor.append(body, "<w:sectPr/>"));
}

/** What a section leaves unsaid is as on Word's Letter page. */
export function pageOf(section: XmlElement): Page {
  const [size, margins] = [section.child("w:pgSz"), section.child("w:pgMar")];
  const margin = (side: MarginSide, usual: number): number => twips(margins?.attribute(`w:${side}`)) ?? usual;
  return {
    width: twips(size?.attribute("w:w")) ?? 12240,
    height: twips(size?.attribute("w:h")) ?? 15840,
    top: margin("top", 1440),
    right: margin("right", 1440),
    bottom: margin("bottom", 1440),
    left: margin("left", 1440),
    header: margin("header", 720),
    footer: margin("footer", 720),
    gutter: margin("gutter", 0),
  };
}

/** The room inside the margins. A negative top or bottom margin is Word's way to say "exactly this much". */
export function textAreaOf(page: Page): { width: number; height: number } {
  return {
    width: page.width - page.left - page.right - page.gutter,
    height: page.height - Math.abs(page.top) - Math.abs(page.bottom),
  };
}

function twips(measure: string | undefined): number | undefined {
  const amount = storedTwips(measure);
  return amount && Math.round(amount);
}

/** The header and footer references in force in a section, its own and those it inherits, by name and type. */
export function referencesIn(sections: readonly XmlElement[], section: XmlElement): Map<string, XmlElement> {
  const references = sections
    .slice(0, sections.indexOf(section) + 1)
    .flatMap(({ children }) => children.filter(({ name }) => /^w:(header|footer)Reference$/.test(name)));
  return new Map(references.map((reference) => [referenceKey(reference), reference]));
}

export function referenceKey(reference: XmlElement): string {
  return `${reference.name} ${reference.attribute("w:type") ?? "default"}`;
}
