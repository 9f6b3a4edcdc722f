import type { Package } from "../../../ooxml/package.js";
import { paragraphsOf, sectionBreakOf, textOf } from "../../../ooxml/paragraphs.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";
import { Signatures } from "./signatures.js";
import { readStory, type References } from "./story.js";
import type { HeaderAddress, HeaderType, Model, Paragraph, Story, StoryAddress } from "./types.js";

/** Each type's name in the file. */
export const HEADER_TYPES: Record<HeaderType, string> = { Primary: "default", FirstPage: "first", EvenPages: "even" };

const NO_REFERENCES: References = { note: () => undefined, comment: () => "" };

export function modelOf(docx: Package): Model {
  const signatures = new Signatures(docx);
  const container = docx.xml(docx.mainPart).child("w:body");
  const body = readStory(container, { kind: "body" }, docx.mainPart, signatures, referencesOf(signatures));
  const sections = sectionsOf(docx, body);
  const stories = new Map<string, Story>();
  const margins = marginsOf(docx, sections).map(({ address, part }) => {
    const name = part || `no ${address.kind} ${address.type}`;
    const story =
      stories.get(name) ?? readStory(part ? docx.xml(part) : undefined, address, part, signatures, NO_REFERENCES);
    stories.set(name, story);
    return { address, story };
  });
  const setups = sections.map((section) => (section ? signatures.of(section, docx.mainPart) : ""));
  return { docx, body, margins, sections: setups };
}

/** The `w:sectPr` of each section. The last section may have none. */
export function sectionsOf(docx: Package, body: Story): (XmlElement | undefined)[] {
  const breaks = body.paragraphs.flatMap((paragraph) => sectionBreakOf(paragraph.element) ?? []);
  return [...breaks, docx.xml(docx.mainPart).child("w:body")?.child("w:sectPr")];
}

/** The six places of every section, in which a header or footer may stand. */
export function headerAddresses(sectionCount: number): HeaderAddress[] {
  const types = Object.keys(HEADER_TYPES) as HeaderType[];
  return Array.from({ length: sectionCount }, (_, section) =>
    (["header", "footer"] as const).flatMap((kind) => types.map((type) => ({ kind, section, type }))),
  ).flat();
}

export function referenceTo(address: HeaderAddress, section: XmlElement | undefined): XmlElement | undefined {
  return section
    ?.childrenNamed(`w:${address.kind}Reference`)
    .find((reference) => (reference.attribute("w:type") ?? "default") === HEADER_TYPES[address.type]);
}

function marginsOf(docx: Package, sections: (XmlElement | undefined)[]): { address: HeaderAddress; part: string }[] {
  const inherited = new Map<string, string>();
  return headerAddresses(sections.length).map((address) => {
    const id = referenceTo(address, sections[address.section])?.attribute("r:id");
    const own = id && docx.targetOf(docx.mainPart, id);
    if (own) inherited.set(address.kind + address.type, own);
    return { address, part: inherited.get(address.kind + address.type) ?? "" };
  });
}

function referencesOf(signatures: Signatures): References {
  const { docx } = signatures;
  const itemsOf = (role: string): { part: string; byId: Map<string | undefined, XmlElement>; met: number } => {
    const part = docx.related(docx.mainPart, role)[0] ?? "";
    const items = part ? docx.xml(part).children : [];
    return { part, byId: new Map(items.map((item) => [item.attribute("w:id"), item])), met: 0 };
  };
  const notes = { footnote: itemsOf("footnotes"), endnote: itemsOf("endnotes") };
  const comments = itemsOf("comments");
  return {
    note(reference) {
      const kind = reference.name === "w:footnoteReference" ? "footnote" : "endnote";
      const { part, byId } = notes[kind];
      const note = byId.get(reference.attribute("w:id"));
      return note && readStory(note, { kind, index: notes[kind].met++ }, part, signatures, NO_REFERENCES);
    },
    comment(reference) {
      const comment = comments.byId.get(reference.attribute("w:id"));
      return comment ? paragraphsOf(comment).map(textOf).join("\n") : "";
    },
  };
}

/** The body, and once each the headers and footers that exist. */
export function mainStoriesOf({ body, margins }: Model): Story[] {
  return [body, ...new Set(margins.map(({ story }) => story).filter((story) => story.part))];
}

export function notesOf(model: Model): Story[] {
  return model.body.paragraphs.flatMap((paragraph) => paragraph.notes);
}

/** Each paragraph, followed by those of its notes. */
export function withNotes(paragraphs: readonly Paragraph[]): Paragraph[] {
  return paragraphs.flatMap((paragraph) => [paragraph, ...paragraph.notes.flatMap((note) => note.paragraphs)]);
}

/** The stories of two documents that stand in the same place, each pair once. */
export function storyPairs(one: Model, other: Model): [Story, Story][] {
  const pairs: [Story, Story][] = [[one.body, other.body]];
  one.margins.forEach(({ story }, index) => {
    const partner = other.margins[index]?.story;
    if (partner && !pairs.some(([a, b]) => a === story && b === partner)) pairs.push([story, partner]);
  });
  return pairs;
}

export function describeStory(address: StoryAddress): string {
  if (address.kind === "body") return "the document's text";
  if ("index" in address) return `${address.kind} ${address.index + 1}`;
  const type = { Primary: "", FirstPage: "first-page ", EvenPages: "even-page " }[address.type];
  return `the ${type}${address.kind}${address.section > 0 ? ` of section ${address.section + 1}` : ""}`;
}
