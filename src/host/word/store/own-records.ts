import type { Package } from "../../../ooxml/package.js";
import { removeRelated } from "../../../ooxml/parts.js";
import { EMBEDDED_NAMESPACE } from "./embedded.js";
import { RECORD_SETTING } from "./record.js";

/**
 * Takes the saved template and the record of it out of a copy of the document, so that nothing made from the copy
 * carries them. True if there was anything to take.
 */
export function removeOwnRecords(docx: Package): boolean {
  const embedded = docx
    .relationships(docx.mainPart)
    .all("customXml")
    .filter((relationship) => {
      const part = docx.targetOf(docx.mainPart, relationship);
      return part && docx.text(part).slice(0, 500).includes(EMBEDDED_NAMESPACE);
    });
  removeRelated(
    docx,
    docx.mainPart,
    embedded.map(({ id }) => id),
  );
  const extensions = docx.related("", "webextensiontaskpanes").flatMap((panes) => docx.related(panes, "webextension"));
  for (const part of extensions) {
    docx.edit(part, (xml, root) => {
      for (const setting of root.findAll("we:property"))
        if (setting.attribute("name") === RECORD_SETTING) xml.remove(setting);
    });
  }
  return embedded.length > 0 || extensions.some((part) => docx.isChanged(part));
}
