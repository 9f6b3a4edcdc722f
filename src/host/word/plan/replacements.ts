// Turns one paragraph into another by replacing stretches of text, which is the gentlest edit that Word offers.
import { diffArrays } from "diff";
import { CONTROL_END, CONTROL_START } from "../model/paragraph.js";
import { LINE_BREAK, type Paragraph, type Piece } from "../model/types.js";
import { isEmptyControl } from "./traits.js";
import type { Match, PlanOptions, Replacement } from "./types.js";

/** Word searches for at most 255 characters, and a caret counts twice. */
const LONGEST_SEARCH = 120;
const UNSEARCHABLE = /[\t\v]/;

/** A word, a space, or a stretch of either, in one formatting. */
interface Token {
  text: string;
  format: string;
  start: number;
}

/** The tokens that differ, as ranges of the old and of the new. */
interface Hunk {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

/** Undefined when text alone cannot make the difference. */
export function replacementsFor(
  current: Paragraph,
  wanted: Paragraph,
  options: PlanOptions,
): Replacement[] | undefined {
  if (current.key === wanted.key) return [];
  if (current.properties !== wanted.properties || options.replacesWhole?.(wanted)) return undefined;
  if (isEmptyControl(wanted.element.parent?.parent)) return undefined;
  const [dividers, wantedDividers] = [dividersOf(current), dividersOf(wanted)];
  if (dividers.length !== wantedDividers.length) return undefined;
  if (dividers.some(({ format }, index) => format !== wantedDividers[index]?.format)) return undefined;

  const wantedStretches = stretchesOf(wanted);
  const replacements: Replacement[] = [];
  for (const [index, old] of stretchesOf(current).entries()) {
    const fresh = wantedStretches[index] ?? [];
    // A control that is emptied shows its prompt.
    const fillsControl =
      dividers[index - 1]?.format.startsWith(CONTROL_START) && dividers[index]?.format === CONTROL_END;
    if (fillsControl && old.length > 0 && fresh.length === 0) return undefined;
    for (const hunk of hunksOf(old, fresh)) {
      const found = replaceHunk(current.text, old, fresh, hunk);
      if (!found) return undefined;
      replacements.push(...found);
    }
  }
  const needsLineBreak = replacements.some(({ text }) => text.includes(LINE_BREAK));
  return needsLineBreak && !options.typesLineBreaks ? undefined : replacements;
}

function dividersOf(paragraph: Paragraph): Piece[] {
  return paragraph.pieces.filter((piece) => piece.kind !== "text");
}

/** The tokens between one object or mark and the next. No replacement crosses those. */
function stretchesOf(paragraph: Paragraph): Token[][] {
  const stretches: Token[][] = [[]];
  let start = 0;
  for (const { kind, text, format } of paragraph.pieces) {
    if (kind !== "text") stretches.push([]);
    else
      for (const word of text.matchAll(/\s|\S+/g))
        stretches.at(-1)?.push({ text: word[0], format, start: start + word.index });
    start += text.length;
  }
  return stretches;
}

/** At least two tokens lie between hunks, so that each may borrow a neighbour. */
function hunksOf(old: Token[], fresh: Token[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [at, newAt] = [0, 0];
  const comparator = (a: Token, b: Token): boolean => a.text === b.text && a.format === b.format;
  for (const { added, removed, count } of diffArrays(old, fresh, { comparator })) {
    const [from, newFrom] = [at, newAt];
    if (!added) at += count;
    if (!removed) newAt += count;
    if (!added && !removed) continue;
    const last = hunks.at(-1);
    if (last && from - last.to < 2) Object.assign(last, { to: at, newTo: newAt });
    else hunks.push({ from, to: at, newFrom, newTo: newAt });
  }
  return hunks;
}

/** Text that is only added has nothing to replace, so it takes a neighbour along. */
function replaceHunk(text: string, old: Token[], fresh: Token[], hunk: Hunk): Replacement[] | undefined {
  for (const [before, after] of [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ] as const) {
    if (hunk.from < before || hunk.to + after > old.length) continue;
    const found = replaceRuns(
      text,
      runsOf(old.slice(hunk.from - before, hunk.to + after)),
      runsOf(fresh.slice(hunk.newFrom - before, hunk.newTo + after)),
    );
    if (found) return found;
  }
  return undefined;
}

function runsOf(tokens: Token[]): Token[] {
  const runs: Token[] = [];
  for (const token of tokens) {
    const last = runs.at(-1);
    if (last?.format === token.format) last.text += token.text;
    else runs.push({ ...token });
  }
  return runs;
}

/** New text takes the formatting of what it replaces, so each new run needs an old one in its formatting. */
function replaceRuns(paragraphText: string, old: Token[], fresh: Token[]): Replacement[] | undefined {
  const replacements: Replacement[] = [];
  let placed = 0;
  for (const run of old) {
    const next = fresh[placed];
    const text = next?.format === run.format ? next.text : "";
    if (text) placed++;
    if (text === run.text) continue;
    const matches = locate(paragraphText, run.start, run.text);
    if (!matches) return undefined;
    replacements.push({ start: run.start, old: run.text, text, ...matches });
  }
  return placed === fresh.length ? replacements : undefined;
}

/** How to find `text`, which stands at `start` in a paragraph's text, with Word's search. */
export function locate(within: string, start: number, text: string): Pick<Replacement, "head" | "tail"> | undefined {
  const stretches = text.split(UNSEARCHABLE);
  const first = Array.from(stretches[0] ?? "")
    .slice(0, LONGEST_SEARCH)
    .join("");
  const head = matchAt(within, start, first);
  if (!head || first === text) return head && { head };
  const last = Array.from(stretches.at(-1) ?? "")
    .slice(-LONGEST_SEARCH)
    .join("");
  const tail = matchAt(within, start + text.length - last.length, last);
  return tail && { head, tail };
}

function matchAt(within: string, start: number, text: string): Match | undefined {
  if (!text) return undefined;
  const starts: number[] = [];
  for (let at = within.indexOf(text); at >= 0; at = within.indexOf(text, at + text.length)) starts.push(at);
  const nth = starts.indexOf(start);
  return nth < 0 ? undefined : { text, nth, of: starts.length };
}
