import { isRecord } from "../../template/filters/values.js";
import type { TemplateNode } from "../../template/tree.js";
import type { Reference } from "../references.js";
import { type Rule, type Subject, valuesOf } from "../rule.js";
import { TOTAL_SLUG } from "./names.js";

const TELLS_ROWS_APART = new RegExp(`resource_slug|${TOTAL_SLUG}|resource_name\\s*[!=]=`);

/** ScopeStack's list of resources ends with a row for the total, which a loop lists and a sum counts twice. */
export const totalRow: Rule = (subject) => {
  const { tag, section, references } = subject;
  const isLoop = tag.command.kind === "open" && !tag.command.inverted;
  const isUsed = ({ parent }: Reference): boolean => (parent ? parent.type === "FilterExpression" : isLoop);
  if (!references.some((reference) => isUsed(reference) && hasTotalRow(reference, subject))) return undefined;
  if (TELLS_ROWS_APART.test(tag.inner) || section?.children.some(tellsRowsApart)) return undefined;
  const reason = isLoop
    ? `also repeats for ScopeStack's total row; to leave that out, put {^resource_slug=="${TOTAL_SLUG}"} inside it`
    : `includes ScopeStack's total row with the resources; leave that out with where:'resource_slug != "${TOTAL_SLUG}"'`;
  return { code: "total-row", severity: "warning", reason };
};

function hasTotalRow({ ast, steps }: Reference, subject: Subject): boolean {
  if (steps.at(-1) !== "resources") return false;
  if (!subject.context) return steps.at(-2) === "project_pricing";
  const rows = valuesOf(subject, ast).flat();
  return rows.some((row) => isRecord(row) && row.resource_slug === TOTAL_SLUG);
}

function tellsRowsApart(node: TemplateNode): boolean {
  const isTest = node.kind === "section" || /[!=]=/.test(node.tag.inner);
  return (
    (isTest && TELLS_ROWS_APART.test(node.tag.inner)) || (node.kind === "section" && node.children.some(tellsRowsApart))
  );
}
