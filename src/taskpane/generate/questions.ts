// What the user must agree to before a document is generated. Each throws the question, unless it has been answered.
import type { DocumentHost } from "../../host/host.js";
import { isError, type Problem } from "../../template/problem.js";
import { counted } from "../../template/words.js";
import type { DataSource } from "../data/source.js";
import { NeedsConsent } from "../state/activity.js";

const MISTAKES_NAMED = 3;
const SAMPLE_MARK = " (sample)";

/** Made-up figures must never pass for a project's own. */
export const labelOf = ({ kind, name }: DataSource): string => (kind === "sample" ? name + SAMPLE_MARK : name);

function ask(consent: readonly string[], code: string, ...messages: string[]): void {
  if (!consent.includes(code)) throw new NeedsConsent(messages.map((message) => ({ code, message })));
}

/** A misspelt name does not stop a document from being made. It leaves a blank in it. */
export function askAboutMistakes(problems: Problem[], consent: readonly string[]): void {
  const errors = problems.filter(isError).map(({ message }) => message);
  const opening = `The template has ${counted(errors.length, "error")} with this project, so something will be missing or wrong in the document.`;
  if (errors.length > 0) ask(consent, "template-mistakes", opening, ...errors.slice(0, MISTAKES_NAMED));
}

/** The pane starts on the sample each time it is opened. */
export async function askAboutSample(
  host: DocumentHost,
  source: DataSource,
  consent: readonly string[],
): Promise<void> {
  const state = source.kind === "sample" ? await host.state() : undefined;
  if (state?.kind !== "generated" || state.label.endsWith(SAMPLE_MARK)) return;
  const message = `The sample’s made-up figures will replace those from ${state.label}. To use a real project, cancel and press Change.`;
  ask(consent, "sample-data", message);
}

export async function askAboutEdits(host: DocumentHost, consent: readonly string[]): Promise<void> {
  const message =
    "You have edited this document. The new one is made from the template, so it will not have your edits.";
  if (await host.isEdited()) ask(consent, "edits-left-out", message);
}
