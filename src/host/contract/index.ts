import type { Check } from "./bench.js";
import { editingChecks } from "./editing.js";
import { writingChecks } from "./writing.js";

/** What every `DocumentHost` must do. */
export const contract: readonly Check[] = [...writingChecks, ...editingChecks];
