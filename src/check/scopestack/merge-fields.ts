import { storiesOf } from "../../ooxml/parts.js";
import { type Problem, shorten } from "../../template/problem.js";
import { readFlows } from "../../template/scan/flows.js";
import { locateAttached } from "../../template/scan/locations.js";
import type { Setting } from "../rule.js";

/** Mail Merge fields, which a tag template leaves unfilled. */
export function mergeFields({ docx }: Setting): Problem[] {
  return storiesOf(docx).flatMap(({ part, kind }) => {
    // A field's code can be cut anywhere, so the word itself cannot be searched for.
    if (!/<w:(?:instrText|fldSimple)/.test(docx.text(part))) return [];
    return readFlows(docx.xml(part), kind).carriers.flatMap(({ elements, paragraphIndex, isCopy }): Problem[] => {
      const [first] = elements;
      const code =
        first.name === "w:instrText" ? elements.map(({ text }) => text).join("") : first.attribute("w:instr");
      const [, quoted, plain] = /^\s*MERGEFIELD\s+(?:"([^"]*)"|(\S+))/i.exec(code ?? "") ?? [];
      const name = quoted ?? plain;
      if (name === undefined || isCopy) return [];
      const location = locateAttached({ name: part, kind }, paragraphIndex, "a field", `«${name}»`);
      const message = `«${shorten(name)}» is a Mail Merge field, which a tag template leaves unfilled; convert it to a tag.`;
      return [{ code: "merge-field", severity: "warning", message, location }];
    });
  });
}
