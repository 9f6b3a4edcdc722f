import type { Command } from "commander";
import { inspect, TemplateError, type Problem } from "../node.js";
import { addDataFlags, loadData, type DataFlags } from "./data-flags.js";
import { readInput } from "./files.js";
import { exitCodeOf, formatJson, formatProblems, formatSummary } from "./report.js";
import { addTemplateFlags, templateOptionsOf, type TemplateFlags } from "./template-flags.js";
import type { Session } from "./terminal.js";

interface CheckFlags extends TemplateFlags, DataFlags {
  json?: boolean;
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

async function checkFile(file: string, flags: CheckFlags, session: Session): Promise<void> {
  const template = await readInput(file);
  const { data, problems: dataProblems } = await dataOrProblems(flags, session);
  const found = await inspect(template, { ...templateOptionsOf(flags), data });
  const inspection = { ...found, problems: [...dataProblems, ...found.problems] };
  session.print(flags.json ? formatJson(inspection) : formatProblems(inspection.problems) + formatSummary(inspection));
  session.exitWith(exitCodeOf(inspection.problems));
}

export function addCheck(program: Command, session: Session): void {
  const command = program.command("check").description("find mistakes in a template, and with data, in its names too");
  addTemplateFlags(addDataFlags(command))
    .option("--json", "print the tags and problems as JSON")
    .action((file: string, flags: CheckFlags) => checkFile(file, flags, session));
}
