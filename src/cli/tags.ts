import type { Command } from "commander";
import { inspect, type TagInfo } from "../node.js";
import { isError } from "../template/problem.js";
import { readInput } from "./files.js";
import { exitCodeOf, formatJson, formatProblems, oneLine } from "./report.js";
import { addTemplateFlags, templateOptionsOf, type TemplateFlags } from "./template-flags.js";
import type { Session } from "./terminal.js";

interface TagsFlags extends TemplateFlags {
  json?: boolean;
}

const TAG_COLUMN = 60;

function formatTag({ text, depth, location }: TagInfo): string {
  return `${oneLine("  ".repeat(depth) + text).padEnd(TAG_COLUMN)}  ${oneLine(location.label ?? location.part)}\n`;
}

async function listTags(file: string, flags: TagsFlags, { print, warn, exitWith }: Session): Promise<void> {
  const inspection = await inspect(await readInput(file), templateOptionsOf(flags));
  const errors = inspection.problems.filter(isError);
  if (flags.json) print(formatJson(inspection));
  else {
    print(inspection.tags.map(formatTag).join(""));
    warn(inspection.tags.length + errors.length > 0 ? formatProblems(errors) : `${file} has no tags.\n`);
  }
  exitWith(exitCodeOf(errors));
}

export function addTags(program: Command, session: Session): void {
  addTemplateFlags(program.command("tags").description("list a template's tags"))
    .option("--json", "print the tags and problems as JSON")
    .action((file: string, flags: TagsFlags) => listTags(file, flags, session));
}
