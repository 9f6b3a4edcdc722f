import { textOf } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";

/** Empty runs and marks are passed over, but only so many. */
const FURTHEST = 6;

/** Whether something other than a space stands right before (-1) or after (1) a run, so that a space there would show. */
export function touchesText(run: XmlElement, step: -1 | 1): boolean {
  const siblings = run.parent?.children ?? [];
  let [low, high] = [0, siblings.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((siblings[middle]?.start ?? 0) < run.start) low = middle + 1;
    else high = middle;
  }
  for (let distance = 1; distance <= FURTHEST; distance++) {
    const sibling = siblings[low + step * distance];
    if (!sibling || sibling.name === "w:pPr") return false;
    const character = textOf(sibling).at(step === 1 ? 0 : -1);
    if (character) return character !== " ";
    const other = sibling.children.find(({ name }) => name !== "w:rPr" && name !== "w:t");
    if (other) return other.name !== "w:br" && other.name !== "w:tab";
  }
  return false;
}
