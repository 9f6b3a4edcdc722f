import { storedTwips } from "../../ooxml/units.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Site } from "../content/types.js";

/** The area inside the margins, in twips. */
export interface Page {
  width: number;
  height: number;
  /** Of the narrowest column. It is `width` when there is only one. */
  columnWidth: number;
}

interface Section {
  element: XmlElement;
  page: Page;
}

/** The page of the section that a site is in. A header or footer takes the first section that shows it. */
export function pageAt({ job, part, paragraph }: Site): Page {
  const { docx } = job;
  const known = job.shared(createCache);
  let sections = known.get(part);
  if (!sections) {
    const all = sectionsOf(part === docx.mainPart ? rootOf(paragraph) : docx.xml(docx.mainPart));
    const shows = ({ element }: Section): boolean =>
      element.children.some((child) => docx.targetOf(docx.mainPart, child.attribute("r:id") ?? "") === part);
    sections = part === docx.mainPart ? all : [all.find(shows) ?? all[0] ?? []].flat();
    known.set(part, sections);
  }
  // A section's properties stand at its end.
  let [low, high] = [0, sections.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sections[middle]?.element.start ?? 0) < paragraph.start) low = middle + 1;
    else high = middle;
  }
  const page = sections[low]?.page ?? pageOf(undefined);
  return part === docx.mainPart ? page : { ...page, columnWidth: page.width };
}

function createCache(): Map<string, Section[]> {
  return new Map();
}

function rootOf(element: XmlElement): XmlElement {
  return element.parent ? rootOf(element.parent) : element;
}

function sectionsOf(root: XmlElement): Section[] {
  const sections: Section[] = [];
  root.walk((element) => {
    if (element.name === "w:sectPr") sections.push({ element, page: pageOf(element) });
    return element.name !== "w:sectPr" && element.name !== "w:r" && element.name !== "w:tbl";
  });
  return sections;
}

/** What is not stated is as on a Letter page with margins of an inch. */
function pageOf(section: XmlElement | undefined): Page {
  const read = (child: string, attribute: string, otherwise: number): number =>
    Math.abs(storedTwips(section?.child(child)?.attribute(attribute)) ?? otherwise);
  const margins = (...sides: string[]): number =>
    sides.reduce((sum, side) => sum + read("w:pgMar", `w:${side}`, side === "gutter" ? 0 : 1440), 0);
  const width = read("w:pgSz", "w:w", 12_240) - margins("left", "right", "gutter");
  const count = read("w:cols", "w:num", 1) || 1;
  const unequal = section?.child("w:cols")?.children.flatMap((column) => storedTwips(column.attribute("w:w")) ?? []);
  const equal = (width - (count - 1) * read("w:cols", "w:space", 720)) / count;
  return {
    width,
    height: read("w:pgSz", "w:h", 15_840) - margins("top", "bottom"),
    columnWidth: count > 1 && unequal?.length ? unequal.reduce((a, b) => Math.min(a, b)) : equal,
  };
}
