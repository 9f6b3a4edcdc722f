import { nodesOf } from "../expression/ast.js";
import type { Syntax } from "../syntax/types.js";
import type { ValueCommand } from "../tree.js";
import { Lexer, type Token } from "./lexer.js";

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The value tags in text where braces also have other uses. GUIDs, JSON, `{0}` and stray braces are passed over. */
export function wellFormedValueTags(text: string, syntax: Syntax): (Token & { command: ValueCommand })[] {
  const found: (Token & { command: ValueCommand })[] = [];
  const lexer = new Lexer(text);
  for (let token = lexer.next(syntax.delimiters); token; token = lexer.next(syntax.delimiters)) {
    if (token.kind !== "tag" || GUID.test(token.inner)) continue;
    const command = syntax.read(token.inner, () => undefined);
    if (command.kind !== "value") continue;
    const { ast } = command.expression;
    const readsData = !ast || nodesOf(ast).some(({ type }) => type === "Identifier" || type === "ThisExpression");
    if (readsData) found.push({ ...token, command });
  }
  return found;
}
