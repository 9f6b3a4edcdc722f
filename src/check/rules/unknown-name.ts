import { shorten } from "../../template/problem.js";
import { loopVariableNames } from "../../template/scope.js";
import { expressionOf } from "../../template/tree.js";
import { routesFrom } from "../data/search.js";
import { type Guess, guessesFor } from "../guesses.js";
import { type Level, levelsFrom, type Resolution } from "../levels.js";
import { isAssigned, pathText, type Reference } from "../references.js";
import { withInner, withReferences, withSource } from "../rewrite.js";
import type { Finding, Rule, Subject } from "../rule.js";

type Missing = Resolution & { status: "missing" };

const DASHED_NAME = /^\s*[\w.]*[a-z_]\w*(?:-[a-z_]\w*)+(?:\.\w+)*\s*$/i;

/** A name that the data does not have, has in another place, or cannot show. */
export const unknownName: Rule = (subject) => {
  const { context, references } = subject;
  if (!context) return undefined;
  const findings = new Map<string, Finding>();
  for (const reference of references.filter((candidate) => !isAssigned(candidate))) {
    const resolution = context.resolve(reference);
    if (resolution.status === "found") continue;
    const finding =
      resolution.status === "unseen"
        ? notChecked(subject, resolution)
        : (dashed(subject, context.level) ?? missing(subject, reference, resolution, context.level));
    if (finding) findings.set(finding.reason, finding);
  }
  return [...findings.values()];
};

function notChecked(
  { isScopeInDoubt }: Subject,
  { why, what }: Resolution & { status: "unseen" },
): Finding | undefined {
  if (why === "unknown" || isScopeInDoubt) return undefined;
  const state = why === "empty list" ? "has no items" : "is empty";
  const reason = `cannot be checked with this project, where "${shorten(what)}" ${state}; try another project`;
  return { code: "not-checked", severity: "info", reason };
}

function missing(
  subject: Subject,
  reference: Reference,
  { index, holder }: Missing,
  level: Level,
): Finding | undefined {
  const { steps } = reference;
  const name = steps[index] ?? "";
  const { elsewhere, similar } = guessesFor(steps, index, holder, level);
  if (subject.isScopeInDoubt && index === 0 && (elsewhere.length > 0 || hasEmptyList(level))) return undefined;
  if (index === 0 && loopVariableNames.includes(name)) {
    const reason = `uses "${name}", which has a value only inside a section that repeats for a list; move it into one`;
    return { code: "wrong-level", severity: "error", reason };
  }
  if (name === "else" && subject.setting.isDefaultSyntax) {
    const reason = 'is not a tag here; close the section, and open another with "^" in place of "#"';
    return { code: "unknown-name", severity: "error", reason };
  }
  // An author who has supplied a fallback expects the name to be absent at times.
  const severity = hasFallback(reference) ? "warning" : "error";
  const rewrite = (guess: Guess): string | undefined => rewritten(subject, reference, guess);
  const [moved] = elsewhere;
  if (isBareFieldName(reference)) {
    const reason = `gives a filter the name "${name}" without quotes, which the name of a field needs`;
    return {
      code: "unknown-name",
      severity,
      reason,
      suggestions: [withReferences(subject.tag, [reference], (typed) => `"${typed}"`)],
    };
  }
  if (!moved && similar.length === 0 && isComparedWord(reference)) {
    const reason = `compares with "${name}", which is not in the data; if it is text, put it in quotes`;
    const quoted = withReferences(subject.tag, [reference], (typed) => `"${typed}"`);
    return { code: "unknown-name", severity, reason, suggestions: [quoted] };
  }
  const isRenamed = index > 0 && !holder?.isList && similar.some((guess) => guess.steps.join() !== moved?.steps.join());
  if (moved && !isRenamed) {
    const opening = moved.lists.map((list) => `{#${pathText(list)}}`).join("");
    const reason = opening
      ? `uses "${name}", which belongs to the items of a list; write ${pathText(moved.steps)} inside ${opening}`
      : `uses "${name}" at the wrong level; write ${pathText(moved.steps)}`;
    return { code: "wrong-level", severity, reason, suggestions: [...elsewhere, ...similar].map(rewrite) };
  }
  const place = index > 0 ? `"${pathText(steps.slice(0, index))}"` : "the data";
  const [guess] = similar;
  const inside = guess?.lists.length ? `, inside {#${guess.lists.map(pathText).join("}{#")}}` : "";
  const remedy = guess
    ? `did you mean ${pathText(guess.steps)}${inside}?`
    : "check the spelling, or choose a name from the data";
  const reason = `uses "${shorten(name)}", which is not in ${place}; ${remedy}`;
  return { code: "unknown-name", severity, reason, suggestions: [...similar, ...elsewhere].map(rewrite) };
}

