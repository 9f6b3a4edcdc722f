import { QUOTED, straightenQuotes } from "../../template/expression/parse.js";
import type { Tag } from "../../template/tree.js";
import { withInner } from "../rewrite.js";
import type { Rule } from "../rule.js";

/** An apostrophe inside straight quotes is only text. */
export function hasCurlyQuotes({ inner }: Tag): boolean {
  if (straightenQuotes(inner) === inner) return false;
  return inner.split(QUOTED).some((piece, index) => index % 2 === 0 && straightenQuotes(piece) !== piece);
}

/** A closing tag is mended with its opening tag. */
export const curlyQuotes: Rule = ({ tag }) => {
  if (tag.command.kind === "close" || !hasCurlyQuotes(tag)) return undefined;
  const reason = "has curly quotes, which ScopeStack does not accept; use straight ones";
  return { code: "curly-quotes", severity: "warning", reason, fix: withInner(tag, straightenQuotes(tag.inner)) };
};
