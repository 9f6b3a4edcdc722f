import type { Package } from "../ooxml/package.js";
import { ensurePart } from "../ooxml/parts.js";
import type { XmlElement } from "../ooxml/xml/element.js";

/** The schema's order, as far as the last setting that finishing writes. */
const SETTINGS_ORDER = `writeProtection view zoom removePersonalInformation removeDateAndTime doNotDisplayPageBoundaries
  displayBackgroundShape printPostScriptOverText printFractionalCharacterWidth printFormsData embedTrueTypeFonts
  embedSystemFonts saveSubsetFonts saveFormsData mirrorMargins alignBordersAndEdges bordersDoNotSurroundHeader
  bordersDoNotSurroundFooter gutterAtTop hideSpellingErrors hideGrammaticalErrors activeWritingStyle proofState
  formsDesign attachedTemplate linkStyles stylePaneFormatFilter stylePaneSortMethod documentType mailMerge revisionView
  trackRevisions doNotTrackMoves doNotTrackFormatting documentProtection autoFormatOverride styleLockTheme
  styleLockQFSet defaultTabStop autoHyphenation consecutiveHyphenLimit hyphenationZone doNotHyphenateCaps showEnvelope
  summaryLength clickAndTypeStyle defaultTableStyle evenAndOddHeaders bookFoldRevPrinting bookFoldPrinting
  bookFoldPrintingSheets drawingGridHorizontalSpacing drawingGridVerticalSpacing displayHorizontalDrawingGridEvery
  displayVerticalDrawingGridEvery doNotUseMarginsForDrawingGridOrigin drawingGridHorizontalOrigin
  drawingGridVerticalOrigin doNotShadeFormData noPunctuationKerning characterSpacingControl printTwoOnOne
  strictFirstAndLastChars noLineBreaksAfter noLineBreaksBefore savePreviewPicture doNotValidateAgainstSchema
  saveInvalidXml ignoreMixedContent alwaysShowPlaceholderText doNotDemarcateInvalidXml saveXmlDataOnly useXSLTWhenSaving
  saveThroughXslt showXMLTags alwaysMergeEmptyNamespace updateFields`
  .split(/\s+/)
  .map((name) => `w:${name}`);

export function settingOf(docx: Package, name: string): XmlElement | undefined {
  const [part] = docx.related(docx.mainPart, "settings");
  return part ? docx.xml(part).child(name) : undefined;
}

export function setSetting(docx: Package, name: string, attributes = ""): void {
  docx.edit(ensurePart(docx, "settings"), (editor, root) => {
    editor.setChild(root, name, `<${name}${attributes && ` ${attributes}`}/>`, SETTINGS_ORDER);
  });
}
