import type { XmlEditor } from "../ooxml/xml/editor.js";
import type { XmlElement } from "../ooxml/xml/element.js";

/** Word refills a bound content control from its data on opening, which would undo a change to the text inside. */
export function unbindControls(editor: XmlEditor, changed: readonly XmlElement[]): void {
  const controls = new Set<XmlElement>();
  for (const element of changed) {
    for (let control = element.ancestor("w:sdt"); control; control = control.ancestor("w:sdt")) controls.add(control);
  }
  for (const control of controls) {
    for (const binding of control.child("w:sdtPr")?.findAll("w:dataBinding", "w15:dataBinding") ?? []) {
      editor.remove(binding);
    }
  }
}
