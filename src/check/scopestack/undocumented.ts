import { nodesOf } from "../../template/expression/ast.js";
import { type Problem, shorten } from "../../template/problem.js";
import type { Place } from "../../template/tree.js";
import { astOf, type Rule, type Setting, type Subject } from "../rule.js";

const ADVICE = "which ScopeStack does not document; try it there before you rely on it";
const PLACES: Partial<Record<Place["kind"], string>> = {
  picture: "a picture's alt text",
  chart: "a chart's title",
  address: "a link's address",
};

/** What works in Tagwright, and is not known either to work or to fail in ScopeStack. */
export const undocumented: Rule = (subject) => {
  const feature = featureOf(subject);
  return feature ? { code: "undocumented", severity: "info", reason: `${feature}, ${ADVICE}` } : undefined;
};

function featureOf(subject: Subject): string | undefined {
  const { tag, part, references } = subject;
  const { command } = tag;
  const ast = astOf(subject);
  for (const node of ast ? nodesOf(ast) : []) {
    if (node.type === "FilterExpression" && node.callee.name !== "toFixed")
      return `uses the filter "${node.callee.name}"`;
    if (node.type === "AssignmentExpression" && command.kind !== "open") return "assigns a value";
    if (node.type === "LogicalExpression" && node.operator === "??") return 'uses "??"';
  }
  if (references.some(({ climbs }) => climbs > 0)) return 'uses "$parent"';
  if (command.kind === "silent" && command.delimiters) return "changes the delimiters";
  if (command.kind === "open" && (command.repeats || command.loopOver)) return "names the element to repeat";
  if (command.kind === "value" && command.content === "rawXml") return "inserts raw XML";
  if (command.kind === "value" && command.content === "image" && command.block) return 'uses "%%"';
  const place = part.kind === "endnotes" ? "an endnote" : PLACES[tag.place.kind];
  return place && command.kind !== "close" ? `is in ${place}` : undefined;
}

/** Habits that would otherwise be noted at every tag. */
export function undocumentedInDocument({ template: { parts, syntax, problems } }: Setting): Problem[] {
  const tags = parts.flatMap((part) => part.tags).filter(({ isCopy }) => !isCopy);
  const [first] = tags;
  if (first && (syntax.delimiters.start !== "{" || syntax.delimiters.end !== "}")) {
    const message = `${shorten(first.text)} and the other tags are not in braces, so ScopeStack will not see them; use "{" and "}".`;
    return [{ code: "other-delimiters", severity: "warning", message, location: first.location }];
  }
  const closing = tags.find(({ inner }) => inner === "/");
  if (!closing || problems.some(({ location }) => location === closing.location)) return [];
  const message = `${closing.text} closes a section without naming it, ${ADVICE}.`;
  return [{ code: "undocumented", severity: "info", message, location: closing.location }];
}
