import type { Command } from "commander";
import { secondLook } from "../library/second-look.js";
import { render } from "../node.js";
import { directFiles } from "../scopestack/files/index.js";
import { addDataFlags, apiUrlOf, loadData, type DataFlags } from "./data-flags.js";
import { protectInputs, readInput } from "./files.js";
import { addFinishFlags, finishFromFlags, type FinishFlags } from "./finish-flags.js";
import { formatProblems } from "./report.js";
import { addTemplateFlags, templateOptionsOf, type TemplateFlags } from "./template-flags.js";
import type { Session } from "./terminal.js";
import { writeDocument } from "./write-document.js";

interface RenderFlags extends TemplateFlags, DataFlags, FinishFlags {
  out: string;
  fetchImages: boolean;
}

async function renderFile(file: string, flags: RenderFlags, session: Session): Promise<void> {
  const { env, warn } = session;
  await protectInputs(flags.out, file, flags.data);
  const template = await readInput(file);
  const finish = await finishFromFlags(flags, env);
  const data = await loadData(flags, env);
  if (!data) throw new Error("Give the data with --data FILE or --project ID.");
  const { document, problems } = await render(template, data, {
    ...templateOptionsOf(flags),
    finish,
    loadImage: flags.fetchImages ? directFiles(apiUrlOf(env)) : undefined,
  });
  const doubts = await secondLook(template, data, templateOptionsOf(flags), problems);
  await writeDocument(flags.out, document, session);
  const warnings = [...problems, ...doubts.map((doubt) => ({ ...doubt, severity: "warning" as const }))];
  warn(`${formatProblems(warnings)}Wrote ${flags.out}\n`);
}

export function addRender(program: Command, session: Session): void {
  const command = program.command("render").description("fill a template with data");
  addTemplateFlags(addDataFlags(command))
    .requiredOption("--out <file>", "the document to write")
    .option("--no-fetch-images", "do not fetch images that the data gives as https addresses")
    .action((file: string, flags: RenderFlags) => renderFile(file, flags, session));
  addFinishFlags(command);
}
