import type { SectionNode, TemplatePart } from "../../template/tree.js";
import type { Change } from "./steps.js";

/**
 * Word shows a bound control's stored value, whatever its content. There is one such value, and no section is filled in
 * it, so a control whose tags depend on a section is unbound.
 */
export function bindingChanges({ root, tags }: TemplatePart, sections: readonly SectionNode[]): Change[] {
  if (sections.length === 0 || !root.source.includes("<w:dataBinding")) return [];
  return root.findAll("w:dataBinding").flatMap((binding) => {
    const { start, end } = binding.ancestor("w:sdt") ?? binding;
    const hasTag = tags.some(({ position }) => start <= position && position < end);
    const meetsSection = sections.some(({ extent }) => extent.from.position < end && start < extent.to.position);
    return hasTag && meetsSection ? [{ start: binding.start, end: binding.end, items: [] }] : [];
  });
}
