// Runs the host contract and the probes in the Word at hand. The report holds nothing but their own words, since they
// run only in a blank document.
import { messageOf } from "../../../ooxml/errors.js";
import { Package } from "../../../ooxml/package.js";
import { Bench } from "../../contract/bench.js";
import { contract } from "../../contract/index.js";
import type { DocumentHost } from "../../host.js";
import { forgetKept, listKept } from "../../template-store.js";
import { checkAccess } from "../access.js";
import { mainStoriesOf, modelOf } from "../model/document.js";
import { keyOfStory } from "../model/story.js";
import { codeOf, documentName, supports } from "../office.js";
import { probes } from "./probes.js";

export interface Finding {
  name: string;
  /** A probe has no right answer, so it is "observed". */
  result: "passed" | "failed" | "observed";
  detail?: string;
  milliseconds: number;
}

const steps: { name: string; run(bench: Bench): Promise<string | void> }[] = [...contract, ...probes];
export const STEP_COUNT = steps.length;

/** Why the self-test cannot run in this document, if it cannot. */
export async function obstacleToSelfTest(host: DocumentHost): Promise<string | undefined> {
  const model = modelOf(Package.open(await host.read()));
  if (mainStoriesOf(model).some(keyOfStory) || (await host.state()).kind !== "template") {
    return "The self-test writes in the document, so it runs only in an empty one. Open Tagwright in a new blank document.";
  }
  const { refusal, tracking } = await checkAccess(model);
  return refusal?.message ?? (tracking && "Turn off Track Changes first.");
}

/** Leaves the document blank. */
export async function runSelfTest(
  host: DocumentHost,
  report: (finding: Finding) => void,
  signal?: AbortSignal,
): Promise<void> {
  const obstacle = await obstacleToSelfTest(host);
  if (obstacle) throw new Error(obstacle);
  const bench = new Bench(host);
  const keptIds = async (): Promise<string[]> => (await listKept().catch(() => [])).map(({ id }) => id);
  const usersOwn = new Set(await keptIds());
  for (const { name, run } of steps) {
    if (signal?.aborted) return;
    const start = performance.now();
    const finding = await run(bench).then(
      (detail) => (detail ? { result: "observed" as const, detail } : { result: "passed" as const }),
      (error: unknown) => ({
        result: "failed" as const,
        detail: [codeOf(error), messageOf(error)].filter(Boolean).join(": "),
      }),
    );
    report({ name, ...finding, milliseconds: Math.round(performance.now() - start) });
    await bench.clear();
    for (const kept of await listKept().catch(() => [])) {
      // Another window may save a real template meanwhile.
      if (!usersOwn.has(kept.id) && kept.fileName === documentName()) await forgetKept(kept.id);
    }
  }
}

function highest(set: "WordApi" | "WordApiDesktop" | "WordApiOnline"): string {
  const versions = Array.from({ length: 15 }, (_, minor) => `1.${minor + 1}`);
  return `${set} ${versions.findLast((version) => supports(set, version)) ?? "none"}`;
}

export function reportOf(findings: readonly Finding[], browser: string): string {
  const { platform, version } = Office.context.diagnostics;
  const lines = findings.map(
    ({ name, result, detail, milliseconds }) => `${result}: ${name}${detail ? `: ${detail}` : ""} (${milliseconds} ms)`,
  );
  return [
    `Tagwright self-test, ${findings.length} of ${STEP_COUNT} steps`,
    `Word ${version} on ${platform}`,
    (["WordApi", "WordApiDesktop", "WordApiOnline"] as const).map(highest).join(", "),
    browser,
    "",
    ...lines,
  ].join("\n");
}
