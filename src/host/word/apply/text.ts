import { bytesOnWire } from "../plan/lots.js";
import type { Match, Replacement, TextEdit } from "../plan/types.js";
import type { Session, Task } from "./session.js";

/** About what a call and its object path add to a request. */
export const CALL_BYTES = 600;

/** Word's search did not find in these paragraphs what the file shows there. Nothing has been written. */
export class NotFound extends Error {
  constructor(readonly edits: TextEdit[]) {
    super("Word could not find some text that was to be replaced.");
  }
}

/** Queues a search. After the sync, the function given back yields the range, unless Word saw other matches than we did. */
export function search(
  paragraph: Word.Paragraph,
  { head, tail }: Pick<Replacement, "head" | "tail">,
): () => (() => Word.Range) | undefined {
  const [first, last] = [searchFor(paragraph, head), tail && searchFor(paragraph, tail)];
  return () => {
    const [start, end] = [first(), last?.()];
    if (!start || (last && !end)) return undefined;
    return () => (end ? start.expandTo(end) : start);
  };
}

function searchFor(paragraph: Word.Paragraph, match: Match): () => Word.Range | undefined {
  const results = paragraph.search(match.text.replaceAll("^", "^^"), { matchCase: true }).load("items/text");
  // A straight quote also finds curly ones.
  const plain = (text: string): string => text.replace(/\p{Zs}/gu, " ").replace(/\p{Cc}/gu, "");
  return () => {
    const exact = results.items.filter((range) => plain(range.text) === plain(match.text));
    return exact.length === match.of ? exact[match.nth] : undefined;
  };
}

/** Finds everything that is to be replaced, and gives the tasks that replace it. */
export async function prepareTextEdits(session: Session, edits: TextEdit[]): Promise<Task[]> {
  const tasks: Task[] = [];
  const missed: TextEdit[] = [];
  const searches = edits.map((edit): Task => {
    const { proxy } = session.findLast([edit.paragraph]);
    return {
      bytes: edit.replacements.reduce((sum, { head, tail }) => sum + CALL_BYTES * (3 + head.of + (tail?.of ?? 0)), 0),
      queue() {
        const pending = edit.replacements.map((replacement) => search(proxy, replacement));
        return () => {
          const ranges = pending.flatMap((result) => result() ?? []);
          if (ranges.length === pending.length) tasks.push(replacing(session, edit, ranges));
          else missed.push(edit);
        };
      },
    };
  });
  await session.run("Finding the text to replace", [0, 0.1], searches);
  if (missed.length > 0) throw new NotFound(missed);
  return tasks.reverse();
}

function replacing(session: Session, { story, paragraph, replacements }: TextEdit, ranges: (() => Word.Range)[]): Task {
  const edited = session.findLast([paragraph]);
  return {
    bytes: replacements.reduce((sum, { text }) => sum + 2 * CALL_BYTES + bytesOnWire(text), bytesOnWire(edited.text)),
    queue() {
      edited.proxy.load("text");
      // On the web a range keeps its offsets when text before it changes, so the last goes first.
      const targets = ranges.map((range, index) => ({ range: range(), text: replacements[index]?.text ?? "" }));
      for (const { range, text } of targets.reverse()) range.insertText(text, "Replace");
      return () => {
        const { text } = edited.proxy;
        if (text !== edited.text) session.overwritten.push({ story, text, edited });
      };
    },
  };
}