/** The list whose opening tag is missing may be one whose items cannot be seen. */
function hasEmptyList(level: Level): boolean {
  const routes = levelsFrom(level).flatMap(({ shape }) => [...routesFrom(shape).values()].flat());
  return routes.some(({ shape }) => shape.isList && shape.items.values.length === 0);
}

function isComparedWord({ ast, parent, steps }: Reference): boolean {
  return (
    steps.length === 1 && parent?.type === "BinaryExpression" && /^[!=]=/.test(parent.operator) && parent.right === ast
  );
}

const TAKE_FIELD_NAMES = ["sumby", "sortBy", "groupBy", "unique", "loop"];

function isBareFieldName({ ast, parent }: Reference): boolean {
  return (
    parent?.type === "FilterExpression" && TAKE_FIELD_NAMES.includes(parent.callee.name) && parent.arguments[0] !== ast
  );
}

function hasFallback({ ast, parent }: Reference): boolean {
  if (parent?.type === "FilterExpression") return parent.callee.name === "default" && parent.arguments[0] === ast;
  return parent?.type === "LogicalExpression" && parent.operator !== "&&" && parent.left === ast;
}

function rewritten(
  { tag, references, setting }: Subject,
  reference: Reference,
  { lists, steps }: Guess,
): string | undefined {
  const same = references.filter((other) => other.steps.join() === reference.steps.join());
  const text = withReferences(tag, same, () => pathText(steps));
  if (lists.length === 0 || text === undefined) return text;
  if (tag.command.kind !== "value" || tag.place.kind !== "text" || !setting.isDefaultSyntax) return undefined;
  const edges = (prefix: string): string[] => lists.map((list) => withInner(tag, prefix + pathText(list)));
  return [...edges("#"), text, ...edges("/").reverse()].join("");
}

/** `{client-name}` is one name to its author, and a subtraction to the engine. */
function dashed({ tag, references, context }: Subject, level: Level): Finding | undefined {
  const source = expressionOf(tag)?.source ?? "";
  const last = references.at(-1);
  if (!DASHED_NAME.test(source) || !last) return undefined;
  const steps = source.trim().split(".");
  const index = steps.findIndex((step) => step.includes("-"));
  const holder = index > 0 ? context?.resolve({ ...last, steps: steps.slice(0, index) }) : undefined;
  const { elsewhere, similar } = guessesFor(steps, index, holder?.status === "found" ? holder.shape : undefined, level);
  const paths = [...elsewhere, ...similar]
    .filter(({ lists }) => lists.length === 0)
    .map((guess) => pathText(guess.steps));
  if (paths.length === 0 && references.some((reference) => context?.resolve(reference).status === "found"))
    return undefined;
  const remedy = paths[0] ? `did you mean ${paths[0]}?` : "choose a name from the data";
  const reason = `has a "-" in its name, which is read as a minus; ${remedy}`;
  return { code: "unknown-name", severity: "error", reason, suggestions: paths.map((path) => withSource(tag, path)) };
}
