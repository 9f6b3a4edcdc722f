import { defaultSyntax } from "./default.js";
import type { Syntax, SyntaxOptions } from "./types.js";

type Load = (options: SyntaxOptions) => Promise<Syntax>;

/** All but the default are loaded when asked for. */
const frontEnds = {
  default: async (options) => defaultSyntax(options),
  "easy-template-x": async (options) => (await import("./easy-template-x/index.js")).easyTemplateX(options),
  "docx-reporting": async (options) => (await import("./docx-reporting.js")).docxReporting(options),
  "docx-templates": async (options) => (await import("./docx-templates/index.js")).docxTemplates(options),
} satisfies Record<string, Load>;

export type SyntaxName = keyof typeof frontEnds;

export const syntaxNames = Object.keys(frontEnds) as SyntaxName[];

export function loadSyntax(name: SyntaxName, options: SyntaxOptions): Promise<Syntax> {
  return frontEnds[name](options);
}
