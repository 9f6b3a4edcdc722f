import { straightenQuotes } from "../../expression/parse.js";
import type { Command, Expression } from "../../tree.js";
import type { Complain, Syntax, SyntaxOptions } from "../types.js";
import { bareStretches, commandExtent } from "./layout.js";
import { Sandbox } from "./sandbox.js";
import { Script } from "./script.js";

const KEYWORD = /^(QUERY|ALIAS|FOR(?!\s*\()|END-FOR|IF|END-IF|INS|EXEC|IMAGE|LINK|HTML)(?:\s+|$|(?=[(`]))/i;
const SHORTHANDS = new Map([
  ["=", "INS"],
  ["!", "EXEC"],
]);

/** Commands between "+++", whose expressions are JavaScript. They run in a sandbox, and never in the host. */
export async function docxTemplates({ delimiters, commands = {}, locale, signal }: SyntaxOptions): Promise<Syntax> {
  const sandbox = await Sandbox.create(locale, signal);
  const script = new Script(sandbox, commands);
  const aliases = new Map<string, string>();
  let query: string | undefined;

  /** The code as the sandbox can run it. Lines join with a space, as they do in docx-templates. */
  const readCode = (typed: string, complain: Complain): string | undefined => {
    const code = typed.replaceAll("\n", " ");
    const fault = code ? sandbox.faultIn(code) : "it has no expression";
    if (!fault) return code;
    if (code && !sandbox.faultIn(straightenQuotes(code))) return straightenQuotes(code);
    complain("bad-expression", `cannot be read: ${fault}`);
    return undefined;
  };

  const read = (inner: string, complain: Complain): Command => {
    let text = inner.trim();
    if (text.startsWith("*")) {
      const alias = aliases.get(text.slice(1).trim());
      if (alias === undefined) return invalid(complain, "uses an alias that no ALIAS command before it defines");
      text = alias;
    }
    if (!text) return { kind: "silent" };
    const shorthand = SHORTHANDS.get(text.charAt(0));
    const written = KEYWORD.exec(text);
    const keyword = shorthand ?? written?.[1]?.toUpperCase() ?? "INS";
    const rest = text.slice(shorthand ? 1 : (written?.[0].length ?? 0)).trim();
    const expression = (code: string, make: (code: string) => Expression): Expression | undefined => {
      const runnable = readCode(code, complain);
      return runnable === undefined ? undefined : make(runnable);
    };

    switch (keyword) {
      case "QUERY":
        query ??= rest;
        return { kind: "silent" };
      case "ALIAS": {
        const [, name, command] = /^(\S+)\s+(.+)/s.exec(rest) ?? [];
        if (!name || !command)
          return invalid(complain, 'needs a name and a command, as in "ALIAS name INS $person.name"');
        aliases.set(name, command);
        return { kind: "silent" };
      }
      case "FOR": {
        const [, name, code] = /^(\S+)\s+IN\s+(.+)/is.exec(rest) ?? [];
        if (name && code)
          return { kind: "open", name: `FOR ${name}`, expression: expression(code, (list) => script.loop(name, list)) };
        invalid(complain, 'needs a name and a list, as in "FOR person IN people"');
        return { kind: "open", name: `FOR ${rest.split(/\s/)[0]}` };
      }
      case "IF":
        return { kind: "open", name: "IF", expression: expression(rest, (code) => script.condition(code)) };
      case "END-FOR":
        return { kind: "close", name: rest && `FOR ${rest}` };
      case "END-IF":
        return { kind: "close", name: "IF" };
      case "EXEC": {
        const statement = expression(rest, (code) => script.statement(code));
        return statement ? { kind: "silent", expression: statement } : { kind: "invalid" };
      }
      default: {
        const value = expression(rest, (code) => script.value(keyword, code));
        return value ? { kind: "value", expression: value, ...contentOf(keyword) } : { kind: "invalid" };
      }
    }
  };

  return {
    name: "docx-templates",
    delimiters: delimiters ?? { start: "+++", end: "+++" },
    sectionsShareRows: true,
    readsLines: true,
    read,
    keyOf: ({ name }) => name,
    closingOf: ({ name }) => `END-${name}`,
    extentOf: commandExtent,
    vanishing: bareStretches,
    async prepare(given) {
      const data: unknown = typeof given === "function" ? await given(query) : given;
      script.start(data);
      return data;
    },
  };
}

function contentOf(keyword: string): { content?: string; block?: boolean } {
  if (keyword === "HTML") return { content: "html", block: true };
  return keyword === "IMAGE" ? { content: "image" } : {};
}

function invalid(complain: Complain, reason: string): Command {
  complain("bad-expression", reason);
  return { kind: "invalid" };
}
