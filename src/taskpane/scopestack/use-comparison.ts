import { useState } from "react";
import type { ScopeStackClient, StoredTemplate } from "../../scopestack/api/index.js";
import type { Difference } from "../../scopestack/compare.js";
import { callEngine } from "../engine/index.js";
import { useSettings } from "../state/settings.js";
import type { ProjectName } from "./recent-projects.js";
import { useAttempt } from "./use-attempt.js";

export interface Comparison {
  step?: string;
  error?: string;
  result?: { projectName: string; differences: Difference[] };
  start(project: ProjectName): void;
  clear(): void;
}

/** Generates a stored template here and in ScopeStack. It runs only when asked, since it adds a document to the project. */
export function useComparison(client: ScopeStackClient, template: StoredTemplate): Comparison {
  const { locale } = useSettings().settings;
  const attempt = useAttempt<void>();
  const [step, setStep] = useState<string>();
  const [result, setResult] = useState<Comparison["result"]>();

  async function compare({ id, name }: ProjectName, signal: AbortSignal): Promise<void> {
    setStep("Generating with Tagwright");
    const [file, data] = await Promise.all([
      client.templates.download(template, signal),
      client.projects.mergeData(id, signal),
    ]);
    const { document: ours } = await callEngine("render", { template: file, data, options: { locale } }, { signal });
    setStep("Waiting for ScopeStack");
    const theirs = await client.generate({ projectId: id, templateId: template.id, signal });
    setResult({ projectName: name, differences: await callEngine("compare", { ours, theirs }, { signal }) });
  }

  function begin(work: (signal: AbortSignal) => Promise<void>): void {
    setStep(undefined);
    setResult(undefined);
    attempt.start(undefined, work);
  }

  return {
    step: attempt.pending ? step : undefined,
    error: attempt.error,
    result,
    start: (project) => begin((signal) => compare(project, signal)),
    clear: () => begin(() => Promise.resolve()),
  };
}
