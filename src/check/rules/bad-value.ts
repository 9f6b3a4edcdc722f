import type { Rule } from "../rule.js";

/** A value that a filter or a wrapper refuses, and a calculation with no answer. */
export const badValue: Rule = ({ tag, context, outcome, isScopeInDoubt }) => {
  if (!context || !outcome || isScopeInDoubt) return undefined;
  if (outcome.error !== undefined) {
    const cause = outcome.error.replace(/\.$/, "");
    return context.isShown
      ? { code: "bad-value", severity: "error", reason: `cannot be filled: ${cause}` }
      : { code: "bad-value", severity: "warning", reason: `could not be filled if its section were shown: ${cause}` };
  }
  // A section that is not shown is often there to keep a divisor from being zero.
  if (!context.isShown) return undefined;
  const failed = outcome.values.find((value) => typeof value === "number" && !Number.isFinite(value));
  if (failed === undefined || tag.command.kind !== "value") return undefined;
  const reason = `prints "${String(failed)}", because its calculation has no answer; look for text used as a number, or a division by zero`;
  return { code: "not-a-number", severity: "warning", reason };
};
