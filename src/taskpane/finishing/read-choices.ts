import type { FinishOptions } from "../../finish/options.js";
import { finishErrors } from "../../finish/validate.js";
import type { Choices } from "./choices.js";

export interface Reading {
  /** Fit to use only when there are no errors. */
  options: FinishOptions;
  /** By the path of the option, such as "margins.top" or "replace[1].find". */
  errors: Map<string, string>;
}

/** Turns the form into `finish` options. A row in which nothing is typed is passed over. */
export function readChoices(choices: Choices, password: string): Reading {
  const { restriction, diagonal } = choices;
  const errors = new Map<string, string>();
  const typed = (text: string): string | undefined => text.trim() || undefined;
  const searchFor = ({ find, isPattern }: { find: string; isPattern: boolean }, path: string): string | RegExp => {
    if (!find) errors.set(`${path}.find`, "Type the text to find.");
    try {
      return isPattern ? new RegExp(find) : find;
    } catch {
      errors.set(`${path}.find`, `"${find}" is not a regular expression. Correct it, or search for it as plain text.`);
      return find;
    }
  };
  function rows<Row extends object>(name: string, list: Row[], read: (row: Row, path: string) => object): object[] {
    return list.flatMap((row, index) => {
      if (!Object.values(row).some((field) => typeof field === "string" && field !== "")) return [];
      const option = read(row, `${name}[${index}]`);
      // Each row is checked alone, so that its errors carry its place in the form.
      for (const error of finishErrors({ [name]: [option] })) note(error.option.replace("[0]", `[${index}]`), error);
      return option;
    });
  }
  function note(path: string, { message }: Error): void {
    if (!errors.has(path)) errors.set(path, message);
  }

  const single = {
    watermark: typed(choices.watermark) && { text: choices.watermark, diagonal },
    readOnly: restriction === "readOnlyOpen",
    protect: restriction === "none" || restriction === "readOnlyOpen" ? undefined : { password, mode: restriction },
    margins: Object.fromEntries(Object.entries(choices.margins).map(([side, text]) => [side, numberIn(text)])),
    language: typed(choices.language),
    hyperlinkBase: typed(choices.hyperlinkBase),
    dropEmptyLastPage: choices.dropEmptyLastPage,
    restartLists: choices.restartLists,
    refreshTableOfContents: choices.refreshTableOfContents,
  };
  if (single.protect && !password) errors.set("protect.password", "Type the password, which is never saved.");
  for (const error of finishErrors(single)) note(error.option, error);
  const options = {
    ...single,
    replace: rows("replace", choices.replace, (row, path) => ({ find: searchFor(row, path), with: row.with })),
    comments: rows("comments", choices.comments, (row, path) => {
      if (!typed(row.comment)) errors.set(`${path}.comment`, "Type the comment.");
      return { find: searchFor(row, path), comment: row.comment, author: typed(row.author), date: typed(row.date) };
    }),
    dropBetweenBreaks: rows("dropBetweenBreaks", choices.dropBetweenBreaks, ({ from, to }) => ({
      from: numberIn(from.toLowerCase()) ?? "start",
      to: numberIn(to.toLowerCase()) ?? "end",
    })),
  };
  return { options: options as FinishOptions, errors };
}

/** What is not a number is passed on as it was typed, for the error to quote. A comma may be the decimal mark. */
function numberIn(typed: string): number | string | undefined {
  const text = typed.trim();
  return /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : text || undefined;
}
