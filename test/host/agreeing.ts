import type { WriteOptions, WriteOutcome } from "../../src/host/host.js";

/** Runs a write as a user would who says yes to every question. */
export async function agreeing(write: (options: WriteOptions) => Promise<WriteOutcome>, consent: string[] = []) {
  const outcome = await write({ consent });
  const asked = outcome.status === "needs-consent" ? outcome.reasons.map(({ code }) => code) : [];
  return asked.every((code) => consent.includes(code)) ? outcome : agreeing(write, [...consent, ...asked]);
}
