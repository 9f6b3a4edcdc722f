import { readFileSync } from "node:fs";
import path from "node:path";
import { Command, CommanderError } from "commander";
import { TemplateError } from "../node.js";
import { FileError, messageOf } from "../ooxml/errors.js";
import { packageRoot } from "../server/package-root.js";
import { addCheck } from "./check.js";
import { addConvert } from "./convert.js";
import { addManifest } from "./manifest.js";
import { addRender } from "./render.js";
import { exitCodeOf, formatProblems } from "./report.js";
import { addServe } from "./serve.js";
import { addTags } from "./tags.js";
import { exitCodes, type ExitCode, type Terminal } from "./terminal.js";

function version(): string {
  return JSON.parse(readFileSync(path.join(packageRoot(), "package.json"), "utf8")).version;
}

function explain(error: unknown, { warn }: Terminal): ExitCode {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.success : exitCodes.otherFailure;
  if (error instanceof TemplateError) {
    warn(formatProblems(error.problems));
    return exitCodeOf(error.problems);
  }
  warn(`error: ${messageOf(error)}\n`);
  return error instanceof FileError ? exitCodes.faultyInput : exitCodes.otherFailure;
}

export async function run(args: string[], terminal: Terminal): Promise<ExitCode> {
  let exitCode: ExitCode = exitCodes.success;
  const session = { ...terminal, exitWith: (code: ExitCode) => void (exitCode = code) };
  const program = new Command("tagwright")
    .description("Check ScopeStack tag templates and generate Word documents from them.")
    .version(version())
    .configureOutput({ writeOut: terminal.print, writeErr: terminal.warn })
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText("after", "\nExit codes: 0 success, 1 an error in the template or the data, 2 anything else.")
    .exitOverride();
  for (const add of [addRender, addCheck, addTags, addConvert, addServe, addManifest]) add(program, session);
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    return explain(error, terminal);
  }
}
