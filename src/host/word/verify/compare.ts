import { storyPairs, withNotes } from "../model/document.js";
import { isEmpty } from "../model/story.js";
import { type Model, type Paragraph, type Story } from "../model/types.js";
import { placeOf } from "../plan/reasons.js";

/** The places, in plain words, at which two documents differ. */
export interface Differences {
  /** Something is missing, doubled or different in the text, tables, pictures or notes. One place for each story. */
  content: string[];
  formatting: string[];
}

export function compare(actual: Model, wanted: Model): Differences {
  const differences: Differences = { content: [], formatting: [] };
  if (actual.sections.length !== wanted.sections.length) return { content: ["the section breaks"], formatting: [] };
  for (const [story, partner] of storyPairs(actual, wanted)) {
    const [have, want] = [shownBy(story), shownBy(partner)];
    const longer = have.paragraphs.length > want.paragraphs.length ? have.paragraphs : want.paragraphs;
    const first = longer.findIndex(
      (_, index) => contentOf(have.paragraphs[index]) !== contentOf(want.paragraphs[index]),
    );
    if (first >= 0) differences.content.push(placeOf(story, longer.slice(first)));
    else if (have.shape !== want.shape) differences.content.push(`the tables of ${placeOf(story, [])}`);
    else {
      const [looks, wantedLooks] = [looksOf(have.paragraphs), looksOf(want.paragraphs)];
      const changed = want.paragraphs.filter((_, index) => looks[index] !== wantedLooks[index]);
      for (const paragraph of changed) differences.formatting.push(placeOf(story, [paragraph]));
      if (have.controls !== want.controls) differences.formatting.push(`the content controls of ${placeOf(story, [])}`);
    }
  }
  return differences;
}

/** Without the empty paragraph that Word may keep in a blank story or after a final content control. */
function shownBy(story: Story): { paragraphs: Paragraph[]; shape: string; controls: string } {
  const [previous, last] = [story.blocks.at(-2), story.blocks.at(-1)];
  const isForced = last && isEmpty(last) && (previous?.kind ?? "control") === "control";
  const blocks = isForced ? story.blocks.slice(0, -1) : story.blocks;
  return {
    paragraphs: withNotes(blocks.flatMap((block) => block.paragraphs)),
    shape: blocks.map((block) => block.shape).join(""),
    controls: blocks.flatMap((block) => block.frame.match(/w:tag\([^)]*\)/g) ?? []).join(),
  };
}

/** Hosts turn one kind of space into another. */
function contentOf(paragraph: Paragraph | undefined): string | undefined {
  return paragraph?.content.replace(/\p{Zs}/gu, " ");
}

/** Word drops and adds finer properties as it sees fit, so only those that a reader would notice at once count. */
const NOTICEABLE = /w:(pStyle|ilvl|jc|rStyle|b|i|u|strike|color|sz|tag)\([^)]*\)|w:numId\(\{.*?\}\)/g;

const USUAL = /w:pStyle\(w:val=Normal\)|w:jc\(w:val=(left|start)\)|w:ilvl\(w:val=0\)/g;

function looksOf(paragraphs: Paragraph[]): string[] {
  const noticeable = (signature: string): string => signature.replace(USUAL, "").match(NOTICEABLE)?.join("") ?? "";
  const counts = new Map<string, number>();
  return paragraphs.map(({ properties, pieces, list }) => {
    // A list that has been split shows as a different count.
    const count = list === undefined ? 0 : (counts.get(list) ?? 0) + 1;
    if (list !== undefined) counts.set(list, count);
    const looks = pieces.map(({ kind, format }) =>
      /^(w:bookmark|link|comment)/.test(format) ? format : kind + noticeable(format),
    );
    const distinct = looks.filter((look, index) => look !== looks[index - 1]);
    return [count, noticeable(properties.replace(/w:rPr\(.*/, "")), ...distinct].join("\n");
  });
}
