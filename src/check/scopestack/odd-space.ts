import { outsideQuotes } from "../../template/expression/parse.js";
import type { Tag } from "../../template/tree.js";
import { withInner } from "../rewrite.js";
import type { Rule } from "../rule.js";
import { hasCurlyQuotes } from "./curly-quotes.js";
import { SPACE_BEFORE_PREFIX } from "./space-before-prefix.js";

const ODD = /\p{Cf}|[^\S ]/u;

/** Undefined when the tag has no odd space. Until its quotes are straight, there is no telling what is inside them. */
export function withPlainSpaces(tag: Tag): string | undefined {
  const inner = tag.inner.replace(SPACE_BEFORE_PREFIX, "");
  if (!ODD.test(inner) || hasCurlyQuotes(tag)) return undefined;
  const plain = outsideQuotes(inner, (code) => code.replace(/\p{Cf}/gu, "").replace(/\s/g, " "));
  return plain === inner ? undefined : withInner(tag, plain);
}

/** A non-breaking space or an invisible character, usually pasted from a web page. */
export const oddSpace: Rule = ({ tag }) => {
  const fix = tag.command.kind === "close" ? undefined : withPlainSpaces(tag);
  if (fix === undefined) return undefined;
  const reason = "has a special space or an invisible character, which ScopeStack may not read; use plain spaces";
  return { code: "odd-space", severity: "warning", reason, fix };
};
