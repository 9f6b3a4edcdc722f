import type { Inspection } from "../../library/inspect.js";
import type { Location } from "../../template/problem.js";
import type { PieceIndex } from "../pages/pieces.js";

/** Later ones are painted over earlier ones. A tag sets its own text colour, since it may stand on any background. */
const LOOKS = {
  value: "background-color: #e3f0fc; color: #0c3b5e",
  section: "background-color: #f0e9f9; color: #46236e",
  warning: "background-color: #fff1d6; color: #5c3400; text-decoration: underline wavy #bc4b09",
  error: "background-color: #fde3e4; color: #6e0811; text-decoration: underline wavy #c50f1f",
  selected: "background-color: #0f6cbd; color: white",
};
type Look = keyof typeof LOOKS;

export const HIGHLIGHT_STYLES = Object.entries(LOOKS)
  .map(([name, look]) => `::highlight(${name}) { ${look} }`)
  .join("\n");

/** Paints ranges without changing the pages. Returns the way to take the paint off. */
export function highlight(look: Look, ranges: readonly Range[]): () => void {
  if (!("highlights" in CSS)) return () => undefined;
  const painted = new Highlight(...ranges);
  painted.priority = Object.keys(LOOKS).indexOf(look);
  CSS.highlights.set(look, painted);
  return () => void CSS.highlights.delete(look);
}

export function highlightTags(
  index: PieceIndex,
  { tags, problems }: Pick<Inspection, "tags" | "problems"> = { tags: [], problems: [] },
): () => void {
  const paint = (look: Look, locations: Location[]): (() => void) =>
    highlight(
      look,
      locations.flatMap(({ part, paragraph, offset, text = "" }) => {
        if (paragraph === undefined || offset === undefined) return [];
        const start = { part, paragraph, offset };
        return index.rangesOf({ start, end: { ...start, offset: offset + text.length } });
      }),
    );
  const located = (wanted: string): Location[] =>
    problems.filter(({ severity }) => severity === wanted).map(({ location }) => location);
  const removers = [
    paint(
      "value",
      tags.flatMap(({ location, end }) => (end ? [] : [location])),
    ),
    paint(
      "section",
      tags.flatMap(({ location, end }) => (end ? [location, end] : [])),
    ),
    paint("warning", located("warning")),
    paint("error", located("error")),
  ];
  return () => removers.forEach((remove) => remove());
}
