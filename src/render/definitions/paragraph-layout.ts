import { isOn } from "../../ooxml/paragraphs.js";
import { storedTwips } from "../../ooxml/units.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { RenderJob, Site } from "../content/types.js";
import { numberingOf } from "./numbering.js";
import { childValue, propertiesElement } from "./properties.js";
import { stylesOf } from "./styles.js";

/** What a paragraph's own properties, its list and its style come to. Distances are in twips. */
export interface ParagraphLayout {
  /** The indent on the side where lines begin, which is the right one in right-to-left text. */
  start: number;
  end: number;
  /** Negative when the first line hangs. */
  firstLine: number;
  rightToLeft: boolean;
  /** Lines have one height whatever is in them, which cuts off a picture. */
  hasExactLines: boolean;
  list?: { id: string; level: number };
}

export const SINGLE_SPACING = { "w:line": 240, "w:lineRule": "auto" };

export function layoutAt({ job, paragraph }: Site): ParagraphLayout {
  const direct = propertiesElement(paragraph);
  return layoutOf(job, childValue(direct, "w:pStyle"), direct);
}

/** The layout of a paragraph in `style` whose `w:pPr`, if it has one, is `direct`. */
export function layoutOf(job: RenderJob, style: string | undefined, direct?: XmlElement): ParagraphLayout {
  const known = job.shared(createCache);
  const key = `${style} ${direct?.inner}`;
  const layout = known.get(key) ?? resolve(job, style, direct);
  known.set(key, layout);
  return layout;
}

function createCache(): Map<string, ParagraphLayout> {
  return new Map();
}

function resolve(job: RenderJob, style: string | undefined, direct: XmlElement | undefined): ParagraphLayout {
  const own = (name: string): XmlElement[] => direct?.childrenNamed(name) ?? [];
  const styled = (name: string): XmlElement[] => stylesOf(job).inherited(style, "w:pPr", name);
  const numbers = [...own("w:numPr"), ...styled("w:numPr")];
  const [id = "0", level = "0"] = ["w:numId", "w:ilvl"].map((name) =>
    numbers.map((number) => childValue(number, name)).find((value) => value !== undefined),
  );
  const list = id === "0" ? undefined : { id, level: Number(level) || 0 };
  const ofList = (list && numberingOf(job).level(list.id, list.level)?.find("w:ind")) ?? [];
  // A list that the paragraph itself names outranks the style; one that the style names does not.
  const inherited = direct?.child("w:numPr") ? [ofList, styled("w:ind")] : [styled("w:ind"), ofList];
  const indents = [...own("w:ind"), ...inherited.flat()];
  const distance = (...names: string[]): number => {
    for (const indent of indents) {
      for (const name of names) {
        const twips = storedTwips(indent.attribute(name));
        if (twips !== undefined) return Math.round(name === "w:hanging" ? -twips : twips);
      }
    }
    return 0;
  };
  const lineRules = [...own("w:spacing"), ...styled("w:spacing")].map((spacing) => spacing.attribute("w:lineRule"));
  return {
    start: distance("w:left", "w:start"),
    end: distance("w:right", "w:end"),
    firstLine: distance("w:hanging", "w:firstLine"),
    rightToLeft: isOn([...own("w:bidi"), ...styled("w:bidi")][0]),
    hasExactLines: lineRules.find(Boolean) === "exact",
    list,
  };
}
