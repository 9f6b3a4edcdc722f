import { expect, it } from "vitest";
import { fileNameFor } from "../../src/scopestack/file-name.js";

it.each([
  ["Réseau 名前", "Réseau 名前.docx"],
  ['LAN/WAN: "phase 2"?', "LAN WAN phase 2.docx"],
  ["acme.JSON", "acme.docx"],
  [" .. ", "Document.docx"],
  ["a.DOCX", "a.docx"],
])("names the document for %j", (label, name) => expect(fileNameFor(label)).toBe(name));
