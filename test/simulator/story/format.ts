import { child, element, withChild, without, type XmlElement } from "../package/xml.js";
import type { Mark } from "./atoms.js";

/** The order that the schema gives to the children of `w:pPr`. */
const ORDER = `pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
  suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd snapToGrid
  spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment textboxTightWrap outlineLvl
  divId cnfStyle rPr sectPr pPrChange`
  .split(/\s+/)
  .map((name) => `w:${name}`);

export function setFormat(mark: Mark, format: XmlElement): void {
  mark.properties = withChild(mark.properties, format, ORDER.slice(0, ORDER.indexOf(format.name)));
}

export function clearFormat(mark: Mark, name: string): void {
  mark.properties = without(mark.properties, name);
}

/** Sets some attributes of one property, and removes those that are `undefined`. */
export function mergeFormat(mark: Mark, name: string, changes: Record<string, string | undefined>): void {
  const merged = Object.entries({ ...child(mark.properties, name)?.attributes, ...changes });
  setFormat(
    mark,
    element(name, Object.fromEntries(merged.filter((entry): entry is [string, string] => entry[1] !== undefined))),
  );
}
