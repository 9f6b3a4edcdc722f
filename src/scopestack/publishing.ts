// The rules for sending a template to ScopeStack, where a whole account will generate from it.
import { isError, type Problem } from "../template/problem.js";
import type { StoredTemplate } from "./api/index.js";

export interface Candidate {
  /** The document holds generated output, in whole or in part. */
  isGenerated: boolean;
  /** It was converted from Mail Merge, and the original is still stored inside the file. */
  holdsOriginal: boolean;
  /** The tags are in the syntax and the braces that ScopeStack reads. */
  usesScopeStackSyntax: boolean;
  tagCount: number;
  problems: Problem[];
}

/** Why a document may not be published, with what to do. Undefined when it may. */
export function refusalToPublish(candidate: Candidate): string | undefined {
  const errors = candidate.problems.filter(isError).length;
  if (candidate.isGenerated)
    return "The document holds generated output, with a client's data. Restore the template first.";
  if (candidate.holdsOriginal)
    return "The Mail Merge original is still inside the file, and would reach every client. Keep the conversion first.";
  if (!candidate.usesScopeStackSyntax)
    return "ScopeStack reads only its own tags in single braces. Change the syntax in Settings.";
  if (errors > 0)
    return `The template has ${errors === 1 ? "an error" : `${errors} errors`}. Put that right in Tags first.`;
  // A finished statement of work has lost every other sign that it was generated.
  if (candidate.tagCount === 0)
    return "The document has no tags, so every project would get the same text. Open a template, or insert a tag.";
  return undefined;
}

const sameName = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** Why a new template cannot have this name. ScopeStack allows twins, but nobody could tell them apart. */
export function refusalOfName(name: string, existing: StoredTemplate[]): string | undefined {
  if (name.trim() === "") return "Give the template a name.";
  if (!existing.some((template) => sameName(template.name, name))) return undefined;
  return "A template has this name already. Choose another name, or replace that template.";
}

/** The name under which a replaced template's old file is kept. */
export function keptNameFor(name: string, now: Date): string {
  return `${name} (replaced ${now.toISOString().slice(0, 19).replace("T", " ")} UTC)`;
}
