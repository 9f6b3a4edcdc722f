import { safeAddress } from "../ooxml/links.js";
import type { Package } from "../ooxml/package.js";
import { commentOnText } from "./comments.js";
import { dropBetweenBreaks, dropEmptyLastPage } from "./drop-pages.js";
import { isChosen } from "./in-place.js";
import { setLanguage } from "./language.js";
import { setMargins } from "./margins.js";
import type { FinishOptions, TextSearch } from "./options.js";
import { setHyperlinkBase } from "./properties.js";
import { makeReadOnly, protect } from "./protection.js";
import { replaceText } from "./replace.js";
import { setSetting } from "./settings.js";
import { addWatermark } from "./watermark.js";

/**
 * Finishes a rendered document, with options in which `finishErrors` found nothing. Returns a sentence for each search
 * that found nothing. `restartLists` is the renderer's to apply, since only it knows where loop items begin.
 */
export async function applyFinish(docx: Package, options: FinishOptions, signal?: AbortSignal): Promise<string[]> {
  const { watermark, margins, language, hyperlinkBase, replace = [], comments = [] } = options;
  const notes: string[] = [];
  const quoted = ({ find }: TextSearch): string => (typeof find === "string" ? `"${find}"` : String(find));

  if (options.dropBetweenBreaks?.length) dropBetweenBreaks(docx, options.dropBetweenBreaks);
  for (const one of replace) {
    if (!replaceText(docx, one)) notes.push(`${quoted(one)} was not found, so it was not replaced.`);
  }
  if (options.dropEmptyLastPage) dropEmptyLastPage(docx);
  for (const one of comments) {
    if (!commentOnText(docx, one)) notes.push(`${quoted(one)} was not found anywhere that a comment can go.`);
  }
  // The watermark is sized to the margins.
  if (margins && isChosen(margins)) setMargins(docx, margins);
  if (watermark) addWatermark(docx, typeof watermark === "string" ? { text: watermark } : watermark);
  if (language) setLanguage(docx, language);
  if (hyperlinkBase) setHyperlinkBase(docx, safeAddress(hyperlinkBase) ?? "");
  if (options.refreshTableOfContents) setSetting(docx, "w:updateFields", 'w:val="true"');
  if (options.protect) await protect(docx, options.protect, signal);
  else if (options.readOnly) makeReadOnly(docx);
  return notes;
}
