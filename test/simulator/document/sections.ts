import { Part, relationshipType, wordContentType } from "../package/parts.js";
import { element, elements, type XmlElement } from "../package/xml.js";
import { isMark, sectionBreakOf, type Extent, type Mark } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import type { WordDocument } from "./document.js";

export type Margin = "header" | "footer";
export const marginTypes: Record<string, string> = { Primary: "default", FirstPage: "first", EvenPages: "even" };

/** A section is known by the mark that ends it. The last has none. */
export type SectionEnd = Mark | undefined;

export function sectionEnds({ body }: WordDocument): SectionEnd[] {
  const breaks = body.find(
    [0, body.length],
    (atom): atom is Mark => isMark(atom) && sectionBreakOf(atom) !== undefined,
  );
  return [...breaks, undefined];
}

export const sectionProperties = (document: WordDocument, end: SectionEnd): XmlElement =>
  end ? sectionBreakOf(end)! : document.finalSection;

export function sectionExtent(document: WordDocument, end: SectionEnd): Extent {
  const ends = sectionEnds(document);
  const after = (mark: Mark) => document.body.indexOf(mark) + 1;
  const previous = ends[ends.indexOf(end) - 1];
  return [previous ? after(previous) : 0, end ? after(end) : document.body.length];
}

/** A section with no header of its own shares the one before it. */
export function findMargin(document: WordDocument, end: SectionEnd, margin: Margin, type: string): Story | undefined {
  const ends = sectionEnds(document);
  for (const candidate of ends.slice(0, ends.indexOf(end) + 1).reverse()) {
    const references = elements(sectionProperties(document, candidate), `w:${margin}Reference`);
    const id = references.find(({ attributes }) => (attributes["w:type"] ?? "default") === type)?.attributes["r:id"];
    const target = document.main.relationships.find((relationship) => relationship.id === id)?.target;
    const story = target && document.stories.find(({ part }) => part === document.package.get(target));
    if (story) return story;
  }
  return undefined;
}

/** An empty header or footer, which joins the first section when `attach` is called. */
export function newMargin(document: WordDocument, margin: Margin, type: string): { story: Story; attach(): void } {
  const root = document.newRoot(margin === "header" ? "w:hdr" : "w:ftr");
  const part = document.package.put(
    new Part(document.package.freeName(`/word/${margin}1.xml`), wordContentType(margin), root),
  );
  const story = document.addStory(margin === "header" ? "Header" : "Footer", part, root);
  let attached = false;
  function attach(): void {
    if (attached) return;
    attached = true;
    const id = document.main.relate(relationshipType(margin), part.name);
    const section = sectionProperties(document, sectionEnds(document)[0]);
    section.children.unshift(element(`w:${margin}Reference`, { "w:type": type, "r:id": id }));
  }
  return { story, attach };
}

export function createMissingMargins(document: WordDocument, end: SectionEnd): void {
  for (const margin of ["header", "footer"] as const) {
    for (const type of Object.values(marginTypes)) {
      if (!findMargin(document, end, margin, type)) newMargin(document, margin, type).attach();
    }
  }
}
