import { OPEN_TEXT, withinText } from "../../../ooxml/paragraphs.js";
import { isRecord } from "../../filters/values.js";
import type { Scope } from "../../scope.js";
import type { Expression } from "../../tree.js";
import { whenSettled } from "../settled.js";
import { type Binding, type Sandbox, SandboxStopped, type Wanted } from "./sandbox.js";

/** For the "docx-templates" syntax. */
export interface CommandOptions {
  /** Values and functions, async ones too, that commands can use beside the data. */
  globals?: Record<string, unknown>;
  /** Called when a command fails. What it returns is used as the command's result. */
  onError?: (error: Error, code: string) => unknown;
  /** Makes it an error for INS, IMAGE, LINK or HTML to give null or undefined. */
  rejectNullish?: boolean;
  /** A mark, such as "||", that encloses XML inside a value. Without it, values are only ever text. */
  literalXmlDelimiter?: string;
}

/** One item of a FOR loop. The list itself stays in the sandbox. */
class Item {
  constructor(readonly binding: Binding) {}
}

/** Makes the expression of each kind of command. */
export class Script {
  constructor(
    private readonly sandbox: Sandbox,
    private readonly options: CommandOptions,
  ) {}

  start(data: unknown): void {
    this.sandbox.define({ ...(isRecord(data) && data), ...this.options.globals });
  }

  statement(code: string): Expression {
    return this.expression(code, "nothing", () => undefined);
  }

  condition(code: string): Expression {
    return this.expression(code, "truth", Boolean);
  }

  loop(name: string, code: string): Expression {
    return this.expression(code, "list", (result) => {
      const { list, length } = isRecord(result) ? result : { list: undefined, length: 0 };
      if (typeof list !== "number") return [];
      return Array.from({ length: Number(length) }, (_, index) => new Item([name, list, index]));
    });
  }

  value(keyword: string, code: string): Expression {
    const { rejectNullish, onError, literalXmlDelimiter } = this.options;
    const check = (value: unknown): unknown => {
      if (value == null && rejectNullish) throw namedError("NullishResultError", `The result is ${String(value)}.`);
      if (keyword === "INS" && onError && isRecord(value) && !value._type)
        throw namedError("ObjectResultError", "The result is an object.");
      return value;
    };
    const convert = (value: unknown): unknown => {
      if (keyword === "LINK" && isRecord(value)) return { _type: "link", target: value.url, text: value.label };
      const hasXml =
        keyword === "INS" && literalXmlDelimiter && typeof value === "string" && value.includes(literalXmlDelimiter);
      return hasXml ? { _type: "rawXml", xml: literalXml(value.split(literalXmlDelimiter)) } : value;
    };
    return this.expression(code, "value", convert, check);
  }

  private expression(
    code: string,
    wanted: Wanted,
    convert: (result: unknown) => unknown,
    check = (result: unknown): unknown => result,
  ): Expression {
    const recover = (error: unknown): unknown => {
      const { onError } = this.options;
      if (!onError || !(error instanceof Error) || error instanceof SandboxStopped) throw error;
      return onError(error, code);
    };
    const attempt = (scope: Scope): unknown => {
      try {
        const result = this.sandbox.run(code, bindingsOf(scope), wanted);
        return result instanceof Promise ? result.then(check).catch(recover) : check(result);
      } catch (error) {
        return recover(error);
      }
    };
    return {
      source: code,
      evaluate: (scope) => (this.sandbox.isStopped ? undefined : whenSettled(attempt(scope), convert)),
    };
  }
}

/** The outermost loop first, so that an inner one wins. */
function bindingsOf(innermost: Scope): Binding[] {
  const bindings: Binding[] = [];
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    if (scope.loop && scope.value instanceof Item) bindings.unshift(scope.value.binding);
  }
  return bindings;
}

function namedError(name: string, message: string): Error {
  return Object.assign(new Error(message), { name });
}

/** `pieces` are text and XML by turns. The XML may be whole elements, or may leave the text element and enter another. */
function literalXml(pieces: readonly string[]): string {
  const markup = pieces.filter((_, index) => index % 2 === 1);
  const join = (wrapText: (text: string) => string): string =>
    pieces.map((piece, index) => (index % 2 ? piece : wrapText(piece))).join("");
  const inRun = (text: string): string => `<w:r>${OPEN_TEXT}${text}</w:t></w:r>`;
  if (markup.some((xml) => xml.trimStart().startsWith("</w:t>"))) {
    const run = inRun(join(withinText));
    return markup.some((xml) => xml.includes("</w:p>")) ? `<w:p>${run}</w:p>` : run;
  }
  const hasBlocks = markup.some((xml) => /^\s*<w:(p|tbl)[\s/>]/.test(xml));
  return join(
    (text) => text && (hasBlocks ? `<w:p>${inRun(withinText(text))}</w:p>` : `${OPEN_TEXT}${withinText(text)}</w:t>`),
  );
}
