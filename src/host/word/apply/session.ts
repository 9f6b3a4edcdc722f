import type { Paragraph, Story } from "../model/types.js";
import { Refusal } from "../office.js";
import { refusals } from "../messages.js";
import { bodiesAt, type LiveParagraph, loadParagraphs, matchUp } from "../stories.js";

/** Called before each round trip. It may throw to stop the work. */
export type Checkpoint = (step: string, fraction: number) => void;

/** Well under the five megabytes that the web takes in a request. */
const BATCH_BYTES = 3_000_000;

/** One part of a round trip. */
export interface Task {
  /** Roughly what it adds to the request. */
  bytes: number;
  /** Queues the calls, and may give a function that reads their results. */
  queue(): (() => void) | void;
}

/** Someone's version of a paragraph that was overwritten in the moment between checking and writing. */
export interface Overwritten {
  story: Story;
  text: string;
  /** Set when the paragraph is still there, so that their edit may be too. */
  edited?: LiveParagraph;
}

/** The stories that a plan touches, found in Word and confirmed to say what the plan expects. */
export class Session {
  readonly overwritten: Overwritten[] = [];

  private constructor(
    readonly context: Word.RequestContext,
    private readonly bodies: Map<Story, Word.Body | undefined>,
    private readonly live: Map<Paragraph, LiveParagraph>,
    private readonly checkpoint: Checkpoint,
  ) {}

  static async open(context: Word.RequestContext, stories: Story[], checkpoint: Checkpoint): Promise<Session> {
    const addresses = stories.map((story) => story.address);
    const bodies = await bodiesAt(context, addresses);
    const paragraphs = await loadParagraphs(context, bodies);
    const pairs = stories.flatMap((story, index) => {
      const matched = matchUp(story, paragraphs[index] ?? []);
      if (!matched) throw new Refusal(refusals.changed);
      return [...matched];
    });
    return new Session(
      context,
      new Map(stories.map((story, index) => [story, bodies[index]])),
      new Map(pairs),
      checkpoint,
    );
  }

  bodyOf(story: Story): Word.Body {
    const body = this.bodies.get(story);
    if (!body) throw new Error("A story was not opened.");
    return body;
  }

  /** Those of the paragraphs that Word counts. */
  find(paragraphs: readonly Paragraph[]): LiveParagraph[] {
    return paragraphs.flatMap((paragraph) => this.live.get(paragraph) ?? []);
  }

  findLast(paragraphs: readonly Paragraph[]): LiveParagraph {
    const found = this.find(paragraphs).at(-1);
    if (!found) throw new Error("Word does not list a paragraph that the file has.");
    return found;
  }

  /** Takes as few round trips as the size of the tasks allows. `from` and `to` are fractions of the whole work. */
  async run(step: string, [from, to]: [number, number], tasks: Task[]): Promise<void> {
    const batches: { tasks: Task[]; bytes: number }[] = [];
    for (const task of tasks) {
      const batch = batches.at(-1);
      if (batch && batch.bytes + task.bytes <= BATCH_BYTES) {
        batch.tasks.push(task);
        batch.bytes += task.bytes;
      } else batches.push({ tasks: [task], bytes: task.bytes });
    }
    for (const [index, batch] of batches.entries()) {
      this.checkpoint(step, from + ((to - from) * index) / batches.length);
      const readers = batch.tasks.map((task) => task.queue());
      await this.context.sync();
      for (const read of readers) read?.();
      if (this.overwritten.length > 0) throw new Error("Someone else is editing the document.");
    }
  }

  /**
   * Word has no locks and no transactions. So what is about to go is read in the same batch that removes it, and the
   * function given back notes whatever in it was not `expected`.
   */
  guard(story: Story, doomed: Word.Range, expected: string[]): () => void {
    const paragraphs = doomed.paragraphs.load("items/text");
    return () => {
      const known = new Set(["", ...expected]);
      for (const { text } of paragraphs.items) if (!known.has(text)) this.overwritten.push({ story, text });
    };
  }
}
