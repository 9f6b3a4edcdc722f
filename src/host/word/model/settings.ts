import type { Package } from "../../../ooxml/package.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";

const SWITCHED_OFF = /^(0|false|off)$/;

function setting(docx: Package, name: string): XmlElement | undefined {
  const part = docx.related(docx.mainPart, "settings")[0];
  return part ? docx.xml(part).child(name) : undefined;
}

export function isProtected(docx: Package): boolean {
  const protection = setting(docx, "w:documentProtection");
  const isEnforced = !SWITCHED_OFF.test(protection?.attribute("w:enforcement") ?? "0");
  return isEnforced && (protection?.attribute("w:edit") ?? "none") !== "none";
}

export function tracksChanges(docx: Package): boolean {
  const tracking = setting(docx, "w:trackRevisions");
  return tracking !== undefined && !SWITCHED_OFF.test(tracking.attribute("w:val") ?? "1");
}
