import { columnExtent, sharesColumn } from "../../sections/columns.js";
import { crossesCells, elementExtent, textExtent } from "../../sections/extent.js";
import type { Command } from "../../tree.js";
import { chosenExtent, readLoopOver } from "../loop-over.js";
import type { Complain, Syntax, SyntaxOptions } from "../types.js";
import { listItemExpander } from "./list-items.js";
import { Names } from "./names.js";

/** A tag is one name, spaces and all. A list repeats; any other value is a condition. */
export function easyTemplateX({ delimiters, sectionMarks, resolver }: SyntaxOptions): Syntax {
  const { open = "#", close = "/" } = sectionMarks ?? {};
  const names = new Names(resolver);
  const read = (inner: string, complain: Complain): Command => {
    const { name: written, loopOver } = readLoopOver(inner, complain);
    const text = written.trim();
    if (text.startsWith(close)) return { kind: "close", name: text.slice(close.length).trim() };
    if (!text.startsWith(open)) return text ? { kind: "value", expression: names.value(text) } : { kind: "silent" };
    const name = text.slice(open.length).trim();
    return { kind: "open", name, loopOver, expression: names.section(name) };
  };
  return {
    name: "easy-template-x",
    delimiters: delimiters ?? { start: "{", end: "}" },
    sectionsShareRows: true,
    fillsBoundControls: true,
    read,
    keyOf: () => "",
    closingOf: ({ name }) => close + name,
    extentOf(pair) {
      if (!crossesCells(pair)) return chosenExtent(pair) ?? textExtent(pair);
      return chosenExtent(pair) ?? (sharesColumn(pair) ? columnExtent(pair) : elementExtent(pair, "w:tr"));
    },
    expand: listItemExpander(),
  };
}
