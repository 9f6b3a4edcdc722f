import angular from "angular-expressions";
import { messageOf } from "../../ooxml/errors.js";
import { limits } from "../../ooxml/limits.js";
import type { Scope } from "../scope.js";
import type { Expression } from "../tree.js";
import { type Ast, isAssignment, operandsOf } from "./ast.js";
import { compile } from "./compile.js";

/** An expression that cannot be read. `reason` completes "The tag cannot be read: …". */
export class ExpressionError extends Error {
  constructor(
    source: string,
    readonly reason: string,
  ) {
    super(`"${source}" cannot be read: ${reason}.`);
  }
}

const LONGEST_SOURCE = 10_000;
const options = {
  csp: true,
  disabledSyntaxes: [],
  literals: { true: true, false: false, null: null, undefined },
  isIdentifierStart: (character: string) => /[$_\p{ID_Start}]/u.test(character),
  isIdentifierContinue: (character: string) => /[$\p{ID_Continue}]/u.test(character),
};

/** The library's typings leave out the parser's first stage, which is the only one used. */
const { ast: grammar } = new angular.Parser(new angular.Lexer(options), () => () => undefined, options) as {
  ast: { ast(source: string): Ast };
};

export const QUOTED = /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/;

export function straightenQuotes(source: string): string {
  return source.replace(/[“”„‟″]/g, '"').replace(/[‘’‚‛′]/g, "'");
}

/** Applies `change` to what lies outside quotes. */
export function outsideQuotes(source: string, change: (code: string) => string): string {
  const pieces = source.split(QUOTED);
  return pieces.map((piece, index) => (index % 2 ? piece : change(piece))).join("");
}

/** Undoes what typing in Word does to an expression. */
export function normalise(source: string): string {
  if (/^[\w.$]*$/.test(source)) return source;
  return outsideQuotes(straightenQuotes(source), (code) => code.replace(/\p{Cf}/gu, "").replace(/\s/g, " ")).trim();
}

/** A dot that is neither part of a path nor of a number. */
const LONE_DOT = /(?<![$\p{ID_Continue})\].]\s*)\.(?![$\p{ID_Continue}.])/gu;

/** Throws `ExpressionError`. */
export function parseExpression(source: string): Expression {
  const ast = parseAst(source);
  const evaluateIn = compile(ast);
  if (isAssignment(ast)) {
    const evaluate = (scope: Scope): string => {
      evaluateIn(scope);
      return "";
    };
    return { source, ast, evaluate };
  }
  return {
    source,
    ast,
    // When the whole gives nothing, as `client.name` does where the nearest client has no name, try further out.
    evaluate(scope) {
      let value = evaluateIn(scope);
      for (let outer: Scope | undefined = scope.parent; value == null && outer; outer = outer.parent) {
        value = evaluateIn(outer);
      }
      return value;
    },
  };
}

function parseAst(source: string): Ast {
  if (source.length > LONGEST_SOURCE) throw new ExpressionError(source, "it is far too long; a brace may be missing");
  const tooDeep = `it has more than ${limits.nesting} levels`;
  let program: Ast;
  try {
    program = grammar.ast(outsideQuotes(normalise(source), (code) => code.replace(LONE_DOT, "this")));
  } catch (error) {
    throw new ExpressionError(source, error instanceof RangeError ? tooDeep : reasonFor(source, messageOf(error)));
  }
  let level = operandsOf(program);
  const [only, second] = level;
  for (let depth = 0; level.length > 0; depth++, level = level.flatMap(operandsOf)) {
    if (depth > limits.nesting) throw new ExpressionError(source, tooDeep);
  }
  return only && !second ? only : program;
}

function reasonFor(source: string, message: string): string {
  if (source.includes("=>")) return "arrow functions do not work in tags, so use a section or a filter";
  if (message.includes("Unterminated quote")) return "a quotation mark has no partner";
  if (message.includes(":ueoe]")) return "it stops before it is complete";
  if (message.includes(":lval]")) return 'only a name can stand before "=", so write "==" to compare';
  if (/\s(and|or)\s|^\s*not\s/i.test(source)) return 'write "&&" for and, "||" for or and "!" for not';
  if (/^\s*(if|each|unless)\s+\w/i.test(source)) return 'a section needs no "if" or "each", only the name';
  if (/^[\p{L}\d_.$]+(\s+[\p{L}\d_.$]+)+$/u.test(source.trim())) return "a name cannot have spaces in it";
  const token = /Token '(.+?)' /.exec(message)?.[1] ?? /columns \d+-\d+ \[(.+?)\] in/.exec(message)?.[1];
  return token ? `"${token}" does not belong there` : "it is not a name or a calculation";
}
