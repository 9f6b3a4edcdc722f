import { OPEN_TEXT } from "../../ooxml/paragraphs.js";
import type { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { Markup, Site } from "../content/types.js";
import { apartFromTables } from "./break-markers.js";
import { closing, type Cut, reopening, splitParagraph, TEXT_ONLY, wrappersOf } from "./split-paragraph.js";

export interface Placement {
  marker: XmlElement;
  site: Site;
  markup: Markup;
}

const EMPTY_TEXT = `${OPEN_TEXT}</w:t>`;
/** A link or a field cannot stand inside these. */
const HOLDS_ONLY_RUNS = ["w:ins", "w:moveTo", "w:hyperlink"];

/** Puts each site's markup in one paragraph. `showing` is what else shows there, sites apart. */
export function placeMarkup(
  editor: XmlEditor,
  paragraph: XmlElement,
  placements: readonly Placement[],
  showing: readonly XmlElement[],
): void {
  const replacing = placements.find(({ markup }) => "blocks" in markup && markup.replacesParagraph);
  const offsets = replacing ? [] : showing.map(({ start }) => start);
  const cuts: Cut[] = [];
  for (const { marker, site, markup } of replacing ? [replacing] : placements) {
    if ("drawing" in markup) {
      editor.remove(marker).replace(site.drawing ?? marker, markup.drawing);
      continue;
    }
    const xml = "inline" in markup ? markup.inline : markup.blocks;
    if (xml) allowRichContent(editor, site.run);
    if ("blocks" in markup && (xml || site.alone || replacing)) {
      cuts.push({ run: site.run, blocks: replacing ? xml : apartFromTables(xml, paragraph) });
    } else {
      editor.replace(site.run, outsideLinks(xml, site.run));
      if (xml) offsets.push(site.run.start);
    }
  }
  if (cuts.length > 0)
    splitParagraph(
      editor,
      paragraph,
      cuts,
      offsets.sort((a, b) => a - b),
    );
  removeEmptyRuns(editor, paragraph);
}

function outsideLinks(xml: string, run: XmlElement): string {
  if (!/<w:(hyperlink|fldSimple)\b/.test(xml)) return xml;
  const wrappers = wrappersOf(run);
  const left = wrappers.slice(0, wrappers.findLastIndex(({ name }) => HOLDS_ONLY_RUNS.includes(name)) + 1);
  return closing(left) + xml + reopening(left);
}

function allowRichContent(editor: XmlEditor, run: XmlElement): void {
  for (const property of run.ancestor("w:sdt")?.child("w:sdtPr")?.children ?? []) {
    if (TEXT_ONLY.includes(property.name)) editor.remove(property);
  }
}

/** Giving a site a run of its own leaves an empty one on each side. */
function removeEmptyRuns(editor: XmlEditor, paragraph: XmlElement): void {
  paragraph.walk((element) => {
    if (element.name !== "w:r") return true;
    if (element.children.every((child) => child.name === "w:rPr" || child.outer === EMPTY_TEXT)) editor.remove(element);
    return false;
  });
}
