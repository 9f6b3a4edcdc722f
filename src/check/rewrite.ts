// Changes part of a tag and leaves the rest as it was typed. The parser gives no positions, so they are found here.
import { QUOTED, straightenQuotes } from "../template/expression/parse.js";
import { type Expression, expressionOf, type Tag } from "../template/tree.js";
import { type Reference, referencesOf } from "./references.js";

const NAME = String.raw`[$_\p{ID_Start}][$\p{ID_Continue}]*`;
const STEP = String.raw`\s*\.\s*${NAME}|\s*\[\s*(?:${QUOTED.source}|\d+)\s*\]`;
/** Not the member of something else, and not a filter's name. */
const START = String.raw`(?<![$\p{ID_Continue}]|\.\s*|(?<!\|)\|\s*)`;
const PATHS = new RegExp(`${QUOTED.source}|${START}(?<root>${NAME})(?:${STEP})*`, "gu");

/** Tags in alt text, chart titles and addresses are mended by hand. */
export function canRetype({ place }: Tag): boolean {
  return place.kind === "text" || place.kind === "control";
}

/** The tag with a new inside. */
export function withInner({ text, inner }: Tag, replacement: string): string {
  return replaceLast(text, inner, replacement);
}

/** The tag with a new expression, and its prefix as it was. */
export function withSource(tag: Tag, source: string): string {
  return withInner(tag, replaceLast(tag.inner, expressionOf(tag)?.source ?? tag.inner, source));
}

function replaceLast(text: string, old: string, replacement: string): string {
  const at = text.lastIndexOf(old);
  return text.slice(0, at) + replacement + text.slice(at + old.length);
}

/** The tag with some of its references changed. Undefined when one cannot be found in the text, as `.` cannot. */
export function withReferences(
  tag: Tag,
  references: readonly Reference[],
  change: (typed: string) => string,
): string | undefined {
  const expression = expressionOf(tag);
  if (!expression) return undefined;
  const spans = spansOf(expression);
  let { source } = expression;
  for (const reference of references.toReversed()) {
    const span = spans.get(reference.ast);
    if (!span) return undefined;
    source = source.slice(0, span.start) + change(source.slice(span.start, span.end)) + source.slice(span.end);
  }
  return withSource(tag, source);
}

function spansOf({ source, ast }: Expression): Map<Reference["ast"], { start: number; end: number }> {
  const spans = new Map<Reference["ast"], { start: number; end: number }>();
  const paths = [...straightenQuotes(source).matchAll(PATHS)];
  let next = 0;
  for (const reference of ast ? referencesOf(ast) : []) {
    let root = reference.ast;
    while (root.type === "MemberExpression") root = root.object;
    const name = root.type === "Identifier" ? root.name : "this";
    const at = paths.findIndex((path, index) => index >= next && path.groups?.root === name);
    const path = paths[at];
    if (!path) continue;
    spans.set(reference.ast, { start: path.index, end: path.index + path[0].length });
    next = at + 1;
  }
  return spans;
}
