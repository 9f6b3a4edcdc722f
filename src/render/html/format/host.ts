import type { XmlElement } from "../../../ooxml/xml/element.js";
import type { Site } from "../../content/types.js";
import { layoutOf, type ParagraphLayout } from "../../definitions/paragraph-layout.js";
import { childValue, copyProperties, propertiesElement, spacingOf } from "../../definitions/properties.js";
import { stylesOf } from "../../definitions/styles.js";
import { containerWidth } from "../../definitions/width.js";
import type { BlockFormat } from "./block.js";
import type { TextFormat } from "./text.js";

/** The formatting at the tag, from which all of the HTML starts. */
export interface Host {
  block: BlockFormat;
  text: TextFormat;
  layout: ParagraphLayout;
  startsPage: boolean;
}

/** In half points. It is what Word uses when nothing names a size. */
const BARE_SIZE = 20;

/** Sites that are formatted alike, as those of a loop are, share one. */
export function hostOf(site: Site): Host {
  const known = site.job.shared(createCache);
  const width = containerWidth(site);
  const key = `${width} ${propertiesElement(site.paragraph)?.inner} ${propertiesElement(site.run)?.inner}`;
  const host = known.get(key) ?? read(site, width);
  known.set(key, host);
  return host;
}

function createCache(): Map<string, Host> {
  return new Map();
}

/** The first of some `w:sz` elements, in twips. */
export function fontSize(sizes: (XmlElement | undefined)[]): number {
  return 10 * (Number(sizes.find(Boolean)?.attribute("w:val")) || BARE_SIZE);
}

function read({ job, paragraph, run }: Site, width: number): Host {
  const styles = stylesOf(job);
  const [direct, ofRun] = [propertiesElement(paragraph), propertiesElement(run)];
  const style = childValue(direct, "w:pStyle");
  const layout = layoutOf(job, style, direct);
  const inherited = copyProperties(paragraph);
  const startsPage = inherited.get("w:pageBreakBefore") === "<w:pageBreakBefore/>";
  for (const name of ["w:pStyle", "w:spacing", "w:pageBreakBefore"]) inherited.delete(name);
  const spacing = spacingOf(paragraph);
  const runStyle = styles.withId(childValue(ofRun, "w:rStyle"));
  const em = fontSize([
    ofRun?.child("w:sz"),
    runStyle?.element.child("w:rPr")?.child("w:sz"),
    ...styles.inherited(style, "w:rPr", "w:sz"),
  ]);
  const { start, end, firstLine, rightToLeft } = layout;
  const text = copyProperties(run);
  // Each stretch of text is given its direction by its own letters.
  text.delete("w:rtl");
  return {
    layout,
    startsPage,
    block: { style, inherited, own: new Map(), spacing, width, start, end, firstLine, rightToLeft },
    text: { inherited: text, own: new Map(), style: runStyle, em, rem: em, whiteSpace: "collapse", rightToLeft },
  };
}
