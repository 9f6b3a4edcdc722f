import { isAssigned, isTested, isWrapper, pathText, type Reference } from "../references.js";
import { withReferences } from "../rewrite.js";
import { kindAt, type Rule, type Subject } from "../rule.js";

/** With the formatting switch on, every amount and date needs a wrapper. */
export const formattingOn: Rule = (subject) => {
  const { tag, references, setting } = subject;
  const bare = setting.formatting ? references.filter((reference) => needsWrapper(reference, subject)) : [];
  const [first] = bare;
  if (!first) return undefined;
  const isMoney = kindAt(subject, first) === "money";
  const printed = isMoney ? ["to_currency", "value"] : ["to_long_date", "to_short_date", "to_formatted_time"];
  const wrappers = first.parent ? ["value"] : printed;
  const path = pathText(first.steps);
  return {
    code: "formatting-on",
    severity: "warning",
    reason: `uses ${isMoney ? "an amount" : "a date"} without saying how to write it, which ScopeStack needs when the template's formatting switch is on; write ${path}.${wrappers[0]}`,
    suggestions: wrappers.map((wrapper) => withReferences(tag, bare, (typed) => `${typed}.${wrapper}`)),
  };
};

function needsWrapper(reference: Reference, subject: Subject): boolean {
  const isSection = subject.tag.command.kind === "open";
  const { steps } = reference;
  if (steps.length === 0 || isWrapper(steps.at(-1)) || isAssigned(reference) || isTested(reference, isSection))
    return false;
  // What the template has assigned is no value of ScopeStack's.
  const resolution = subject.context?.resolve(reference);
  if (resolution?.status === "unseen" && resolution.why === "unknown") return false;
  return ["money", "date"].includes(kindAt(subject, reference));
}
