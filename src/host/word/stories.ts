// Finds the stories and paragraphs of a model in the open document.
import type { Paragraph, Story, StoryAddress } from "./model/types.js";
import { codeOf } from "./office.js";

/** Ask only for headers that exist or are wanted: on the desktop, asking creates them. */
export async function bodiesAt(context: Word.RequestContext, addresses: readonly StoryAddress[]): Promise<Word.Body[]> {
  const { body } = context.document;
  const isAsked = (kind: string): boolean => addresses.some((address) => address.kind === kind);
  const notes = {
    footnote: isAsked("footnote") ? body.footnotes.load("items/type") : undefined,
    endnote: isAsked("endnote") ? body.endnotes.load("items/type") : undefined,
  };
  if (notes.footnote || notes.endnote) await context.sync();

  const sections: Word.Section[] = [];
  const sectionAt = (index: number): Word.Section =>
    (sections[index] ??= index === 0 ? context.document.sections.getFirst() : sectionAt(index - 1).getNext());
  return addresses.map((address) => {
    if (address.kind === "body") return body;
    if ("section" in address) {
      const section = sectionAt(address.section);
      return address.kind === "header" ? section.getHeader(address.type) : section.getFooter(address.type);
    }
    const note = notes[address.kind]?.items[address.index];
    if (!note) throw new Error(`The document has no ${address.kind} ${address.index + 1}.`);
    return note.body;
  });
}

export interface LiveParagraph {
  proxy: Word.Paragraph;
  /** As it was when loaded. */
  text: string;
}

const PAGE = 1_000;

/** The paragraphs of each body, in one round trip unless that is more than the web will send. */
export async function loadParagraphs(context: Word.RequestContext, bodies: Word.Body[]): Promise<LiveParagraph[][]> {
  const collections = bodies.map((body) => body.paragraphs.load("items/text"));
  try {
    await context.sync();
    return collections.map(loaded);
  } catch (error) {
    if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded") throw error;
  }
  const all: LiveParagraph[][] = [];
  for (const collection of collections) all.push(await loadPages(context, collection, 0));
  return all;
}

function loaded(collection: Word.ParagraphCollection): LiveParagraph[] {
  return collection.items.map((proxy) => ({ proxy, text: proxy.text }));
}

async function loadPages(
  context: Word.RequestContext,
  all: Word.ParagraphCollection,
  skip: number,
): Promise<LiveParagraph[]> {
  all.load({ select: "text", top: PAGE, skip });
  await context.sync();
  const page = loaded(all);
  return page.length < PAGE ? page : page.concat(await loadPages(context, all, skip + PAGE));
}

/** A paragraph itself, or the outermost table around it. Its `tableNestingLevel` must be loaded. */
export function outermostBlock(paragraph: Word.Paragraph): Word.Paragraph | Word.Table {
  let block: Word.Paragraph | Word.Table = paragraph;
  for (let level = 0; level < paragraph.tableNestingLevel; level++) block = block.parentTable;
  return block;
}

/** Hosts differ in the markers and the kinds of space that they show in `text`. */
export function withoutSpacing(text: string): string {
  return text.replace(/[\s\p{C}\ufffc]/gu, "");
}

export function saysTheSame(paragraph: Paragraph, text: string): boolean {
  return !paragraph.plain || withoutSpacing(paragraph.text) === withoutSpacing(text);
}

/** Pairs a story's paragraphs with Word's. Undefined when their numbers do not allow it. */
export function pairUp<T>(story: Story, live: readonly T[]): Map<Paragraph, T> | undefined {
  const { paragraphs } = story;
  const counted = paragraphs.length === live.length ? paragraphs : paragraphs.filter(({ optional }) => !optional);
  if (counted.length !== live.length) return undefined;
  return new Map(counted.map((paragraph, index) => [paragraph, live[index] as T]));
}

/** As `pairUp`, but only when every paragraph still says what it did. */
export function matchUp(story: Story, live: readonly LiveParagraph[]): Map<Paragraph, LiveParagraph> | undefined {
  const pairs = pairUp(story, live);
  return pairs && [...pairs].every(([paragraph, { text }]) => saysTheSame(paragraph, text)) ? pairs : undefined;
}
