import type { Package } from "../ooxml/package.js";
import { isRecord } from "../template/filters/values.js";
import { inDocumentOrder } from "../template/parse.js";
import { type Fix, type Problem, shorten } from "../template/problem.js";
import { sourcesOf } from "../template/scan/sources.js";
import type { Scope } from "../template/scope.js";
import type { Tag, Template } from "../template/tree.js";
import { Doubts } from "./doubts.js";
import { type Reading, readingOf } from "./reading.js";
import { isFormattingWrapper } from "./references.js";
import { canRetype } from "./rewrite.js";
import type { Finding, Rule, Setting, Subject } from "./rule.js";
import { documentProblems, topicsFor } from "./rules.js";
import { referencesIn, type Stop, walk } from "./walk.js";

export interface CheckOptions {
  /** The data. Without it, only what the tags themselves show is checked. */
  root?: Scope;
  forScopeStack?: boolean;
  formatting?: boolean;
}

export interface Check {
  /** The parser's and the rules', in document order. */
  problems: Problem[];
  readings: ReadonlyMap<Tag, Reading>;
  formatting: boolean;
  /** Some value is a link, a chart, raw XML or the like, whose faults show only when it is made. */
  hasContent: boolean;
}

const MOST_SUGGESTIONS = 3;

export function checkTemplate(docx: Package, template: Template, options: CheckOptions): Check {
  const isDefaultSyntax = template.syntax.name === "default";
  const forScopeStack = isDefaultSyntax && (options.forScopeStack ?? true);
  const formatting = options.formatting ?? usesWrappers(template);
  const setting: Setting = { docx, template, isDefaultSyntax, forScopeStack, formatting };
  const topics = topicsFor(setting);
  const doubts = new Doubts(template);
  const problems = new Set([...template.problems, ...documentProblems(setting, options.root?.value)]);
  const readings = new Map<Tag, Reading>();
  let hasContent = false;

  for (const stop of walk(template, options.root)) {
    readings.set(stop.tag, readingOf(stop));
    hasContent ||= givesContent(stop);
    if (doubts.isReported(stop)) continue;
    const subject = { ...stop, setting, isScopeInDoubt: doubts.isScopeInDoubt(stop) };
    for (const finding of topics.flatMap((rules) => firstFindings(rules, subject))) {
      problems.add(problemOf(stop.tag, finding));
      const echo = mismatchExplainedBy(finding, subject);
      if (echo) problems.delete(echo);
    }
  }
  return { problems: inDocumentOrder([...problems], sourcesOf(docx)), readings, formatting, hasContent };
}

function givesContent({ tag: { command }, outcome }: Stop): boolean {
  if (command.kind !== "value" || !outcome) return false;
  return outcome.values.some((value) => (command.content === "rawXml" ? value : isRecord(value) && "_type" in value));
}

function usesWrappers({ parts }: Template): boolean {
  const usesOne = (tag: Tag): boolean => referencesIn(tag).some(({ steps }) => isFormattingWrapper(steps.at(-1)));
  return parts.some(({ tags }) => tags.some((tag) => !tag.isCopy && usesOne(tag)));
}

/** The findings of the first rule that warns. Notes count only when none does. */
function firstFindings(rules: readonly Rule[], subject: Subject): Finding[] {
  let notes: Finding[] = [];
  for (const rule of rules) {
    const found = rule(subject);
    if (!found) continue;
    const findings = [found].flat();
    if (findings.some(({ severity }) => severity !== "info")) return findings;
    if (notes.length === 0) notes = findings;
  }
  return notes;
}

/** In `{#servces}…{/services}` the closing tag is right, and the opening tag's error says all. */
function mismatchExplainedBy({ severity, suggestions }: Finding, { section, setting }: Subject): Problem | undefined {
  const closing = section?.closingTag;
  if (severity !== "error" || closing?.command.kind !== "close") return undefined;
  const { name } = closing.command;
  if (!suggestions?.some((suggestion) => suggestion?.includes(name.trim()))) return undefined;
  return setting.template.problems.find(
    ({ code, location }) => code === "mismatched-section" && location === closing.location,
  );
}

function problemOf(tag: Tag, { code, severity, reason, fix, suggestions = [] }: Finding): Problem {
  const problem: Problem = { code, severity, message: `${shorten(tag.text)} ${reason}`, location: tag.location };
  if (!reason.endsWith("?")) problem.message += ".";
  if (!canRetype(tag)) return problem;
  const offer = (replacement: string): Fix => ({
    label: `${replacement === tag.text ? "Keep" : "Change to"} ${replacement}`,
    replacement,
  });
  const guesses = [...new Set(suggestions)].filter((text) => text !== undefined).slice(0, MOST_SUGGESTIONS);
  if (fix !== undefined) problem.fix = offer(fix);
  if (guesses.length > 0) problem.suggestions = guesses.map(offer);
  return problem;
}
