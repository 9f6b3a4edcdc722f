import { FinishError, type FinishOptions } from "../finish/options.js";
import type { Package } from "../ooxml/package.js";
import { type Problem, TemplateError } from "../template/problem.js";

/** Refuses options with any wrong value, and names them all. */
export async function checkFinish(options: unknown): Promise<void> {
  const errors = (await import("../finish/validate.js")).finishErrors(options);
  if (errors.length > 0) throw badOptions(errors);
}

export async function finishDocument(docx: Package, options: FinishOptions, signal?: AbortSignal): Promise<Problem[]> {
  const { applyFinish } = await import("../finish/index.js");
  try {
    const notes = await applyFinish(docx, options, signal);
    return notes.map((message) => ({ code: "text-not-found", severity: "info", message, location: { part: "" } }));
  } catch (error) {
    throw error instanceof FinishError ? badOptions([error]) : error;
  }
}

function badOptions(errors: readonly FinishError[]): TemplateError {
  return new TemplateError(
    errors.map(({ message }) => ({ code: "bad-option", severity: "error", message, location: { part: "" } })),
  );
}
