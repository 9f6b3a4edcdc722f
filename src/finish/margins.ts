import type { Package } from "../ooxml/package.js";
import { sectionPropertyOrder } from "../ooxml/schema-order.js";
import { FinishError, type Margins, marginSides } from "./options.js";
import { bodyOf, ensureLastSection, type Page, pageOf, sectionsOf, textAreaOf, TWIPS_PER_INCH } from "./sections.js";

const LEAST_ROOM = TWIPS_PER_INCH / 2;

export function setMargins(docx: Package, margins: Margins): void {
  ensureLastSection(docx);
  docx.edit(docx.mainPart, (editor) => {
    for (const section of sectionsOf(bodyOf(docx))) {
      const page = pageOf(section);
      for (const side of marginSides) {
        const wanted = margins[side];
        if (wanted !== undefined) page[side] = Math.round(wanted * TWIPS_PER_INCH);
      }
      requireRoom(page);
      const attributes = marginSides.map((side) => `w:${side}="${page[side]}"`).join(" ");
      editor.setChild(section, "w:pgMar", `<w:pgMar ${attributes}/>`, sectionPropertyOrder);
    }
  });
}

function requireRoom(page: Page): void {
  const inches = (twips: number): number => Number((twips / TWIPS_PER_INCH).toFixed(2));
  const noRoom = (sides: string, first: number, second: number, size: string): FinishError =>
    new FinishError(
      "margins",
      `${sides} margins of ${inches(first)} and ${inches(second)} inches leave no room for text on a page ${size}.`,
    );
  const { width, height } = textAreaOf(page);
  if (width < LEAST_ROOM) {
    throw noRoom("Left and right", page.left + page.gutter, page.right, `${inches(page.width)} inches wide`);
  }
  if (height < LEAST_ROOM) throw noRoom("Top and bottom", page.top, page.bottom, `${inches(page.height)} inches high`);
}
