// The syntax inside a MERGEFIELD, which is that of the Ruby library Sablon.

export type Command =
  | { kind: "value"; path: string; isPlainWordField: boolean }
  | { kind: "each"; path: string; variable: string }
  | { kind: "if" | "elsif"; path: string; predicate?: string }
  | { kind: "else" | "endIf" | "endEach" | "comment" | "endComment"; path: string }
  | { kind: "unknown"; reason: string };

export interface Instruction {
  /** As the author wrote it, such as "=client_name". */
  source: string;
  command: Command;
  /** Word's switches for case, number and date formats, and text before or after. */
  hasSwitches: boolean;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const PATH = String.raw`${NAME}(?:\.${NAME})*\??`;
const VALUE = new RegExp(`^(=?) ?(${PATH})$`, "u");
const CONTROL = new RegExp(String.raw`^(${PATH})? ?: ?(\w+) ?(?:\( ?(${NAME}\??) ?\))?$`, "u");

const unknown = (reason: string): Command => ({ kind: "unknown", reason });

function parseControl([, path = "", keyword = "", argument]: RegExpExecArray): Command | undefined {
  const lower = keyword.toLowerCase();
  if (lower === "each" && path && argument) return { kind: "each", path, variable: argument };
  if ((lower === "if" || lower === "elsif") && path) return { kind: lower, path, predicate: argument };
  const kind = (["else", "endIf", "endEach"] as const).find((known) => known.toLowerCase() === lower);
  return kind && { kind, path };
}

function parseCommand(source: string): Command {
  if (source === "comment" || source === "endComment") return { kind: source, path: "" };
  const value = VALUE.exec(source);
  if (value) return { kind: "value", path: value[2] ?? "", isPlainWordField: !value[1] };
  if (source.startsWith("@")) {
    return unknown("it marks a picture; replace both marks and the picture with a tag such as {%project.account_logo}");
  }
  const control = CONTROL.exec(source);
  return (
    (control && parseControl(control)) ?? unknown("it is not a value, a loop or a condition; replace it with a tag")
  );
}

export function parseInstruction(text: string): Instruction {
  const [, body = "", switches = ""] = /^\s*MERGEFIELD([^\\]*)([^]*)$/i.exec(text) ?? [];
  const source = body
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^["“](.*)["”]$/, "$1")
    .trim();
  const hasSwitches = switches.replace(/\\\*\s*(MERGEFORMAT|CHARFORMAT)/gi, "").trim() !== "";
  return { source, command: parseCommand(source), hasSwitches };
}
