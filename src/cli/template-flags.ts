import { InvalidArgumentError, Option, type Command } from "commander";
import type { TemplateOptions } from "../library/options.js";
import { syntaxNames } from "../template/syntax/index.js";
import type { Delimiters } from "../template/syntax/types.js";

export type TemplateFlags = Pick<TemplateOptions, "syntax" | "delimiters" | "sectionMarks" | "locale">;

function parseDelimiters(text: string): Delimiters {
  const [start, end, ...more] = text.trim().split(/\s+/);
  if (start && end && more.length === 0) return { start, end };
  throw new InvalidArgumentError('Give the start and the end with a space between them, such as "<< >>".');
}

function parseSectionMarks(text: string): TemplateFlags["sectionMarks"] {
  const { start, end } = parseDelimiters(text);
  return { open: start, close: end };
}

function parseLocale(text: string): string {
  try {
    if (Intl.NumberFormat.supportedLocalesOf(text).length > 0) return text;
  } catch {
    // A malformed name gets the same advice as an unknown one.
  }
  throw new InvalidArgumentError("Give a language and a region, such as en-GB or de-DE.");
}

export function addTemplateFlags(command: Command): Command {
  return command
    .argument("<template>", "a Word file")
    .addOption(new Option("--syntax <name>", "the template's tag syntax").choices(syntaxNames))
    .option("--delimiters <pair>", 'the marks around a tag, such as "<< >>"', parseDelimiters)
    .option("--section-marks <pair>", 'for easy-template-x, what stands for "# /"', parseSectionMarks)
    .option("--locale <name>", "for money, numbers and dates (default: en-US)", parseLocale);
}

export function templateOptionsOf({ syntax, delimiters, sectionMarks, locale }: TemplateFlags): TemplateOptions {
  return { syntax, delimiters, sectionMarks, locale };
}
