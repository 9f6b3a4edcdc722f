import { diffArrays, diffWordsWithSpace } from "diff";
import { Package } from "../ooxml/package.js";
import { isParagraph, isText, isUnseen, paragraphsOf } from "../ooxml/paragraphs.js";
import { storiesOf, type StoryKind } from "../ooxml/parts.js";
import type { XmlElement } from "../ooxml/xml/element.js";

/** A stretch of text that is in both documents, or in one only. */
export interface Stretch {
  in: "both" | "ours" | "theirs";
  text: string;
}

export interface Difference {
  story: StoryKind;
  /** The last paragraph before it that both documents share, by which to find the place. */
  after: string;
  /** Paragraphs are joined by line breaks. */
  stretches: Stretch[];
}

/** Past this many edits a closer look would take too long, and all that lies between is one difference. */
const maxEditLength = 2000;

function readable(paragraph: XmlElement): string {
  let text = "";
  paragraph.walk((element) => {
    if (isText(element)) text += element.text;
    else if (["w:br", "w:cr", "w:tab"].includes(element.name)) text += " ";
    return !isParagraph(element) && !isUnseen(element);
  });
  return text.replace(/\s+/g, " ").trim();
}

function textsByStory(bytes: Uint8Array): Map<StoryKind, string[]> {
  const docx = Package.open(bytes);
  const stories = new Map<StoryKind, string[]>();
  for (const { part, kind } of storiesOf(docx)) {
    stories.set(kind, [...(stories.get(kind) ?? []), ...paragraphsOf(docx.xml(part)).map(readable).filter(Boolean)]);
  }
  return stories;
}

function stretchesOf(ours: string, theirs: string): Stretch[] {
  const changes = diffWordsWithSpace(ours, theirs, { maxEditLength });
  const stretches: Stretch[] = changes?.map(({ added, removed, value }) => ({
    in: added ? "theirs" : removed ? "ours" : "both",
    text: value,
  })) ?? [
    { in: "ours", text: ours },
    { in: "theirs", text: theirs },
  ];
  return stretches.filter(({ text }) => text !== "");
}

function compareStory(story: StoryKind, ours: string[], theirs: string[]): Difference[] {
  const changes = diffArrays(ours, theirs, { maxEditLength }) ?? [
    { removed: true, added: false, value: ours },
    { removed: false, added: true, value: theirs },
  ];
  const gaps = [{ after: "", ours: "", theirs: "" }];
  for (const { added, removed, value } of changes) {
    const gap = gaps.at(-1);
    if (gap && (added || removed)) gap[added ? "theirs" : "ours"] = value.join("\n");
    else gaps.push({ after: value.at(-1) ?? "", ours: "", theirs: "" });
  }
  return gaps
    .filter((gap) => gap.ours !== gap.theirs)
    .map((gap) => ({ story, after: gap.after, stretches: stretchesOf(gap.ours, gap.theirs) }));
}

/** Where the text of two documents differs. Formatting, pictures, spacing and empty paragraphs are not compared. */
export function compareDocuments(ours: Uint8Array, theirs: Uint8Array): Difference[] {
  const [left, right] = [textsByStory(ours), textsByStory(theirs)];
  const stories = new Set([...left.keys(), ...right.keys()]);
  return [...stories].flatMap((story) => compareStory(story, left.get(story) ?? [], right.get(story) ?? []));
}
