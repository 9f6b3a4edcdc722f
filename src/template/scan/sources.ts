import type { Package } from "../../ooxml/package.js";
import { storiesOf } from "../../ooxml/parts.js";
import type { PartKind } from "../tree.js";

export interface Source {
  name: string;
  kind: PartKind;
}

/** The parts in which a tag can stand. */
export function sourcesOf(docx: Package): Source[] {
  const stories = storiesOf(docx).map(({ part, kind }) => ({ name: part, kind }));
  const related = (source: string, kind: PartKind, ...roles: string[]): Source[] =>
    roles.flatMap((role) => docx.related(source, role)).map((name) => ({ name, kind }));
  const sources = [
    ...stories,
    ...stories.flatMap(({ name }) => related(name, "diagram", "diagramData", "diagramDrawing")),
    ...related("", "properties", "core-properties", "extended-properties"),
    ...related("", "custom properties", "custom-properties"),
    ...related(docx.mainPart, "bound data", "customXml").filter(boundIn(docx, stories)),
  ];
  return [...new Map(sources.map((source) => [source.name, source])).values()];
}

/** A content control names its data by the id in the data's properties part. */
function boundIn(docx: Package, stories: readonly Source[]): (source: Source) => boolean {
  let bound: Set<string> | undefined;
  return ({ name }) => {
    bound ??= new Set(
      stories
        .flatMap((story) => docx.text(story.name).match(/(?<=storeItemID=["'])[^"']+/g) ?? [])
        .map((id) => id.toUpperCase()),
    );
    if (bound.size === 0) return false;
    const ids = docx.related(name, "customXmlProps").map((part) => /itemID=["']([^"']+)/.exec(docx.text(part))?.[1]);
    return ids.some((id) => bound?.has(id?.toUpperCase() ?? ""));
  };
}
