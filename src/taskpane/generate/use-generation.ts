import type { WriteOptions } from "../../host/host.js";
import type { RenderResult } from "../../library/render.js";
import { fileNameFor } from "../../scopestack/file-name.js";
import { type Problem } from "../../template/problem.js";
import type { DataSource } from "../data/source.js";
import { callEngine } from "../engine/index.js";
import { finishOptionsOf } from "../finishing/options.js";
import { storeOf } from "../finishing/store.js";
import { type Task } from "../state/activity.js";
import { useData } from "../state/data.js";
import { renderOptionsOf } from "../state/engine-options.js";
import { useHost } from "../state/host.js";
import { useSettings } from "../state/settings.js";
import { askAboutEdits, askAboutMistakes, askAboutSample, labelOf } from "./questions.js";
import { DONE } from "./template-tasks.js";

/** The part of the progress bar that filling in takes when writing to the document follows. */
const FILLING_SHARE = 0.3;

const NO_TAGS =
  "This document has no tags to fill in. If it was generated and finished, open its template; Word’s pane keeps a copy under More > Diagnostics.";

/** The two ways to generate. Each starts from the template and from the project as it is now. */
export function useGeneration(): { inPlace: Task; asNew: Task } {
  const host = useHost();
  const { fetchLatest } = useData();
  const { latest: latestSettings } = useSettings();

  async function prepare(
    { consent, signal, onProgress }: Required<WriteOptions>,
    share: number,
  ): Promise<{ source: DataSource; fill(template: Uint8Array): Promise<RenderResult> }> {
    const options = { ...renderOptionsOf(latestSettings()), finish: await finishOptionsOf(host) };
    onProgress("Fetching the project", 0);
    const source = await fetchLatest(signal);
    const report = (fraction: number): void => onProgress("Filling in the tags", fraction * share);
    return {
      source,
      async fill(template) {
        report(0);
        const input = { template, data: source.data, options };
        const { document, problems } = await callEngine("generate", input, { signal, onProgress: report });
        // A finished document would keep its old figures under the new project's name.
        if (problems.some(({ code }) => code === "no-tags")) throw new Error(NO_TAGS);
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
      await askAboutEdits(host, options.consent);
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
      await askAboutSample(host, source, options.consent);
      let problems: Problem[] = [];
      const make = async (template: Uint8Array): Promise<RenderResult> => {
        const result = await fill(template);
        problems = result.problems;
        return result;
      };
      const onProgress = (step: string, fraction: number): void =>
        options.onProgress(step, FILLING_SHARE + fraction * (1 - FILLING_SHARE));
      const outcome = await host.write({ kind: "generated", label: labelOf(source), make }, { ...options, onProgress });
      if (outcome.status === "done") storeOf(host).markApplied();
      return { ...outcome, problems };
    },
  };

  return { inPlace, asNew };
}
