import { type Check, checkTemplate } from "../check/check.js";
import type { Package } from "../ooxml/package.js";
import { isError, keyOf, type Location, type Problem, TemplateError } from "../template/problem.js";
import type { SyntaxName } from "../template/syntax/index.js";
import { suggestSyntax } from "../template/syntax/suggest.js";
import type { Scope } from "../template/scope.js";
import type { Tag, Template, TemplateNode } from "../template/tree.js";
import { dataFor, openTemplate, scopeOf, withFileProblems } from "./open.js";
import type { RenderOptions, TemplateOptions } from "./options.js";

export interface InspectOptions extends TemplateOptions {
  /** With data, names and values are checked too. */
  data?: object;
  /** Also report what would not work in ScopeStack. The default is true; it applies only to the default syntax. */
  forScopeStack?: boolean;
  /** ScopeStack's formatting switch. When unset, it is taken as on if a tag uses a wrapper such as `.to_currency`. */
  formatting?: boolean;
  /** As for `render`. Without it, a `_type` of your own is reported as unknown. */
  contentTypes?: RenderOptions["contentTypes"];
}

/** A tag, as listed. A section is listed once, by its opening tag. */
export interface TagInfo {
  /** As typed, with its braces. */
  text: string;
  kind: "value" | "html" | "image" | "rawXml" | "section" | "inverted" | "statement" | "invalid" | (string & {});
  expression: string;
  location: Location;
  /** How many sections it is inside. The list is in document order, so each section is followed by its tags. */
  depth: number;
  /** Where a section is closed. */
  end?: Location;
  /**
   * With data, the value as one short line. In a loop it is the first that is not blank, so "" means that the tag always
   * comes out empty. Absent when the data never leads to the tag.
   */
  value?: string;
  /** With data, how many times a section's content is in the generated document. */
  count?: number;
  /** With data, true for a section that repeats for the items of a list. */
  isLoop?: boolean;
}

export interface Inspection {
  tags: TagInfo[];
  problems: Problem[];
  /** The formatting switch that the tags were checked for: the option, or what the tags suggest. */
  formatting: boolean;
  /** When no syntax was chosen, and the template is plainly written in another. */
  suggestedSyntax?: SyntaxName;
}

/** Lists and checks a template's tags. A faulty or unreadable template is reported in `problems`, not thrown. */
export async function inspect(template: Uint8Array, options: InspectOptions = {}): Promise<Inspection> {
  try {
    return await withFileProblems(async () => {
      const { docx, template: tree } = await openTemplate(template, options);
      const { problems, readings, formatting, hasContent } = check(docx, tree, options);
      const tags = tree.parts.flatMap(({ nodes }) => list(nodes, 0, readings));
      const suggestedSyntax = options.syntax ? undefined : suggestSyntax(docx);
      const needsTrial = hasContent || (tree.syntax.prepare !== undefined && options.data !== undefined);
      const all = problems.concat(needsTrial ? besides(problems, await problemsOfTrial(docx, tree, options)) : []);
      return { tags, problems: all, formatting, ...(suggestedSyntax && { suggestedSyntax }) };
    });
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { tags: [], problems: error.problems, formatting: options.formatting ?? false };
  }
}

/** Data that cannot be used is one more problem, and the template is checked without it. */
export function check(docx: Package, template: Template, options: InspectOptions): Check {
  const { data, forScopeStack, formatting } = options;
  let root: Scope | undefined;
  let refused: Problem[] = [];
  try {
    // A resolver is asked for its data in the trial.
    const isResolver = template.syntax.prepare !== undefined && typeof data === "function";
    if (data !== undefined && !isResolver) root = scopeOf(data, options);
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    refused = error.problems;
  }
  const checked = checkTemplate(docx, template, { root, forScopeStack, formatting });
  return { ...checked, problems: [...refused, ...checked.problems] };
}

/** Those of `more` that stand where no error or warning of `known` does. */
export function besides(known: readonly Problem[], more: readonly Problem[]): Problem[] {
  const places = new Set(known.filter(({ severity }) => severity !== "info").map(({ location }) => keyOf(location)));
  return more.filter(({ location }) => !places.has(keyOf(location)));
}

/** JavaScript and typed content cannot be checked by reading, so a copy of the document is filled and thrown away. */
async function problemsOfTrial(docx: Package, template: Template, options: InspectOptions): Promise<Problem[]> {
  if (template.problems.some(isError)) return [];
  const { renderTemplate } = await import("../render/render.js");
  try {
    const scope = scopeOf(await dataFor(template, options.data), options);
    const warnings = await renderTemplate(docx, template, scope, { contentTypes: options.contentTypes });
    // No image is fetched for a check, so a warning about one would say nothing.
    return warnings.filter(({ code }) => !code.includes("image"));
  } catch (error) {
    if (error instanceof TemplateError) return error.problems;
    throw error;
  }
}

function list(nodes: readonly TemplateNode[], depth: number, readings: Check["readings"]): TagInfo[] {
  return nodes.flatMap((node) => {
    if (node.tag.isCopy) return [];
    if (node.tag.isImplied)
      return node.kind === "section"
        ? list(node.children, depth + (node.extent.kind === "text" ? 0 : 1), readings)
        : [];
    const info = { ...describeTag(node.tag, depth), ...readings.get(node.tag) };
    if (node.kind === "leaf") return [info];
    const section = { ...info, ...(node.closingTag && { end: node.closingTag.location }) };
    return [section, ...list(node.children, depth + 1, readings)];
  });
}

function describeTag({ text, inner, command, location }: Tag, depth: number): TagInfo {
  const expression = (("expression" in command && command.expression?.source) || inner).trim();
  const info = { text, expression, location, depth };
  if (command.kind === "value") return { kind: command.content ?? "value", ...info };
  if (command.kind === "open") return { kind: command.inverted ? "inverted" : "section", ...info };
  return { kind: command.kind === "silent" ? "statement" : "invalid", ...info };
}
