import { closest, distance } from "fastest-levenshtein";
import { isAssignment, nodesOf } from "../expression/ast.js";
import { ExpressionError, normalise, outsideQuotes, parseExpression } from "../expression/parse.js";
import { formattedMembers } from "../filters/values.js";
import { defaultExtent } from "../sections/extent.js";
import type { Command, Expression } from "../tree.js";
import { chosenExtent, readLoopOver } from "./loop-over.js";
import type { Complain, Syntax, SyntaxOptions } from "./types.js";

const CONTENT_PREFIXES = [
  { prefix: "~~", content: "html", block: true },
  { prefix: "~", content: "html", block: false },
  { prefix: "%%", content: "image", block: true },
  { prefix: "%", content: "image", block: false },
  { prefix: "@", content: "rawXml", block: true },
];

/** ScopeStack's syntax, which is docxtemplater's with its expression parser. */
export function defaultSyntax({ delimiters = { start: "{", end: "}" }, filterNames }: SyntaxOptions): Syntax {
  const readExpression = expressionReader(filterNames);
  return {
    name: "default",
    delimiters,
    changesDelimiters: true,
    read: (inner, complain) => readCommand(inner, (source) => readExpression(source, inner, complain), complain),
    keyOf: ({ name }) => outsideQuotes(normalise(name), (code) => code.replaceAll(" ", "")).replaceAll("'", '"'),
    closingOf: ({ name }) => `/${name}`,
    extentOf: (pair) => chosenExtent(pair) ?? defaultExtent(pair),
  };
}

function readCommand(inner: string, read: (source: string) => Expression | undefined, complain: Complain): Command {
  const text = inner.replace(/^[\s\p{Cf}]+/u, "");
  const rest = text.slice(1);
  if (text === "") return { kind: "silent" };
  if (text.startsWith("/")) return { kind: "close", name: readLoopOver(rest, () => undefined).name };
  if (text.startsWith("=")) return readDelimiters(rest, complain);
  if (/^[#^]/.test(text)) {
    const { name, loopOver } = readLoopOver(rest, complain);
    return { kind: "open", name, loopOver, expression: read(name), inverted: text.startsWith("^") };
  }
  const [, repeats, name] = /^-(\w+:\w+)\s+(.+)/s.exec(text) ?? [];
  if (repeats && name) return { kind: "open", name, expression: read(name), repeats };
  const misclosed = /^\\(.*)|^([\w.$]+)\/$/s.exec(text);
  if (misclosed) {
    const closed = misclosed[1] ?? misclosed[2] ?? "";
    const suggestion = { label: 'Start with "/"', replacement: `/${closed}` };
    complain("bad-expression", 'looks like a closing tag, which must start with "/"', [suggestion]);
    return { kind: "close", name: closed };
  }
  if (text === ":else") {
    complain("bad-expression", 'is not a tag here; close the section, and open another with "^" in place of "#"');
    return { kind: "invalid" };
  }

  const { prefix = "", content, block } = CONTENT_PREFIXES.find((entry) => text.startsWith(entry.prefix)) ?? {};
  const expression = read(text.slice(prefix.length));
  if (!expression) return { kind: "invalid" };
  const printsNothing = !content && expression.ast && isAssignment(expression.ast);
  return printsNothing ? { kind: "silent", expression } : { kind: "value", expression, content, block };
}

function readDelimiters(rest: string, complain: Complain): Command {
  const [, start, end] = /^(\S+) (\S+)=$/.exec(rest) ?? [];
  if (start && end) return { kind: "silent", delimiters: { start, end } };
  complain("bad-delimiters", 'starts with "=", which changes the delimiters; write two of them, as in {=<% %>=}');
  return { kind: "invalid" };
}

type ExpressionReader = (source: string, inner: string, complain: Complain) => Expression | undefined;

/** Reads each distinct expression once. */
function expressionReader(filterNames: readonly string[]): ExpressionReader {
  const known = new Map<string, Expression>();
  return (source, inner, complain) => {
    const expression = known.get(source) ?? tryParse(source);
    if (expression instanceof ExpressionError) {
      // Word turns " - " into a dash as one types.
      const isDash = /[–—]/.test(source) && !(tryParse(source.replace(/[–—]/g, "-")) instanceof ExpressionError);
      const suggestions = isDash
        ? [{ label: "Use a minus sign", replacement: inner.replace(/[–—]/g, "-") }]
        : undefined;
      complain("bad-expression", `cannot be read: ${expression.reason}`, suggestions);
      return undefined;
    }
    if (known.has(source)) return expression;
    const filters = expression.ast ? nodesOf(expression.ast).filter((node) => node.type === "FilterExpression") : [];
    const unknown = filters.find(({ callee }) => !filterNames.includes(callee.name))?.callee.name;
    if (unknown === undefined) return known.set(source, expression).get(source);
    const guess = closest(unknown, filterNames);
    const replacement = inner.replace(/(\|\s*)([^\s:|)]+)/g, (all, pipe: string, name: string) =>
      name === unknown ? pipe + guess : all,
    );
    const suggestions = distance(unknown, guess) <= 2 ? [{ label: `Use "${guess}"`, replacement }] : undefined;
    let remedy = suggestions ? `; the nearest is "${guess}"` : "";
    if (formattedMembers.some((member) => member === unknown)) remedy = `; write .${unknown} after the name instead`;
    complain("unknown-filter", `uses "${unknown}", which is not a filter that Tagwright has${remedy}`, suggestions);
    return undefined;
  };
}

function tryParse(source: string): Expression | ExpressionError {
  try {
    return parseExpression(source);
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
}
