import { withInner } from "../rewrite.js";
import type { Rule } from "../rule.js";

export const SPACE_BEFORE_PREFIX = /^[\s\p{Cf}]+(?=[#^/~%@]|-\w+:)/u;

/** `{ #x}`, as ScopeStack's older help pages print it. */
export const spaceBeforePrefix: Rule = ({ tag }) => {
  const inner = tag.inner.replace(SPACE_BEFORE_PREFIX, "");
  if (inner === tag.inner) return undefined;
  const reason = `has a space before its "${inner[0]}", so ScopeStack does not see what kind of tag it is; remove the space`;
  return { code: "space-before-prefix", severity: "warning", reason, fix: withInner(tag, inner) };
};
