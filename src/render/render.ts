import { storiesOf } from "../ooxml/parts.js";
import type { Package } from "../ooxml/package.js";
import { repairIdentities } from "../ooxml/repair/identities.js";
import { repairNotes } from "../ooxml/repair/notes.js";
import { removeUnusedRelationships } from "../ooxml/repair/relationships.js";
import { repairStructure } from "../ooxml/repair/structure.js";
import { inDocumentOrder } from "../template/parse.js";
import { type Problem, TemplateError } from "../template/problem.js";
import type { Scope } from "../template/scope.js";
import type { Template, TemplatePart } from "../template/tree.js";
import { separateCharts } from "./chart/copies.js";
import { fitColumns } from "./columns.js";
import { compilePart } from "./compile/compile.js";
import { fill, type LoopItem } from "./fill.js";
import { Job } from "./job.js";
import { PartOutput } from "./output.js";
import type { RenderSettings } from "./settings.js";
import { placeBreaks } from "./sites/break-markers.js";
import { fillSites } from "./sites/sites.js";

/** The share of the whole that filling takes. Placing content and compressing take the rest. */
const FILLING = 0.6;

/** Fills the package from a sound template and returns the warnings. With any error it throws a `TemplateError` that holds them all. */
export async function renderTemplate(
  docx: Package,
  template: Template,
  scope: Scope,
  settings: RenderSettings & { restartLists?: boolean },
): Promise<Problem[]> {
  const job = new Job(docx, scope.environment, settings);
  const stories = storiesOf(docx).map(({ part }) => part);
  const total = template.parts.reduce((sum, { tags }) => sum + tags.length, 0);
  const reshaped: TemplatePart[] = [];
  let done = 0;

  for (const part of template.parts) {
    const onProgress = (fraction: number): Promise<void> =>
      job.checkpoint((FILLING * (done + fraction * part.tags.length)) / total);
    const output = new PartOutput(job, part.name);
    const items: LoopItem[] | undefined = settings.restartLists ? [] : undefined;
    let filled = await fill(compilePart(part), scope, output, job, onProgress, items);
    if (items?.length) filled = (await import("./restart-lists.js")).restartLists(filled, part.name, items, job);
    filled = fitColumns(filled, part.name);
    const isStory = stories.includes(part.name);
    const xml = await fillSites(filled, part.name, output.sites, job);
    docx.set(part.name, isStory ? repairStructure(placeBreaks(xml, part.name)) : xml);
    if (isStory && (output.sites.length > 0 || part.vanishing.length > 0 || part.tags.some(mayReshape)))
      reshaped.push(part);
    await onProgress(1);
    done += part.tags.length;
  }

  if (job.report.hasError) throw new TemplateError(problemsOf(template, job));
  job.end();
  if (template.syntax.fillsBoundControls) (await import("./bound-controls.js")).fillBoundControls(docx, scope.value);
  for (const { name } of reshaped) separateCharts(docx, name);
  const body = reshaped.find(({ name }) => name === docx.mainPart);
  repairIdentities(docx, [...reshaped.map(({ name }) => name), ...(body ? repairNotes(docx, body.root.source) : [])]);
  for (const { name, root } of reshaped) removeUnusedRelationships(docx, name, root.source, docx.text(name));
  return problemsOf(template, job);
}

/** A typed value changes only text, unless it turns out to be content. */
function mayReshape({ command, place }: TemplatePart["tags"][number]): boolean {
  return command.kind === "open" || place.kind !== "text";
}

function problemsOf(template: Template, job: Job): Problem[] {
  return inDocumentOrder([...template.problems, ...job.report.problems], template.parts);
}
