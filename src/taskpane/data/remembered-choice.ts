// Each ribbon button loads the pane afresh. Without this, the next Generate would quietly use the sample's numbers.
import { type Choice, SAMPLE } from "./source.js";

const KEY = "tagwright.data-source";
const VERSION = 1;

function stored(): { version?: unknown; choice?: Choice } | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function recallChoice(): Choice {
  const { version, choice } = stored() ?? {};
  return version === VERSION && (choice?.kind === "file" || choice?.kind === "scopestack") ? choice : SAMPLE;
}

/** Kept until the pane's window closes. Of a ScopeStack project only the id and names are kept. */
export function rememberChoice(choice: Choice): void {
  if ((stored()?.version ?? VERSION) !== VERSION) return;
  if (!store(choice) && choice.kind === "file") store({ kind: "file", name: choice.name });
}

function store(choice: Choice): boolean {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, choice }));
    return true;
  } catch {
    return false;
  }
}
