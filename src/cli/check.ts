import type { Command } from "commander";
import { fix, inspect, TemplateError, type InspectOptions, type Problem } from "../node.js";
import { describeProblem } from "../template/problem.js";
import { counted } from "../template/words.js";
import { addDataFlags, loadData, type DataFlags } from "./data-flags.js";
import { protectInputs, readInput } from "./files.js";
import { exitCodeOf, formatJson, formatProblems, formatSummary, oneLine } from "./report.js";
import { addTemplateFlags, templateOptionsOf, type TemplateFlags } from "./template-flags.js";
import type { Session } from "./terminal.js";
import { writeDocument } from "./write-document.js";

interface CheckFlags extends TemplateFlags, DataFlags {
  json?: boolean;
  fix?: boolean;
  out?: string;
  formatting?: boolean;
  scopestack: boolean;
}

/** Broken data is one more problem, so that the template is still checked and --json still prints JSON. */
async function dataOrProblems(flags: DataFlags, { env }: Session): Promise<{ data?: object; problems: Problem[] }> {
  try {
    return { data: await loadData(flags, env), problems: [] };
  } catch (error) {
    if (error instanceof TemplateError) return { problems: error.problems };
    throw error;
  }
}

/** Writes the template with every safe fix made, and gives it. What cannot be fixed safely is still in it. */
async function fixInto(
  out: string,
  template: Uint8Array,
  options: InspectOptions,
  session: Session,
): Promise<Uint8Array> {
  const { warn } = session;
  const { document, fixed } = await fix(template, options);
  await writeDocument(out, document, session);
  for (const problem of fixed) warn(`${oneLine(`fixed: ${describeProblem(problem)}`)}\n`);
  warn(`Wrote ${out}, with ${counted(fixed.length, "problem")} fixed\n`);
  return document;
}

async function checkFile(file: string, flags: CheckFlags, session: Session): Promise<void> {
  const { out, formatting, scopestack: forScopeStack } = flags;
  if (Boolean(flags.fix) !== Boolean(out)) throw new Error("--fix and --out FILE go together.");
  if (out) await protectInputs(out, flags.data);
  let template = await readInput(file);
  const { data, problems: dataProblems } = await dataOrProblems(flags, session);
  const options = { ...templateOptionsOf(flags), data, formatting, forScopeStack };
  if (out && dataProblems.length === 0) template = await fixInto(out, template, options, session);
  const found = await inspect(template, options);
  const inspection = { ...found, problems: [...dataProblems, ...found.problems] };
  session.print(flags.json ? formatJson(inspection) : formatProblems(inspection.problems) + formatSummary(inspection));
  session.exitWith(exitCodeOf(inspection.problems));
}

export function addCheck(program: Command, session: Session): void {
  const command = program.command("check").description("find mistakes in a template, and with data, in its names too");
  addTemplateFlags(addDataFlags(command))
    .option("--json", "print the tags and problems as JSON")
    .option("--fix", "make every safe fix, and report what remains")
    .option("--out <file>", "where --fix writes the template")
    .option("--formatting", "check for ScopeStack's formatting switch being on (default: as the tags suggest)")
    .option("--no-formatting", "check for that switch being off")
    .option("--no-scopestack", "leave out what would fail only in ScopeStack")
    .action((file: string, flags: CheckFlags) => checkFile(file, flags, session));
}
