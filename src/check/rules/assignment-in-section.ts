import { outsideQuotes } from "../../template/expression/parse.js";
import { withInner } from "../rewrite.js";
import type { Rule } from "../rule.js";
import { isMistypedComparison } from "../walk.js";

/** `{#model = "fixed"}` changes the value instead of testing it. */
export const assignmentInSection: Rule = ({ tag }) => {
  if (!isMistypedComparison(tag)) return undefined;
  const compared = outsideQuotes(tag.inner, (code) => code.replace(/(?<![=!<>])=(?!=)/g, "=="));
  const reason = 'has one "=", which changes the value instead of comparing it; write "=="';
  return { code: "assignment-in-section", severity: "error", reason, suggestions: [withInner(tag, compared)] };
};
