import { FileError, messageOf } from "../ooxml/errors.js";
import { Package } from "../ooxml/package.js";
import {
  computeMember,
  currencyOf,
  type Uniqueness,
  uniqueness,
  uniquenessNames,
} from "../scopestack/formatting/index.js";
import { Environment } from "../template/environment.js";
import { filterNames } from "../template/filters/index.js";
import { describe, isRecord } from "../template/filters/values.js";
import { parseTemplate } from "../template/parse.js";
import { isError, TemplateError } from "../template/problem.js";
import { rootScope, type Scope } from "../template/scope.js";
import { loadSyntax, syntaxNames } from "../template/syntax/index.js";
import type { Template } from "../template/tree.js";
import type { TemplateOptions } from "./options.js";

const DEFAULT_LOCALE = "en-US";

/** An error that belongs to no place in the template. */
export function refusal(code: string, message: string, part = ""): TemplateError {
  return new TemplateError([{ code, severity: "error", message, location: { part } }]);
}

/** Runs `work`, so that a file that cannot be read or written fails as a template does. */
export async function withFileProblems<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof FileError ? refusal(error.code, error.message, error.part) : error;
  }
}

export function openDocument(bytes: Uint8Array | ArrayBuffer): Package {
  if (ArrayBuffer.isView(bytes)) return Package.open(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (bytes instanceof ArrayBuffer) return Package.open(new Uint8Array(bytes));
  const given = (bytes as unknown) instanceof Blob ? "a Blob; pass its arrayBuffer()" : describe(bytes);
  throw refusal("not-a-document", `The template must be the bytes of a .docx file, but is ${given}.`);
}

export async function openTemplate(
  bytes: Uint8Array,
  options: TemplateOptions & { signal?: AbortSignal },
): Promise<{ docx: Package; template: Template }> {
  const { syntax = "default", delimiters, sectionMarks, filters = {}, locale = DEFAULT_LOCALE } = options;
  if (!syntaxNames.includes(syntax)) {
    throw refusal("bad-option", `There is no syntax ${describe(syntax)}; choose from ${syntaxNames.join(", ")}.`);
  }
  const isMark = (mark: unknown): boolean => typeof mark === "string" && mark.trim() !== "";
  if (sectionMarks && ![sectionMarks.open, sectionMarks.close].every(isMark)) {
    throw refusal("bad-option", 'The section marks must be two pieces of text, such as { open: ">>", close: "<<" }.');
  }
  if (delimiters && ![delimiters.start, delimiters.end].every(isMark)) {
    throw refusal("bad-option", 'The delimiters must be two pieces of text, such as { start: "<<", end: ">>" }.');
  }
  const frontEnd = await loadSyntax(syntax, {
    ...options,
    locale,
    filterNames: [...filterNames, ...Object.keys(filters)],
  });
  const docx = openDocument(bytes);
  return { docx, template: parseTemplate(docx, frontEnd) };
}

/** The data to render with. A syntax may ask for it, as "docx-templates" does with a QUERY. */
export async function dataFor({ syntax, problems }: Template, given: unknown): Promise<unknown> {
  if (problems.some(isError)) throw new TemplateError(problems);
  try {
    return syntax.prepare ? await syntax.prepare(given) : given;
  } catch (error) {
    throw refusal("bad-data", `The data could not be loaded: ${messageOf(error)}`);
  }
}

/** The outermost scope: the data, with our filters and what ScopeStack adds when it renders. */
export function scopeOf(data: unknown, { filters, locale = DEFAULT_LOCALE }: TemplateOptions): Scope {
  if (!isRecord(data)) {
    throw refusal("bad-data", `The data must be an object, such as { "name": "Ada" }, but is ${describe(data)}.`);
  }
  const settings = { locale, currency: currencyOf(data) };
  const tallies = new WeakMap<readonly unknown[], Uniqueness[]>();
  const computeItemMember = (list: readonly unknown[], index: number, name: string): unknown => {
    if (!uniquenessNames.has(name)) return undefined;
    if (!tallies.has(list)) tallies.set(list, uniqueness(list));
    return tallies.get(list)?.[index]?.[name as keyof Uniqueness];
  };
  const supplied = {
    computeItemMember,
    computeMember: (value: unknown, name: string) => computeMember(value, name, settings),
  };
  try {
    return rootScope(data, new Environment({ ...settings, ...supplied, filters }));
  } catch (error) {
    throw refusal("bad-option", messageOf(error));
  }
}
