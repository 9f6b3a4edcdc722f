// The order in which ECMA-376 wants the children of each properties element. Word may refuse a file that strays.

function names(list: string): readonly string[] {
  return list.split(/\s+/).map((name) => `w:${name}`);
}

export const runPropertyOrder = names(`ins del moveFrom moveTo rStyle rFonts b bCs i iCs caps smallCaps strike dstrike
  outline shadow emboss imprint noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u
  effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath rPrChange`);

export const paragraphPropertyOrder = names(`pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr
  suppressLineNumbers pBdr shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE
  autoSpaceDN bidi adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc
  textDirection textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange`);

export const sectionPropertyOrder = names(`headerReference footerReference footnotePr endnotePr type pgSz pgMar
  paperSrc pgBorders lnNumType pgNumType cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter docGrid
  printerSettings sectPrChange`);
