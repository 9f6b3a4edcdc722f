import { astOf, type Rule } from "../rule.js";

/** `{}`, or a prefix with no name after it. */
export const emptyTag: Rule = (subject) => {
  const ast = astOf(subject);
  const isEmpty = ast ? ast.type === "Program" && ast.body.length === 0 : subject.tag.inner.trim() === "";
  if (!isEmpty) return undefined;
  return {
    code: "empty-tag",
    severity: "warning",
    reason: "names nothing, so it shows nothing; add a name, or remove it",
  };
};
