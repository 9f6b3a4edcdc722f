import { defaultSyntax, type SyntaxOptions } from "./default.js";
import type { Syntax } from "./types.js";

const frontEnds = {
  default: async (options: SyntaxOptions): Promise<Syntax> => defaultSyntax(options),
};

export type SyntaxName = keyof typeof frontEnds;

export const syntaxNames = Object.keys(frontEnds) as SyntaxName[];

export function loadSyntax(name: SyntaxName, options: SyntaxOptions): Promise<Syntax> {
  return frontEnds[name](options);
}
