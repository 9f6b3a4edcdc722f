import type { WriteOptions } from "../../host/host.js";
import type { RenderResult } from "../../library/render.js";
import { fileNameFor } from "../../scopestack/file-name.js";
import { isError, type Problem } from "../../template/problem.js";
import { counted } from "../../template/words.js";
import type { DataSource } from "../data/source.js";
import { callEngine } from "../engine/index.js";
import { finishOptionsOf } from "../finishing/options.js";
import { NeedsConsent, type Task } from "../state/activity.js";
import { useData } from "../state/data.js";
import { renderOptionsOf } from "../state/engine-options.js";
import { useHost } from "../state/host.js";
import { useSettings } from "../state/settings.js";
import { DONE } from "./template-tasks.js";

/** The part of the progress bar that filling in takes when writing to the document follows. */
const FILLING_SHARE = 0.3;

/** Made-up figures must never pass for a project's own. */
const labelOf = ({ kind, name }: DataSource): string => (kind === "sample" ? `${name} (sample)` : name);

const MISTAKES = "template-mistakes";
const MISTAKES_NAMED = 3;

/** A misspelt name does not stop a document from being made. It leaves a blank in it. */
function askAboutMistakes(problems: Problem[], consent: readonly string[]): void {
  const errors = problems.filter(isError);
  if (errors.length === 0 || consent.includes(MISTAKES)) return;
  const opening = `The template has ${counted(errors.length, "error")} with this project, so something will be missing or wrong in the document.`;
  const messages = [opening, ...errors.slice(0, MISTAKES_NAMED).map(({ message }) => message)];
  throw new NeedsConsent(messages.map((message) => ({ code: MISTAKES, message })));
}

/** The two ways to generate. Each starts from the template and from the project as it is now. */
export function useGeneration(): { inPlace: Task; asNew: Task } {
  const host = useHost();
  const { fetchLatest } = useData();
  const { settings } = useSettings();

  async function prepare(
    { consent, signal, onProgress }: Required<WriteOptions>,
    share: number,
  ): Promise<{ source: DataSource; fill(template: Uint8Array): Promise<RenderResult> }> {
    const options = { ...renderOptionsOf(settings), finish: await finishOptionsOf(host) };
    onProgress("Fetching the project", 0);
    const source = await fetchLatest(signal);
    const report = (fraction: number): void => onProgress("Filling in the tags", fraction * share);
    return {
      source,
      async fill(template) {
        report(0);
        const input = { template, data: source.data, options };
        const { document, problems } = await callEngine("generate", input, { signal, onProgress: report });
        askAboutMistakes(problems, consent);
        return { document, problems };
      },
    };
  }

  const asNew: Task = {
    doing: "Generating",
    done: host.capabilities.opensDocuments ? "Generated as a new document" : "Generated and downloaded",
    failed: "The new document was not generated",
    proceed: "Generate anyway",
    async run(options) {
      const { source, fill } = await prepare(options, 1);
      const { document, problems } = await fill(await host.readTemplate());
      await host.openAsNew(
        await callEngine("withoutSettings", document, { signal: options.signal }),
        fileNameFor(labelOf(source)),
      );
      return { ...DONE, problems };
    },
  };

  const inPlace: Task = {
    doing: "Generating",
    failed: "The document was not generated",
    proceed: "Generate here",
    alternative: { label: "Generate as a new document", task: asNew },
    async run(options) {
      const { source, fill } = await prepare(options, FILLING_SHARE);
      let problems: Problem[] = [];
      const make = async (template: Uint8Array): Promise<RenderResult> => {
        const result = await fill(template);
        problems = result.problems;
        return result;
      };
      const onProgress = (step: string, fraction: number): void =>
        options.onProgress(step, FILLING_SHARE + fraction * (1 - FILLING_SHARE));
      const outcome = await host.write({ kind: "generated", label: labelOf(source), make }, { ...options, onProgress });
      return { ...outcome, problems };
    },
  };

  return { inPlace, asNew };
}
