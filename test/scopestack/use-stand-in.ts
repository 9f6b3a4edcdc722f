import { onTestFinished } from "vitest";
import { createClient, fixedToken } from "../../src/scopestack/api/index.js";
import { startStandIn } from "../support/scopestack-stand-in.js";

export const quickTiming = { retryDelaysMs: [1, 1, 1], pollIntervalMs: 1 };

/** A stand-in that lasts as long as the test. */
export async function useStandIn(options = {}) {
  const standIn = await startStandIn(options);
  onTestFinished(standIn.close);
  return standIn;
}

export async function connect(options = {}, timing = {}) {
  const standIn = await useStandIn(options);
  const tokens = fixedToken(standIn.token, "Get another.");
  return { standIn, client: createClient({ apiUrl: standIn.url, tokens, timing: { ...quickTiming, ...timing } }) };
}

/** Bytes that start as a zip file does. */
export const zipLike = (text: string) => new TextEncoder().encode(`PK${text}`);
