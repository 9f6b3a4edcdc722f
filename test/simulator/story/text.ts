import { invalidArgument, notSimulated, WordError } from "../errors.js";
import { descendants, textOf, type XmlElement } from "../package/xml.js";
import { isContent, type Atom, type Character, type Extent, type Item } from "./atoms.js";
import type { Story } from "./story.js";

export interface TextView {
  markers?: boolean;
  noBreakSpace?: string;
  deleted?: boolean;
  inserted?: boolean;
}

const breaks: Record<string, string> = { page: "\f", column: "\x0e" };
const visibleItems: Record<string, string> = {
  "w:tab": "\t",
  "w:ptab": "\t",
  "w:cr": "\v",
  "w:noBreakHyphen": "\u2011",
};
const markerItems: Record<string, string> = {
  "w:footnoteReference": "\x02",
  "w:endnoteReference": "\x02",
  "w:footnoteRef": "\x02",
  "w:endnoteRef": "\x02",
  "w:commentReference": "\x05",
  "w:noBreakHyphen": "\x1e",
  "w:softHyphen": "\x1f",
};

function itemText(node: XmlElement, markers: boolean): string {
  if (node.name === "w:br") return breaks[node.attributes["w:type"] ?? ""] ?? "\v";
  if (node.name.startsWith("m:")) return descendants(node, "m:t").map(textOf).join("");
  return (markers ? markerItems[node.name] : undefined) ?? visibleItems[node.name] ?? "";
}

const isInserted = ({ run }: Character | Item) =>
  run.wrappers.some(({ name }) => name === "w:ins" || name === "w:moveTo");

function atomText(atom: Atom, view: TextView): string {
  if (atom.kind === "mark") return "\r";
  if (!isContent(atom) || (atom.run.deleted && !view.deleted) || (view.inserted === false && isInserted(atom)))
    return "";
  if (atom.kind === "item") return itemText(atom.element, view.markers ?? false);
  return atom.text === "\u00a0" ? (view.noBreakSpace ?? atom.text) : atom.text;
}

export function textIn(story: Story, [start, end]: Extent, view: TextView = {}): string {
  let text = "";
  for (let index = start; index < end; index++) text += atomText(story.atoms[index]!, view);
  return text;
}

const OBSTACLE = "\uffff";
const OBSTACLES = /^(w:(footnoteReference|endnoteReference|drawing|pict|object|sym)|mc:AlternateContent|m:.*)$/;

/** Where `pattern` matches. A note reference, a drawing or a tracked deletion breaks a match. */
export function matchesIn(story: Story, [start, end]: Extent, pattern: RegExp): Extent[] {
  let text = "";
  const positions: number[] = [];
  for (let index = start; index < end; index++) {
    const atom = story.atoms[index]!;
    const blocks = isContent(atom) && (atom.run.deleted || (atom.kind === "item" && OBSTACLES.test(atom.element.name)));
    const unit = blocks ? OBSTACLE : atomText(atom, {});
    if (unit) positions.push(index);
    text += unit;
  }
  return [...text.matchAll(pattern)].map((match) => [
    positions[match.index]!,
    positions[match.index + match[0].length - 1]! + 1,
  ]);
}

export const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

const caretEscapes: Record<string, string> = {
  p: "\\r",
  t: "\\t",
  l: "\\v",
  m: "\\f",
  s: "\u00a0",
  w: "[ \\t\u00a0]+",
  "~": "\u2011",
  "#": "\\d",
  $: "\\p{L}",
  "?": `[^${OBSTACLE}]`,
  "^": "\\^",
};
const lookalikes: Record<string, string> = { '"': '["“”]', "'": "['‘’]" };

export type SearchSettings = Partial<Record<string, boolean>>;

/** What Word makes of a search text. */
export function searchPattern(text: string, settings: SearchSettings, web: boolean): RegExp {
  if (!text) throw invalidArgument("The search text is empty.");
  if (text.length > 255) throw new WordError("SearchStringInvalidOrTooLong");
  if (settings.matchWildcards && web && text.includes("\\")) throw new WordError("GeneralException");
  for (const name of ["matchWildcards", "ignorePunct", "ignoreSpace"]) {
    if (settings[name]) throw notSimulated(`SearchOptions.${name}`);
  }
  const source = text.replace(/\^(.?)|./gsu, (unit, escaped?: string) => {
    if (escaped === undefined) return web && unit === "\v" ? "(?!)" : (lookalikes[unit] ?? literal(unit));
    if (!caretEscapes[escaped])
      throw new WordError("SearchStringInvalidOrTooLong", `${unit} is not a special character.`);
    return caretEscapes[escaped];
  });
  const before = settings.matchWholeWord || settings.matchPrefix ? "(?<![\\p{L}\\d])" : "";
  const after = settings.matchWholeWord || settings.matchSuffix ? "(?![\\p{L}\\d])" : "";
  return new RegExp(before + source + after, settings.matchCase ? "gu" : "giu");
}
