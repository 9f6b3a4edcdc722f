import type { Location, Problem } from "../template/problem.js";
import { TemplateError } from "../template/problem.js";
import type { Tag, TemplateNode } from "../template/tree.js";
import { openTemplate, withFileProblems } from "./open.js";
import type { TemplateOptions } from "./options.js";

export interface InspectOptions extends TemplateOptions {
  /** With data, names and values are checked too. */
  data?: object;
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
}

export interface Inspection {
  tags: TagInfo[];
  problems: Problem[];
}

/** Lists and checks a template's tags. A faulty or unreadable template is reported in `problems`, not thrown. */
export async function inspect(template: Uint8Array, options: InspectOptions = {}): Promise<Inspection> {
  try {
    const { template: tree } = await withFileProblems(() => openTemplate(template, options));
    return { tags: tree.parts.flatMap(({ nodes }) => list(nodes, 0)), problems: tree.problems };
  } catch (error) {
    if (error instanceof TemplateError) return { tags: [], problems: error.problems };
    throw error;
  }
}

function list(nodes: readonly TemplateNode[], depth: number): TagInfo[] {
  return nodes.flatMap((node) => {
    if (node.tag.isCopy) return [];
    const info = describeTag(node.tag, depth);
    if (node.kind === "leaf") return [info];
    return [{ ...info, ...(node.closingTag && { end: node.closingTag.location }) }, ...list(node.children, depth + 1)];
  });
}

function describeTag({ text, inner, command, location }: Tag, depth: number): TagInfo {
  const expression = (("expression" in command && command.expression?.source) || inner).trim();
  const info = { text, expression, location, depth };
  if (command.kind === "value") return { kind: command.content ?? "value", ...info };
  if (command.kind === "open") return { kind: command.inverted ? "inverted" : "section", ...info };
  return { kind: command.kind === "silent" ? "statement" : "invalid", ...info };
}
