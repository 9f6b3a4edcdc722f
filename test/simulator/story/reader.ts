import { child, element, elements, textOf, type XmlElement } from "../package/xml.js";
import { pair, type Atom, type Open, type Run } from "./atoms.js";

const blockRoles: Record<string, Open["role"]> = {
  "w:tbl": "table",
  "w:tr": "row",
  "w:tc": "cell",
  "w:sdt": "control",
  "w:customXml": "group",
};
const SHELL_PROPERTIES = /^w:(tblPr|tblGrid|tblPrEx|trPr|tcPr|sdtPr|sdtEndPr|customXmlPr|smartTagPr|fldData)$/;
const WRAPPERS = /^w:(hyperlink|ins|del|moveFrom|moveTo|smartTag|customXml|fldSimple|dir|bdo)$/;
const MARKERS = /^w:(\w+(Start|End)|proofErr)$/;

const shellOf = (node: XmlElement) => ({
  ...node,
  children: elements(node).filter(({ name }) => SHELL_PROPERTIES.test(name)),
});
const contentOf = (node: XmlElement) =>
  elements(node.name === "w:sdt" ? child(node, "w:sdtContent") : node).filter(
    ({ name }) => !SHELL_PROPERTIES.test(name),
  );

/** Flattens the blocks of a body, header or note. Section properties at the end are not content. */
export function readAtoms(container: XmlElement): Atom[] {
  const atoms: Atom[] = [];

  function readBlock(node: XmlElement): void {
    const role = blockRoles[node.name];
    if (role) {
      const open = pair(role, shellOf(node));
      atoms.push(open);
      contentOf(node).forEach(readBlock);
      atoms.push(open.close);
    } else if (node.name === "w:p") {
      for (const item of elements(node)) if (item.name !== "w:pPr") readInline(item, [], false);
      atoms.push({ kind: "mark", attributes: node.attributes, properties: child(node, "w:pPr") ?? element("w:pPr") });
    } else if (node.name !== "w:sectPr") {
      atoms.push({ kind: "marker", element: node, block: true, wrappers: [] });
    }
  }

  function readInline(node: XmlElement, wrappers: XmlElement[], deleted: boolean): void {
    if (node.name === "w:r") {
      readRun(node, { properties: child(node, "w:rPr"), wrappers, deleted });
    } else if (node.name === "w:sdt") {
      const open = pair("control", shellOf(node), false, wrappers);
      atoms.push(open);
      for (const item of contentOf(node)) readInline(item, [], deleted);
      atoms.push(open.close);
    } else if (WRAPPERS.test(node.name)) {
      const inner = [...wrappers, shellOf(node)];
      const before = atoms.length;
      const removed = deleted || node.name === "w:del" || node.name === "w:moveFrom";
      for (const item of contentOf(node)) readInline(item, inner, removed);
      if (node.name === "w:fldSimple" && atoms.length === before) {
        atoms.push({ kind: "item", element: element("w:t"), run: { wrappers: inner, deleted } });
      }
    } else if (MARKERS.test(node.name)) {
      atoms.push({ kind: "marker", element: node, block: false, wrappers });
    } else {
      atoms.push({ kind: "item", element: node, run: { wrappers, deleted }, bare: true });
    }
  }

  function readRun(node: XmlElement, run: Run): void {
    for (const item of elements(node)) {
      if (item.name === "w:t" || item.name === "w:delText") {
        for (const text of textOf(item).split("")) atoms.push({ kind: "character", text, run });
      } else if (item.name !== "w:rPr") {
        atoms.push({ kind: "item", element: item, run });
      }
    }
  }

  elements(container).forEach(readBlock);
  return atoms;
}
