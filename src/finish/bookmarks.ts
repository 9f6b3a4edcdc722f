import type { Package } from "../ooxml/package.js";
import { paragraphsOf, textElementsOf } from "../ooxml/paragraphs.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { unbindControls } from "./controls.js";
import { covers, cut, type Stretch } from "./cut.js";
import { editAndSweep } from "./leftovers.js";

/** The stretch is what lies between the two marks. They need not share a paragraph, or be in one. */
export interface BookmarkRange extends Stretch {
  name: string;
  opening: XmlElement;
  closing: XmlElement;
}

export function bookmarksIn(root: XmlElement): BookmarkRange[] {
  const marks = (name: string): XmlElement[] => root.findAll(name).filter((mark) => !mark.ancestor("mc:Fallback"));
  const closings = new Map(marks("w:bookmarkEnd").map((mark) => [mark.attribute("w:id"), mark]));
  return marks("w:bookmarkStart").flatMap((opening) => {
    const closing = closings.get(opening.attribute("w:id"));
    if (!closing || closing.start < opening.end) return [];
    return { name: opening.attribute("w:name") ?? "", opening, closing, start: opening.end, end: closing.start };
  });
}

/** Paragraphs are joined by line feeds. */
export function textIn(paragraphs: readonly XmlElement[], stretch: Stretch): string {
  const isTouched = ({ start, end }: XmlElement): boolean => start < stretch.end && stretch.start < end;
  const lines = paragraphs.filter(isTouched).map((paragraph) =>
    textElementsOf(paragraph)
      .map((element) => (covers(stretch, element) ? element.text : ""))
      .join(""),
  );
  return lines.join("\n").replace(/^\n+|\n+$/g, "");
}

/** The bookmark stays, around one run with `content` that is formatted as its first text was. */
export function setBookmarkContent(docx: Package, part: string, bookmark: BookmarkRange, content: string): void {
  const { opening, closing } = bookmark;
  const root = docx.xml(part);
  const paragraphs = paragraphsOf(root);
  const model = root.findAll("w:r").find((run) => covers(bookmark, run) && run.child("w:t"));
  const filled = `${opening.outer}<w:r>${model?.child("w:rPr")?.outer ?? ""}${content}</w:r>${closing.outer}`;
  const around = opening.ancestor("w:p");
  const own = around && around.start > (opening.ancestor("w:txbxContent")?.start ?? -1) ? around : undefined;
  const isBetweenCells = ["w:tbl", "w:tr"].includes(opening.parent?.name ?? "");
  const following = paragraphs.find(({ start }) => start >= opening.end && (isBetweenCells || start < closing.start));
  const home = own ?? following;
  const sectionEnds = paragraphs.filter((paragraph) => paragraph.child("w:pPr")?.child("w:sectPr"));

  editAndSweep(docx, part, (editor) => {
    const properties = home?.child("w:pPr");
    if (own) editor.insertBefore(opening, filled);
    else if (!home) editor.insertBefore(opening, `<w:p>${filled}</w:p>`);
    else if (properties) editor.insertAfter(properties, filled);
    else editor.prepend(home, filled);
    const place = own ? opening.parent : home;
    cut(editor, { start: opening.start, end: closing.end }, place ? [place, ...sectionEnds] : sectionEnds);
    unbindControls(editor, [own ? opening : (home ?? opening)]);
  });
}
