import { isRecord } from "../../template/filters/values.js";
import type { Problem } from "../../template/problem.js";
import { currentPathOf } from "./names.js";

/** Data of a user's own may well have a "client_name" or two such names. */
const LEAST_V1_NAMES = 5;

/** With V1 data, V1 names seem right, and would all come out blank in a tag template. */
export function v1Data(data: unknown): Problem[] {
  if (!isRecord(data) || isRecord(data.project)) return [];
  if (Object.keys(data).filter((name) => currentPathOf([name])).length < LEAST_V1_NAMES) return [];
  const message =
    "This is ScopeStack's V1 merge data, and tag templates get V2, whose names differ; check with V2 data.";
  return [{ code: "v1-data", severity: "warning", message, location: { part: "" } }];
}
