import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type FinishOptions, marginSides, protectionModes } from "../finish/options.js";
import { finishErrors } from "../finish/validate.js";
import type { Environment } from "../server/environment.js";

const PASSWORD_VARIABLE = "TAGWRIGHT_PASSWORD";

interface Pair {
  find: string | RegExp;
  text: string;
}

/** As commander gives them. Values are checked later, by the same rules as the library's. */
export interface FinishFlags {
  watermark?: string;
  watermarkDiagonal?: boolean;
  watermarkColor?: string;
  watermarkOpacity?: number | string;
  watermarkFont?: string;
  readOnly?: boolean;
  protect?: string;
  margins?: Record<string, number | string>;
  language?: string;
  hyperlinkBase?: string;
  replace?: Pair[];
  comment?: Pair[];
  commentAuthor?: string;
  commentDate?: string;
  dropEmptyLastPage?: boolean;
  dropBetweenBreaks?: { from: number | string; to: number | string }[];
  restartLists?: boolean;
  refreshToc?: boolean;
}

/** Adds the flags to `command`, under a heading of their own in its help. */
export function addFinishFlags(command: Command): void {
  const add = <T>(flags: string, description: string, parse?: (text: string, previous: T) => T): void => {
    const option = new Option(flags, description).helpGroup("Finishing:");
    command.addOption(parse ? option.argParser(parse) : option);
  };
  add("--watermark <text>", "put this text behind every page");
  add("--watermark-diagonal", "turn the watermark by 45 degrees");
  add("--watermark-color <hex>", "the watermark's colour, such as C0C0C0");
  add("--watermark-opacity <number>", "the watermark's opacity, from 0 to 1", numberOrText);
  add("--watermark-font <name>", "the watermark's font");
  add("--read-only", "restrict editing, with no password");
  add(
    "--protect <mode>",
    `restrict editing to ${protectionModes.join(", ")}; the password is read from ${PASSWORD_VARIABLE}, or asked for. ` +
      "This is not encryption",
    parseMode,
  );
  add("--margins <inches>", "one number for all sides, or such as top=0.5,left=1", parseMargins);
  add("--language <code>", "the proofing language, such as en-GB");
  add("--hyperlink-base <url>", "the address that relative links start from");
  add("--replace <find=with>", "replace text, or a /regular expression/; repeatable", collect(parsePair));
  add("--comment <find=comment>", "comment on text, or on a /regular expression/; repeatable", collect(parsePair));
  add("--comment-author <name>", "the author of those comments");
  add("--comment-date <date>", "their date, such as 2026-03-02 (default: now)");
  add("--drop-empty-last-page", "drop the last page if nothing is on it");
  add("--drop-between-breaks <from-to>", "drop pages, such as start-1, 2-3 or 4-end; repeatable", collect(parseRange));
  add("--restart-lists", "restart numbered lists for each loop item");
  add("--refresh-toc", "have Word refresh the table of contents on opening");
}

/** Throws an `Error` that names each wrong value. The password is asked for only once all else is right. */
export async function finishFromFlags(flags: FinishFlags, env: Environment): Promise<FinishOptions> {
  const { watermark, protect, commentAuthor: author, commentDate: date } = flags;
  const look = {
    diagonal: flags.watermarkDiagonal,
    color: flags.watermarkColor,
    opacity: flags.watermarkOpacity,
    font: flags.watermarkFont,
  };
  if (watermark === undefined && Object.values(look).some((value) => value !== undefined)) {
    throw new Error("The watermark has no text; give it with --watermark.");
  }
  if (!flags.comment && (author ?? date) !== undefined)
    throw new Error("There is no comment; give one with --comment.");
  const options = {
    watermark: watermark === undefined ? undefined : { text: watermark, ...look },
    readOnly: flags.readOnly,
    margins: flags.margins,
    language: flags.language,
    hyperlinkBase: flags.hyperlinkBase,
    replace: flags.replace?.map(({ find, text }) => ({ find, with: text })),
    comments: flags.comment?.map(({ find, text }) => ({ find, comment: text, author, date })),
    dropEmptyLastPage: flags.dropEmptyLastPage,
    dropBetweenBreaks: flags.dropBetweenBreaks,
    restartLists: flags.restartLists,
    refreshTableOfContents: flags.refreshToc,
  };
  if (!protect) return checked(options);
  checked(options);
  return checked({ ...options, protect: { mode: protect, password: env[PASSWORD_VARIABLE] || (await askPassword()) } });
}

function checked(options: object): FinishOptions {
  const errors = finishErrors(options);
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
  return options;
}

function collect<T>(parse: (text: string) => T): (text: string, previous?: T[]) => T[] {
  return (text, previous = []) => [...previous, parse(text)];
}

function numberOrText(text: string): number | string {
  return text.trim() === "" || Number.isNaN(Number(text)) ? text : Number(text);
}

function parseMode(text: string): string {
  if (protectionModes.some((mode) => mode === text)) return text;
  throw new InvalidArgumentError(`Choose from ${protectionModes.join(", ")}. The password is never an argument.`);
}

function parseMargins(text: string): Record<string, number | string> {
  if (!text.includes("=")) {
    return Object.fromEntries(["top", "right", "bottom", "left"].map((side) => [side, numberOrText(text)]));
  }
  const sides = text.split(",").map((entry) => {
    const [side = "", inches = ""] = entry.split("=").map((part) => part.trim());
    if (marginSides.some((known) => known === side)) return [side, numberOrText(inches)] as const;
    throw new InvalidArgumentError(`"${side}" is not a margin; choose from ${marginSides.join(", ")}.`);
  });
  return Object.fromEntries(sides);
}

/** "find=text", where "\=" is an equals sign in what to find, or "/pattern/flags=text". */
function parsePair(argument: string): Pair {
  const [, pattern, flags, afterPattern = ""] = /^\/((?:\\.|[^\\/])+)\/([a-z]*)=(.*)$/s.exec(argument) ?? [];
  if (pattern !== undefined) {
    try {
      return { find: new RegExp(pattern, flags), text: afterPattern };
    } catch {
      throw new InvalidArgumentError(`/${pattern}/${flags} is not a regular expression.`);
    }
  }
  const [, find, text = ""] = /^(.+?)(?<!\\)=(.*)$/s.exec(argument) ?? [];
  if (find === undefined) throw new InvalidArgumentError('Give the text to find, then "=", then the new text.');
  return { find: find.replace(/\\([=/])/g, "$1"), text };
}

function parseRange(text: string): { from: number | string; to: number | string } {
  const [, from, to] = /^(start|\d+)-(end|\d+)$/.exec(text) ?? [];
  if (!from || !to) throw new InvalidArgumentError("Give two page breaks, such as start-1, 2-3 or 4-end.");
  return { from: numberOrText(from), to: numberOrText(to) };
}

/** Asks twice, and shows nothing that is typed. */
async function askPassword(): Promise<string> {
  if (!process.stdin.isTTY) throw new Error(`--protect needs a password; set ${PASSWORD_VARIABLE}.`);
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 });
  const closed = new Promise<undefined>((resolve) => terminal.once("close", () => resolve(undefined)));
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    const answer = await Promise.race([terminal.question("").catch(() => undefined), closed]);
    process.stderr.write("\n");
    if (answer === undefined) throw new Error("No password was given.");
    return answer;
  };
  try {
    const password = await ask("Password: ");
    if ((await ask("Password again: ")) !== password) throw new Error("The two passwords differ.");
    return password;
  } finally {
    terminal.close();
  }
}
