import type { Package } from "../ooxml/package.js";
import { ensurePart, storiesOf } from "../ooxml/parts.js";
import { runPropertyOrder } from "../ooxml/schema-order.js";

/** Word keeps three languages for each run, and picks one by the script of each character. */
const EAST_ASIAN = /^(zh|ja|ko)\b/;
const COMPLEX_SCRIPT = /^(ar|he|fa|ur|ps|sd|ug|yi|dv|syr|hi|mr|ne|sa|bn|as|pa|gu|or|ta|te|kn|ml|si|th|lo|km|my|bo)\b/;

/** Sets the default, and changes every style and run that names a language of its own. */
export function setLanguage(docx: Package, code: string): void {
  const [language = code] = Intl.getCanonicalLocales(code);
  const attributes = ["w:val"];
  if (EAST_ASIAN.test(language)) attributes.push("w:eastAsia");
  if (COMPLEX_SCRIPT.test(language)) attributes.push("w:bidi");
  const styles = ensurePart(docx, "styles");
  ensureDefaultLanguage(docx, styles);
  for (const part of [styles, ...docx.related(docx.mainPart, "numbering"), ...storiesOf(docx).map((x) => x.part)]) {
    if (!docx.text(part).includes("<w:lang")) continue;
    docx.edit(part, (editor, root) => {
      for (const element of root.findAll("w:lang")) {
        for (const name of attributes) editor.setAttribute(element, name, language);
      }
    });
  }
}

function ensureDefaultLanguage(docx: Package, styles: string): void {
  const path = ["w:docDefaults", "w:rPrDefault", "w:rPr"];
  docx.edit(styles, (editor, root) => {
    let parent = root;
    for (const [depth, name] of path.entries()) {
      const child = parent.child(name);
      if (!child) {
        const missing = path.slice(depth).reduceRight((inner, outer) => `<${outer}>${inner}</${outer}>`, "<w:lang/>");
        editor.prepend(parent, missing);
        return;
      }
      parent = child;
    }
    if (!parent.child("w:lang")) editor.setChild(parent, "w:lang", "<w:lang/>", runPropertyOrder);
  });
}
