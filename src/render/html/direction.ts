import { type AnyNode, isTag, isText } from "domhandler";
import { UNSHOWN } from "./parse/elements.js";

/** Hebrew, Arabic, Syriac, Thaana and their neighbours. */
const RIGHT_TO_LEFT = "\\u0590-\\u08ff\\u200f\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}";
const ANY_RIGHT_TO_LEFT = new RegExp(`[${RIGHT_TO_LEFT}]`, "u");
const WORD = new RegExp(`([${RIGHT_TO_LEFT}]+)|[^\\P{L}${RIGHT_TO_LEFT}][\\d\\p{M}]{0,100}`, "gu");

export interface Stretch {
  text: string;
  rightToLeft: boolean;
}

/**
 * Word takes the direction of spaces, digits and punctuation from their run. Between letters of one direction they go
 * with those, and elsewhere with `base`.
 */
export function* stretchesOf(text: string, base: boolean): Generator<Stretch> {
  let [written, from, to] = [0, -1, 0];
  function* flush(): Generator<Stretch> {
    if (from < 0) return;
    if (from > written) yield { text: text.slice(written, from), rightToLeft: base };
    yield { text: text.slice(from, to), rightToLeft: !base };
    [written, from] = [to, -1];
  }
  if (base || ANY_RIGHT_TO_LEFT.test(text)) {
    for (const { 0: letters, 1: rightToLeft, index } of text.matchAll(WORD)) {
      if ((rightToLeft !== undefined) === base) yield* flush();
      else [from, to] = [from < 0 ? index : from, index + letters.length];
    }
    yield* flush();
  }
  if (written < text.length) yield { text: text.slice(written), rightToLeft: base };
}

/** For `dir="auto"`: the direction of the first letter, if there is one. */
export function beginsRightToLeft(node: AnyNode): boolean | undefined {
  if (isText(node)) {
    const letter = /\p{L}/u.exec(node.data)?.[0];
    return letter === undefined ? undefined : ANY_RIGHT_TO_LEFT.test(letter);
  }
  for (const child of isTag(node) && !UNSHOWN.has(node.name) ? node.children : []) {
    const found = beginsRightToLeft(child);
    if (found !== undefined) return found;
  }
  return undefined;
}
