import type { Package } from "../ooxml/package.js";
import { isOn, isUnseen } from "../ooxml/paragraphs.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { isContent, type Stretch } from "./cut.js";
import { bodyOf, sectionsOf } from "./sections.js";

/** Where the document asks for a new page. Only a typed break has a length; the others lie between paragraphs. */
export interface Break extends Stretch {
  kind: "page" | "section" | "paragraph";
  paragraph: XmlElement;
}

export function startsPage(section: XmlElement): boolean {
  return !["continuous", "nextColumn"].includes(section.child("w:type")?.attribute("w:val") ?? "");
}

/** The breaks of the body, outside its tables. Where pages merely fill up is known only to Word. */
export function breaksOf(docx: Package): Break[] {
  const body = bodyOf(docx);
  const sections = sectionsOf(body);
  const breaksBefore = pageBreakBeforeRule(docx);
  const breaks: Break[] = [];
  let isAtTop = true;
  const add = (kind: Break["kind"], paragraph: XmlElement, start: number, end = start): void => {
    breaks.push({ kind, paragraph, start, end });
    isAtTop = true;
  };
  body.walk((paragraph) => {
    if (paragraph.name === "w:tbl") isAtTop = false;
    if (paragraph.name !== "w:p") return paragraph.name !== "w:tbl";
    // "Page break before" does nothing to a paragraph that already starts a page.
    if (!isAtTop && breaksBefore(paragraph)) add("paragraph", paragraph, paragraph.start);
    isAtTop = false;
    paragraph.walk((element) => {
      if (!isContent(element)) return !isUnseen(element);
      if (element.name === "w:br") add("page", paragraph, element.start, element.end);
      else isAtTop = false;
      return false;
    });
    const section = paragraph.child("w:pPr")?.child("w:sectPr");
    const next = section && sections[sections.indexOf(section) + 1];
    if (next && startsPage(next)) add("section", paragraph, paragraph.end);
    return false;
  });
  return breaks;
}

function pageBreakBeforeRule(docx: Package): (paragraph: XmlElement) => boolean {
  const styles = docx.related(docx.mainPart, "styles").flatMap((part) => docx.xml(part).childrenNamed("w:style"));
  const byId = new Map(styles.map((style) => [style.attribute("w:styleId"), style]));
  const named = (reference: XmlElement | undefined): XmlElement | undefined =>
    reference && byId.get(reference.attribute("w:val"));
  return (paragraph) => {
    const chain = new Set([paragraph]);
    let style = named(paragraph.child("w:pPr")?.child("w:pStyle"));
    for (; style && !chain.has(style); style = named(style.child("w:basedOn"))) chain.add(style);
    return isOn([...chain].flatMap((holder) => holder.child("w:pPr")?.child("w:pageBreakBefore") ?? [])[0]);
  };
}
