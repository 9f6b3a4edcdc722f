import type { Inspection, Problem } from "../node.js";
import { describeProblem, isError } from "../template/problem.js";
import { counted } from "../template/words.js";
import { exitCodes, type ExitCode } from "./terminal.js";

/** Text from a document may hold line breaks, and characters that a terminal would obey. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

export function formatProblems(problems: Problem[]): string {
  const lines = problems.flatMap((problem) => [
    `${problem.severity}: ${describeProblem(problem)} [${problem.code}]`,
    ...(problem.fix ? [`  fix: ${problem.fix.label}`] : []),
    ...(problem.suggestions ?? []).map(({ label }) => `  maybe: ${label}`),
  ]);
  return lines.map((line) => `${oneLine(line)}\n`).join("");
}

export function formatSummary({ tags, problems, suggestedSyntax }: Inspection): string {
  const count = (severity: string): string => counted(problems.filter((p) => p.severity === severity).length, severity);
  const hint = suggestedSyntax ? `The tags look like another syntax. Try --syntax ${suggestedSyntax}.\n` : "";
  return `${hint}${counted(tags.length, "tag")}, ${count("error")}, ${count("warning")}.\n`;
}

export function formatJson(inspection: Inspection): string {
  return `${JSON.stringify(inspection, null, 2)}\n`;
}

export function exitCodeOf(problems: Problem[]): ExitCode {
  if (problems.some(({ code }) => code === "bad-option")) return exitCodes.otherFailure;
  return problems.some(isError) ? exitCodes.faultyInput : exitCodes.success;
}
