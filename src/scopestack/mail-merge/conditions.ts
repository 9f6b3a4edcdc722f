import { isRichText, likelyRootNames, listNames, listsWithSlugs, objectNames, questions } from "./names.js";
import { loopOf, resolve, type Loop, type Reference } from "./references.js";

export interface Condition {
  /** Safe as a section: it neither repeats what it holds nor hides a loop's names. */
  test: string;
  negated: boolean;
  doubts: string[];
}

export interface Context {
  loops: Loop[];
  /** The names that the template loops over, and the paths that it reads members of. */
  usage: { lists: Set<string>; objects: Set<string> };
}

const emptiness = new Set(["blank", "empty", "nil", "none"]);
const listQuestions = new Set(["any", "none", "empty"]);
const comparisons = new Map([
  ["zero", "==0"],
  ["nonzero", "!=0"],
  ["positive", ">0"],
  ["negative", "<0"],
  ["many", ".length>1"],
  ["one", ".length==1"],
]);

function compare({ expression, doubts }: Reference, comparison: string): Condition {
  return { test: expression + comparison, negated: false, doubts };
}

/** Whether a value is there. `question` is how V1 asked, or empty for a bare `:if`. */
function presence(names: string[], question: string, { loops, usage }: Context): Condition {
  const { expression, name, doubts } = resolve(names, loops);
  const negated = emptiness.has(question);
  const isRich = isRichText(name);
  const isList = listNames.has(name) || usage.lists.has(names.at(-1) ?? "") || listQuestions.has(question);
  if (isList && !isRich) return { test: `${expression}.length>0`, negated, doubts };
  if (objectNames.has(name) || usage.objects.has(names.join("."))) {
    // A section on an object steps into it, and its "name" would then hide that of the loop's item.
    return { test: loops.length > 0 ? `!!${expression}` : expression, negated, doubts };
  }
  const more = [];
  if (!isRich && /[^su]s$/.test(name))
    more.push(`if "${name}" is a list, add .length>0 to both tags or the text will repeat`);
  if (["", "nil"].includes(question) && !/_(date|on|at)$/.test(name)) {
    more.push("Mail Merge counted 0 and empty text as true, and a tag counts them as false");
  }
  return { test: expression, negated, doubts: [...doubts, ...more] };
}

function ask(subject: string[], question: string, context: Context): Condition {
  const { loops } = context;
  if (subject.length > 0 && (question === "present" || emptiness.has(question) || listQuestions.has(question))) {
    return presence(subject, question, context);
  }
  const comparison = comparisons.get(question);
  if (subject.length > 0 && comparison) return compare(resolve(subject, loops), comparison);

  const list = subject.length === 1 ? loopOf(subject, loops)?.list.name : undefined;
  const last = subject.at(-1) ?? "";
  const answer = questions.get(`${list ?? likelyRootNames.get(last) ?? last}.${question}`);
  if (answer) return { ...compare(resolve([...subject, answer[0]], loops), answer[1]), doubts: [] };
  if (list && listsWithSlugs.has(list)) return compare(resolve([...subject, "slug"], loops), `=="${question}"`);

  const doubts = [`"${question}?" has no known V2 form, so check the condition against a project's data`];
  return { test: resolve([...subject, question], loops).expression, negated: false, doubts };
}

/** The condition of `path:if(predicate)`. */
export function conditionOf(path: string, predicate: string | undefined, context: Context): Condition {
  const names = [...path.split("."), ...(predicate ? [predicate] : [])].map((name) => name.replace("?", ""));
  if (!predicate && !path.endsWith("?")) return presence(names, "", context);
  return ask(names.slice(0, -1), names.at(-1) ?? "", context);
}
