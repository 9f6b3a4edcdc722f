import { commentDate } from "../ooxml/comments.js";
import { safeAddress } from "../ooxml/links.js";
import { FinishError, type FinishOptions, marginSides, protectionModes, SHORTEST_PASSWORD } from "./options.js";

type Check = (value: unknown, option: string) => FinishError[];

const LONGEST_WATERMARK = 255;
/** Word's largest page, in inches. */
const LARGEST_MARGIN = 22;
const LONGEST_QUOTE = 40;

function shown(value: unknown): string {
  if (value == null) return "nothing";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "string") return `"${value.slice(0, LONGEST_QUOTE)}${value.length > LONGEST_QUOTE ? "…" : ""}"`;
  if (value instanceof Date || value instanceof RegExp) return String(value);
  return typeof value === "object" || typeof value === "function" ? "an object" : String(value);
}

function must(name: string, needed: string, isRight: (value: unknown) => boolean): Check {
  return (value, option) =>
    isRight(value) ? [] : [new FinishError(option, `${name} must be ${needed}, not ${shown(value)}.`)];
}

function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object with these fields and no others, since a misspelt option would otherwise do nothing. */
function group(fields: Record<string, Check>, required: readonly string[] = []): Check {
  const known = Object.keys(fields);
  return (value, option) => {
    const name = option ? `finish.${option}` : "finish";
    const pathOf = (key: string): string => (option ? `${option}.${key}` : key);
    // The value is not quoted, because it might be a password in the wrong place.
    if (!isGroup(value)) return [new FinishError(option, `${name} must be an object, with ${known.join(", ")}.`)];
    const unknown = Object.keys(value)
      .filter((key) => !known.includes(key))
      .map((key) => new FinishError(pathOf(key), `${name} has no "${key}"; it takes ${known.join(", ")}.`));
    const wrong = Object.entries(fields).flatMap(([key, check]) =>
      value[key] === undefined && !required.includes(key) ? [] : check(value[key], pathOf(key)),
    );
    return [...unknown, ...wrong];
  };
}

function listOf(check: Check): Check {
  return (value, option) =>
    Array.isArray(value)
      ? value.flatMap((item, index) => check(item, `${option}[${index}]`))
      : [new FinishError(option, `finish.${option} must be a list, not ${shown(value)}.`)];
}

const isText = (value: unknown): value is string => typeof value === "string";
const hasText = (value: unknown): value is string => isText(value) && value.trim() !== "";
const between = (low: number, high: number) => (value: unknown) =>
  typeof value === "number" && value >= low && value <= high;
const isBreakNumber = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 1;

const flag: Check = (value, option) =>
  must(`finish.${option}`, "true or false", (given) => typeof given === "boolean")(value, option);

const watermarkText = must(
  "The watermark",
  `text of 1 to ${LONGEST_WATERMARK} characters`,
  (value) => hasText(value) && value.length <= LONGEST_WATERMARK,
);

const watermarkWithOptions = group(
  {
    text: watermarkText,
    diagonal: flag,
    color: must("The watermark's colour", 'written like "#C0C0C0"', (x) => isText(x) && /^#?[\da-f]{6}$/i.test(x)),
    opacity: must("The watermark's opacity", "a number from 0 to 1", between(0, 1)),
    font: must("The watermark's font", "the name of a font", (value) => hasText(value) && !/[";]/.test(value)),
  },
  ["text"],
);

const password: Check = (value, option) =>
  isText(value) && value.length >= SHORTEST_PASSWORD
    ? []
    : [new FinishError(option, `The password must be text of at least ${SHORTEST_PASSWORD} characters.`)];

function isLanguage(value: unknown): boolean {
  if (!isText(value) || !/^[a-z]{2,3}(-|$)/i.test(value)) return false;
  try {
    return Intl.getCanonicalLocales(value).length === 1;
  } catch {
    return false;
  }
}

export const checkFind = must(
  "The text to find",
  "some text or a regular expression",
  (value) => value instanceof RegExp || (isText(value) && value !== ""),
);

const breakEnds = group(
  {
    from: must("The break to drop from", '"start" or a number from 1', (x) => x === "start" || isBreakNumber(x)),
    to: must("The break to drop up to", '"end" or a number from 1', (x) => x === "end" || isBreakNumber(x)),
  },
  ["from", "to"],
);

const breakRange: Check = (value, option) => {
  const errors = breakEnds(value, option);
  if (errors.length > 0 || !isGroup(value)) return errors;
  const { from, to } = value;
  if (from === "start" && to === "end") {
    return [new FinishError(option, "Dropping from the start to the end would leave nothing.")];
  }
  if (!isBreakNumber(from) || !isBreakNumber(to) || from < to) return [];
  return [new FinishError(option, `Cannot drop from break ${from} to break ${to}; the second must come later.`)];
};

const everyOption = group({
  watermark: (value, option) => (isGroup(value) ? watermarkWithOptions : watermarkText)(value, option),
  readOnly: flag,
  protect: group(
    {
      password,
      mode: must("The protection mode", `one of ${protectionModes.join(", ")}`, (value) =>
        protectionModes.some((mode) => mode === value),
      ),
    },
    ["password"],
  ),
  margins: group(
    Object.fromEntries(
      marginSides.map((side) => [
        side,
        must(`The ${side} margin`, `a number of inches from 0 to ${LARGEST_MARGIN}`, between(0, LARGEST_MARGIN)),
      ]),
    ),
  ),
  language: must("The language", 'a code such as "en-US"', isLanguage),
  hyperlinkBase: must(
    "The hyperlink base",
    "an address that starts with http:// or https://",
    (value) => isText(value) && /^https?:/i.test(safeAddress(value) ?? ""),
  ),
  replace: listOf(
    group({ find: checkFind, with: must("The replacement", "text", isText), first: flag }, ["find", "with"]),
  ),
  comments: listOf(
    group(
      {
        find: checkFind,
        first: flag,
        comment: must("The comment", "some text", hasText),
        author: must("The comment's author", "a name", hasText),
        initials: must("The comment's initials", "text", isText),
        date: must("The comment's date", 'a date such as "2026-03-02"', (value) => commentDate(value) !== undefined),
      },
      ["find", "comment"],
    ),
  ),
  dropEmptyLastPage: flag,
  dropBetweenBreaks: listOf(breakRange),
  restartLists: flag,
  refreshTableOfContents: flag,
} satisfies Record<keyof FinishOptions, Check>);

/** Everything that is wrong with the options, as far as can be told without the document. */
export function finishErrors(options: unknown): FinishError[] {
  const errors = everyOption(options, "");
  if (errors.length > 0) return errors;
  const { readOnly, protect } = options as FinishOptions;
  if (!readOnly || !protect?.mode || protect.mode === "readOnly") return [];
  const message = `A document cannot be both read-only and protected in the mode "${protect.mode}"; choose one.`;
  return [new FinishError("readOnly", message)];
}
