import { type Fix, type Location, type Problem, shorten } from "../problem.js";
import type { Complain, Delimiters, Syntax } from "../syntax/types.js";
import type { Command, Tag } from "../tree.js";
import { type Flow, pieceAt, pieceIndexAt } from "./flows.js";
import { Lexer, type Token, type WordBounds } from "./lexer.js";
import { locateText } from "./locations.js";
import type { Source } from "./sources.js";
import { wellFormedValueTags } from "./well-formed.js";

export interface Scan {
  readonly source: Source;
  readonly syntax: Syntax;
  readonly problems: Problem[];
}

/** The tags typed in each flow. Faults go to `scan.problems`, unless they are in a copy. */
export function typedTags(scan: Scan, flows: readonly Flow[]): Tag[][] {
  const changes: { position: number; delimiters: Delimiters }[] = [];
  return flows.map((flow) => {
    if (flow.pieces.length === 0) return [];
    if (scan.source.kind === "custom properties" || scan.source.kind === "bound data") {
      return wellFormedValueTags(flow.text, scan.syntax).map((token) => tagOf(scan, flow, token, token.command));
    }
    const { start } = pieceAt(flow, 0).element;
    let delimiters = changes.findLast(({ position }) => position < start)?.delimiters ?? scan.syntax.delimiters;
    const lexer = new Lexer(flow.text, paragraphBounds(flow), scan.syntax.changesDelimiters);
    const tags: Tag[] = [];
    for (let token = lexer.next(delimiters); token; token = lexer.next(delimiters)) {
      // A lone brace in a table of contents is text, since the heading that it copies is no longer there to check.
      if (flow.copy === "contents" && (token.kind === "unclosed" || token.kind === "unopened")) continue;
      const tag = readTag(scan, flow, token, delimiters);
      tags.push(tag);
      if (tag.command.kind !== "silent" || !tag.command.delimiters) continue;
      ({ delimiters } = tag.command);
      changes.push({ position: tag.position, delimiters });
    }
    return tags;
  });
}

function paragraphBounds(flow: Flow): WordBounds {
  return (index) => {
    const piece = pieceAt(flow, index);
    const start = piece.start - piece.offset;
    return { start, end: start + (piece.paragraph?.length ?? piece.text.length) };
  };
}

function readTag(scan: Scan, flow: Flow, token: Token, delimiters: Delimiters): Tag {
  const location = locateText(scan.source, flow, token.start, token.end);
  const wrap = (inner: string): string => delimiters.start + inner + delimiters.end;
  const report = (code: string, reason: string, remedies: Pick<Problem, "fix" | "suggestions"> = {}): void => {
    const message = `${shorten(location.text ?? "")} ${reason}.`;
    if (!flow.copy) scan.problems.push({ code, severity: "error", message, location, ...remedies });
  };
  const complain: Complain = (code, reason, suggestions) => {
    const wrapped = suggestions?.map(({ label, replacement }) => ({ label, replacement: wrap(replacement) }));
    report(code, reason, wrapped && { suggestions: wrapped });
  };
  const mended = wrap(token.inner.trim());
  const whole: Fix = { label: `Change to ${shorten(mended)}`, replacement: mended };

  if (token.kind === "unclosed" || token.kind === "unopened") {
    const [missing, stray] =
      token.kind === "unclosed" ? [delimiters.end, delimiters.start] : [delimiters.start, delimiters.end];
    const side = token.kind === "unclosed" ? "closing" : "opening";
    report(
      token.kind === "unclosed" ? "unclosed-tag" : "unopened-tag",
      `has no ${side} "${missing}"; add one, or remove the "${stray}"`,
      token.inner ? { suggestions: [whole] } : {},
    );
    // A broken section tag still pairs with its partner, so that one mistake gives one problem.
    const command = scan.syntax.read(token.inner, () => undefined);
    const isSection = command.kind === "open" || command.kind === "close";
    return { ...tagOf(scan, flow, token, isSection ? command : { kind: "invalid" }, location), isBroken: true };
  }
  if (token.kind === "doubled") {
    // With anything else wrong, it may be a sample of code and no tag at all, so the fix is only offered.
    let isSafe = pieceAt(flow, token.start).paragraph === pieceAt(flow, token.end - 1).paragraph;
    const command = scan.syntax.read(token.inner, () => void (isSafe = false));
    const remedy = isSafe ? { fix: whole } : { suggestions: [whole] };
    report("doubled-braces", `has more than one pair of "${wrap(" ")}"; use one`, remedy);
    return tagOf(scan, flow, token, command, location);
  }
  if (crossesCells(flow, token)) {
    report(
      "unclosed-tag",
      `does not end in the cell or content control where it starts; add the missing "${delimiters.end}"`,
    );
    return tagOf(scan, flow, token, { kind: "invalid" }, location);
  }
  const inner = scan.syntax.readsLines ? linesOf(flow, token, delimiters) : token.inner;
  return tagOf(scan, flow, token, scan.syntax.read(inner, complain), location);
}

/** The inside of a tag, with a line end for each line break and new paragraph. */
function linesOf(flow: Flow, token: Token, delimiters: Delimiters): string {
  const [start, end] = [token.start + delimiters.start.length, token.end - delimiters.end.length];
  const pieces = flow.pieces.slice(pieceIndexAt(flow, start), pieceIndexAt(flow, end - 1) + 1);
  const texts = pieces.map(({ element, text, start: at }, index) => {
    const between = element.source.slice(pieces[index - 1]?.element.end ?? element.start, element.start);
    return (/<\/w:p>|<w:br\b/.test(between) ? "\n" : "") + text.slice(Math.max(0, start - at), end - at);
  });
  return texts.join("");
}

/** A tag may span paragraphs, which then join. They must be neighbours for that. */
function crossesCells(flow: Flow, { start, end }: Token): boolean {
  return pieceAt(flow, start).paragraph?.element.parent !== pieceAt(flow, end - 1).paragraph?.element.parent;
}

function tagOf(scan: Scan, flow: Flow, { start, end, inner }: Token, command: Command, known?: Location): Tag {
  const piece = pieceAt(flow, start);
  return {
    text: flow.text.slice(start, end),
    inner,
    command,
    location: known ?? locateText(scan.source, flow, start, end),
    place: { kind: "text", flow, start, end },
    position: piece.element.contentStart + start - piece.start,
    isCopy: flow.copy !== undefined,
  };
}
