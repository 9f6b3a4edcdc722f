import type { XmlElement } from "../../../ooxml/xml/element.js";
import { Refusal, supports } from "../office.js";
import { obstacles, placeOf } from "../plan/reasons.js";
import { controlIdOf, lockedControlsIn } from "../plan/traits.js";
import type { Region } from "../plan/types.js";
import type { Session } from "./session.js";

export type Controls = Map<XmlElement, Word.ContentControl>;

/** Finds the content controls that must be unlocked, or written beside. Refuses if Word does not list one. */
export async function findControls({ context }: Session, regions: Region[]): Promise<Controls> {
  const needed = regions.flatMap(({ story, old, start, end }) => [
    ...old.flatMap((block) =>
      lockedControlsIn(block).map((element) => ({
        element,
        reason: obstacles.lockedControl(placeOf(story, block.paragraphs)),
      })),
    ),
    ...[start.block, ...(end ? [end.block] : [])]
      .filter((block) => block.kind === "control")
      .map((block) => ({ element: block.element, reason: obstacles.control(placeOf(story, block.paragraphs)) })),
  ]);
  if (needed.length === 0) return new Map();
  // The older collection holds rich-text controls only.
  const listed = supports("WordApi", "1.5") ? context.document.getContentControls() : context.document.contentControls;
  listed.load("items/id");
  await context.sync();
  const byId = new Map<number | undefined, Word.ContentControl>(
    listed.items.map((control) => [control.id | 0, control]),
  );
  return new Map(
    needed.map(({ element, reason }) => {
      const control = byId.get(controlIdOf(element));
      if (!control) throw new Refusal(reason);
      return [element, control];
    }),
  );
}

/** What replaces a locked control brings its own lock. */
export function unlock(region: Region, controls: Controls): void {
  for (const element of region.old.flatMap(lockedControlsIn)) {
    controls.get(element)?.set({ cannotEdit: false, cannotDelete: false });
  }
}
