import type { Command } from "commander";
import { convertMailMerge } from "../scopestack/mail-merge/index.js";
import { counted } from "../template/words.js";
import { protectInputs, readInput } from "./files.js";
import { formatProblems } from "./report.js";
import type { Session } from "./terminal.js";
import { writeDocument } from "./write-document.js";

async function convertFile(file: string, out: string, session: Session): Promise<void> {
  const { print, warn } = session;
  await protectInputs(out, file);
  const { document, converted, left, usesFormatting, problems } = await convertMailMerge(await readInput(file));
  await writeDocument(out, document, session);
  print(formatProblems(problems));
  if (converted + left === 0) print(`${file} has no Mail Merge fields, so nothing was changed.\n`);
  else
    print(
      `${counted(converted, "field")} converted, ${left} left. Run "tagwright check" on the result with a project's data.\n`,
    );
  if (usesFormatting) print('Publish it with "Formatting for Tag Templates" on, since it formats money or dates.\n');
  warn(`Wrote ${out}\n`);
}

export function addConvert(program: Command, session: Session): void {
  program
    .command("convert")
    .description("turn a Mail Merge template into a tag template")
    .argument("<template>", "a Word file with MERGEFIELDs")
    .requiredOption("--out <file>", "the template to write")
    .action((file: string, { out }: { out: string }) => convertFile(file, out, session));
}
