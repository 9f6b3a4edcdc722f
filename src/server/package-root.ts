import { existsSync } from "node:fs";
import path from "node:path";

/** The folder that holds package.json, whether this file runs from src/ or from dist/lib/. */
export function packageRoot(): string {
  const fromSource = path.resolve(import.meta.dirname, "../..");
  return existsSync(path.join(fromSource, "package.json")) ? fromSource : path.dirname(fromSource);
}
