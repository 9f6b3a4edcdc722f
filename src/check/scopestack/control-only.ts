import type { Rule } from "../rule.js";

/** A content control that is bound to a tag, without the tag as its text. */
export const controlOnly: Rule = ({ tag }) => {
  if (tag.place.kind !== "control") return undefined;
  const reason =
    "is only in a content control's properties, which ScopeStack does not read; type the tag in the control too";
  return { code: "control-only", severity: "warning", reason };
};
