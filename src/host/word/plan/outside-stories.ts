import type { Package } from "../../../ooxml/package.js";
import { type Datum, metadataOf } from "../model/metadata.js";
import { isProtected } from "../model/settings.js";
import type { Model } from "../model/types.js";
import { caveats } from "./reasons.js";
import type { Plan } from "./types.js";

/** Desktop Word cuts off the rest. */
const LONGEST_CUSTOM_PROPERTY = 255;

/** Adds the properties and bound values to set, and names whatever else differs outside the text. */
export function planOutsideStories(plan: Plan, current: Model, wanted: Model): void {
  const changed = changedMetadata(current.docx, wanted.docx);
  plan.metadata = changed.filter(canBeSet);
  const labels = changed.filter((datum) => !canBeSet(datum)).map((datum) => datum.label);
  if (current.sections.join() !== wanted.sections.join()) labels.push("the page setup");
  if (isProtected(wanted.docx) && !isProtected(current.docx)) labels.push("the editing restrictions");
  if (labels.length > 0) plan.caveats.push(caveats.outOfReach(labels));
}

/** The wanted value of everything that differs. */
export function changedMetadata(current: Package, wanted: Package): Datum[] {
  const values = metadataOf(current);
  return Array.from(metadataOf(wanted)).flatMap(([name, datum]) => {
    const value = values.get(name)?.value;
    // A reading made without the file has no custom XML, which is no reason to write any.
    return value === datum.value || (value === undefined && datum.place.kind === "bound") ? [] : datum;
  });
}

export function canBeSet({ place, value }: Datum): boolean {
  return place.kind === "custom-property" ? value.length <= LONGEST_CUSTOM_PROPERTY : place.kind !== "out-of-reach";
}
