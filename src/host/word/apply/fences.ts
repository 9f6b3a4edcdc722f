// A fence is a paragraph of our own, put in while a region is written. Fences give new content a place to land, keep
// tables from joining, and let everything be found again by its text, whatever paragraphs Word adds or merges.

const FENCES = /\[Tagwright is writing here \w+\]/g;

/** Gives a function that makes a new text at each call, unlike any left by a run that was cut short. */
export function fenceTexts(): () => string {
  const run = Math.random().toString(36).slice(2, 8);
  let count = 0;
  return () => `[Tagwright is writing here ${run}${++count}]`;
}

export function withoutFences(text: string): string {
  return text.replace(FENCES, "");
}

/** The index of the text that holds each fence. */
export function fencesIn(texts: readonly string[]): Map<string, number> {
  return new Map(texts.flatMap((text, index) => (text.match(FENCES) ?? []).map((fence) => [fence, index])));
}

/** From the start of one paragraph to the end of another, marks included. */
export function wholeRange(first: Word.Paragraph, last: Word.Paragraph): Word.Range {
  return first.getRange("Whole").expandTo(last.getRange("Whole"));
}
