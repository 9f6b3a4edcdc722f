import type { Splices } from "../xml/splices.js";
import { attributeOf, type Mark } from "./marks.js";

/** Removes the marks and code of each field that has lost its beginning or its end. Its result stays, as plain text. */
export function repairFields(xml: string, marks: readonly Mark[], splices: Splices): void {
  const remove = ({ name, tag, start, end }: Mark): void => {
    const endTag = `</${name}>`;
    splices.add(start, tag.endsWith("/>") ? end : xml.indexOf(endTag, end) + endTag.length, "");
  };
  /** The marks of each open field. A text box has fields of its own. */
  let open: Mark[][] = [];
  const outer: Mark[][][] = [];
  const endFlow = (): void => open.splice(0).flat().forEach(remove);

  for (const mark of marks) {
    if (mark.name === "w:txbxContent" && !mark.tag.endsWith("/>")) {
      outer.push(open);
      open = [];
    } else if (mark.name === "/w:txbxContent") {
      endFlow();
      open = outer.pop() ?? [];
    } else if (/^w:(footnote|endnote|comment)$/.test(mark.name)) {
      endFlow();
    } else if (mark.name === "w:fldChar" || mark.name === "w:instrText") {
      const type = attributeOf(mark.tag, "w:fldCharType");
      const field = open.at(-1);
      if (type === "begin") open.push([mark]);
      else if (!field) remove(mark);
      else if (type === "end") open.pop();
      else field.push(mark);
    }
  }
  endFlow();
}
