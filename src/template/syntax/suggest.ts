import type { Package } from "../../ooxml/package.js";
import { readFlows } from "../scan/flows.js";
import type { SyntaxName } from "./index.js";

const COMMAND = /\+\+\+\s*(?:(?:INS|FOR|IF|EXEC|QUERY|ALIAS|IMAGE|LINK|HTML)\b|[=!]|[$\w.]+\s*\+\+\+)/;
const WORDS = /^[#/]?\s*[\p{L}\p{M}\d_]+(?: +[\p{L}\p{M}\d_]+)+(?:\s*\[loopOver.*)?$/u;

/** The other syntax in which the body is plainly written, if there is one. One odd tag among many is just a mistake. */
export function suggestSyntax(docx: Package): SyntaxName | undefined {
  const { flows } = readFlows(docx.xml(docx.mainPart), "body");
  const text = flows.map((flow) => flow.text).join("\n");
  if (COMMAND.test(text)) return "docx-templates";
  const tags = Array.from(text.matchAll(/\{([^{}]{1,200})\}/g), (match) => match[1]?.trim() ?? "");
  const written = new Set(tags);
  if (tags.some((tag) => /^[?!]/.test(tag) && written.has(`/${tag.slice(1)}`))) return "docx-reporting";
  const withSpaces = tags.filter((tag) => WORDS.test(tag)).length;
  const usesExpressions = tags.some((tag) => /^[~%^@]|[.|=]/.test(tag));
  return withSpaces >= 2 && withSpaces * 3 >= tags.length && !usesExpressions ? "easy-template-x" : undefined;
}
