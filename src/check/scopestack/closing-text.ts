import { shorten } from "../../template/problem.js";
import { withInner } from "../rewrite.js";
import type { Rule } from "../rule.js";
import { hasCurlyQuotes } from "./curly-quotes.js";
import { withPlainSpaces } from "./odd-space.js";

/** A closing tag that differs from its opening tag only in spaces or in the style of its quotes. */
export const closingText: Rule = ({ tag, section, setting }) => {
  const { command } = tag;
  if (command.kind !== "close" || !section || section.tag.isBroken || command.name === "") return undefined;
  const { syntax } = setting.template;
  if (command.name === section.command.name) return undefined;
  const key = syntax.keyOf(command);
  if (key !== "" && key !== syntax.keyOf(section.command)) return undefined;
  // Mending the opening tag rewrites this one too.
  if (hasCurlyQuotes(section.tag) || withPlainSpaces(section.tag)) return undefined;
  const reason = `is not written exactly as ${shorten(section.tag.text)}, which ScopeStack insists on; use the same spaces and quotes`;
  return { code: "closing-text", severity: "warning", reason, fix: withInner(tag, syntax.closingOf(section.command)) };
};
