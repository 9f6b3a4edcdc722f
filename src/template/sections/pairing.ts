import { limits } from "../../ooxml/limits.js";
import { type Problem, shorten } from "../problem.js";
import type { Syntax } from "../syntax/types.js";
import type { OpenCommand, Tag } from "../tree.js";

export interface Match {
  readonly tag: Tag;
  readonly command: OpenCommand;
  readonly outer: Match | undefined;
  closingTag?: Tag;
  /** Reported already, so its layout is not judged. */
  isFaulty?: boolean;
}

export interface Pairing {
  /** Outer sections come before those inside them. */
  matches: Match[];
  /** Closing tags with nothing to close. They and unclosed sections are reported once every flow has been read. */
  strays: Tag[];
  problems: Problem[];
}

export function errorAt(tag: Tag, code: string, reason: string): Problem {
  return { code, severity: "error", message: `${shorten(tag.text)} ${reason}.`, location: tag.location };
}

/** Pairs the section tags of one flow. After a fault it guesses what was meant, so that one mistake gives one problem. */
export function pairSections(tags: readonly Tag[], syntax: Syntax): Pairing {
  const pairing: Pairing = { matches: [], strays: [], problems: [] };
  const open: Match[] = [];
  const keys = new Map<Tag, string>();
  /** By key: the closing tags still to come, less the opening tags still to come. */
  const closersAhead = new Map<string, number>();
  let allClosersAhead = 0;
  const count = (tag: Tag, sign: number): void => {
    const key = keys.get(tag) ?? "";
    const step = tag.command.kind === "close" ? sign : -sign;
    closersAhead.set(key, (closersAhead.get(key) ?? 0) + step);
    allClosersAhead += step;
  };
  const isClosedLater = ({ tag }: Match): boolean => (closersAhead.get(keys.get(tag) ?? "") ?? 0) > 0;
  for (const tag of tags) {
    if (tag.command.kind !== "open" && tag.command.kind !== "close") continue;
    keys.set(tag, syntax.keyOf(tag.command));
    count(tag, 1);
  }

  for (const [tag, key] of keys) {
    count(tag, -1);
    const innermost = open.at(-1);
    if (tag.command.kind === "open") {
      if (open.length === limits.nesting) {
        const problem = errorAt(
          tag,
          "limit-exceeded",
          `is inside ${limits.nesting} other sections, which is the limit`,
        );
        return { matches: [], strays: [], problems: [problem] };
      }
      const match = { tag, command: tag.command, outer: innermost, isFaulty: tag.isBroken };
      pairing.matches.push(match);
      open.push(match);
      continue;
    }

    const index = key === "" ? open.length - 1 : open.findLastIndex((match) => keys.get(match.tag) === key);
    const named = open[index];
    if (named) {
      // Sections opened since are either crossed with this one or never closed.
      const inside = open.splice(index).slice(1);
      const crossed = allClosersAhead >= open.length + inside.length ? inside : inside.filter(isClosedLater);
      if (crossed[0]) {
        const reason = `closes its section while ${shorten(crossed[0].tag.text)}, which is inside it, is still open; swap the closing tags`;
        pairing.problems.push(errorAt(tag, "crossed-sections", reason));
        for (const match of [named, ...crossed]) match.isFaulty = true;
      }
      open.push(...crossed);
      named.closingTag = tag;
      named.isFaulty ||= tag.isBroken;
    } else if (innermost && !isClosedLater(innermost) && allClosersAhead < open.length) {
      if (!tag.isBroken && !innermost.tag.isBroken && innermost.command.expression)
        pairing.problems.push(mismatch(innermost, tag, syntax));
      innermost.closingTag = tag;
      innermost.isFaulty = true;
      open.pop();
    } else {
      pairing.strays.push(tag);
    }
  }
  return pairing;
}

function mismatch({ tag, command }: Match, closingTag: Tag, syntax: Syntax): Problem {
  const replacement = closingTag.text.replace(closingTag.inner, () => syntax.closingOf(command));
  const reason = `does not match ${shorten(tag.text)}, the section that is open here; write ${shorten(replacement)}`;
  const suggestions = [{ label: `Change to ${shorten(replacement)}`, replacement }];
  return { ...errorAt(closingTag, "mismatched-section", reason), suggestions };
}

/** Reports what is left without a partner. A pair that is split between two flows is one mistake. */
export function reportUnpaired(unclosed: readonly Match[], strays: readonly Tag[], syntax: Syntax): Problem[] {
  const straysByKey = new Map<string, Tag[]>();
  for (const tag of strays) {
    if (tag.isBroken || tag.command.kind !== "close") continue;
    const key = syntax.keyOf(tag.command);
    if (!straysByKey.get(key)?.push(tag)) straysByKey.set(key, [tag]);
  }
  const repeats = repeatedOpenings(unclosed, syntax);
  const repeated = new Set(repeats.values());
  const problems = unclosed
    .filter((match) => !match.tag.isBroken && !repeated.has(match))
    .map((match) => {
      const { tag, command } = match;
      const repeat = repeats.get(match);
      if (repeat) return reopened(match, repeat.tag, syntax);
      const partner = straysByKey.get(syntax.keyOf(command))?.pop() ?? straysByKey.get("")?.pop();
      if (!partner) {
        const closing = tag.text.replace(tag.inner, () => syntax.closingOf(command));
        return errorAt(tag, "unclosed-section", `is never closed; add ${shorten(closing)} where the section ends`);
      }
      if (flowOf(partner) === flowOf(tag)) {
        if (partner.position > tag.position)
          return errorAt(
            partner,
            "crossed-sections",
            `closes ${shorten(tag.text)} too late; move it inside the same section`,
          );
        return errorAt(
          partner,
          "unopened-section",
          `comes before ${shorten(tag.text)}, which it should close; swap them`,
        );
      }
      const reason = `is closed in another part of the document (${partner.location.label}); keep both tags in the same body, header, footer, note or text box`;
      return errorAt(tag, "section-across-parts", reason);
    });
  const reason = "closes a section that was never opened; add the opening tag or remove this one";
  return [...problems, ...[...straysByKey.values()].flat().map((tag) => errorAt(tag, "unopened-section", reason))];
}

/** In `{#a}…{#a}`, with neither closed, the second was meant to close the first. */
function repeatedOpenings(unclosed: readonly Match[], syntax: Syntax): Map<Match, Match> {
  const open = new Set(unclosed.filter(({ tag }) => !tag.isBroken));
  const repeats = new Map<Match, Match>();
  for (const match of open) {
    const { outer, command, tag } = match;
    if (!outer || !open.has(outer) || outer.tag.inner.trim() !== tag.inner.trim() || !syntax.keyOf(command)) continue;
    repeats.set(outer, match);
    open.delete(match);
  }
  return repeats;
}

function reopened({ command }: Match, repeat: Tag, syntax: Syntax): Problem {
  const replacement = repeat.text.replace(repeat.inner, () => syntax.closingOf(command));
  const reason = `opens its section a second time, and neither is closed; to close the first, write ${shorten(replacement)}`;
  const suggestions = [{ label: `Change to ${shorten(replacement)}`, replacement }];
  return { ...errorAt(repeat, "unclosed-section", reason), suggestions };
}

function flowOf({ place }: Tag): unknown {
  return place.kind === "text" ? place.flow : undefined;
}
