import { expect } from "vitest";
import { render } from "../../../src/node.js";
import { docx, partsOf, xmlOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { faultsOf } from "../../support/validity.js";

/** Renders `x` into a template, by default one with only `{~~x}`, and requires a sound file. */
export async function filled(x, { body = "{~~x}", extras = {}, ...options } = {}) {
  const { document: file, problems } = await render(docx(body, extras), { x }, options);
  expect(faultsOf(file)).toEqual([]);
  const part = (name: string) => (partsOf(file)[`word/${name}`] ? xmlOf(file, `word/${name}`) : "");
  const xml = part("document.xml").replace(/^[^]*<w:body>|<w:sectPr>(?![^]*<w:sectPr>)[^]*$/g, "");
  return { file, problems, xml, part, text: outline(file), codes: problems.map(({ code }) => code) };
}

/** The inside of each `<name>` in some markup. They must not be nested. */
export const insides = (xml: string, name: string) =>
  Array.from(xml.matchAll(new RegExp(`<${name}(?: [^>]*)?(?<!/)>([^]*?)</${name}>`, "g")), (match) => match[1]);

/** An attribute of each `<name>`. */
export const valuesOf = (xml: string, name: string, attribute = "w:val") =>
  Array.from(xml.matchAll(new RegExp(`<${name}(?: [^>]*?)? ${attribute}="([^"]*)"`, "g")), (match) => match[1]);

/** The properties of the run, or of the paragraph less its mark, that holds `text`. */
export const runOf = (xml: string, text: string) => insides(holder(xml, "w:r", text), "w:rPr")[0] ?? "";
export const paragraphOf = (xml: string, text: string) =>
  (insides(holder(xml, "w:p", text), "w:pPr")[0] ?? "").replace(/<w:rPr>.*<\/w:rPr>/, "");
export const cellOf = (xml: string, text: string) => insides(holder(xml, "w:tc", text), "w:tcPr")[0];

function holder(xml: string, name: string, text: string) {
  const found = insides(xml, name).find((inside) => insides(inside, "w:t").join("") === text);
  if (found === undefined) throw new Error(`No ${name} holds "${text}" in ${xml}`);
  return found;
}

export const style = (type: string, id: string, name: string, inside = "") =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${name}"/>${inside}</w:style>`;

/** A definition with one level, for a template's own list. */
export const listDefinition = (id: number, format: string, left: number) =>
  `<w:abstractNum w:abstractNumId="${id}"><w:lvl w:ilvl="0"><w:numFmt w:val="${format}"/><w:pPr><w:ind w:left="${left}" w:hanging="360"/></w:pPr></w:lvl></w:abstractNum>` +
  `<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`;
export const inList = (id: number) => `<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${id}"/></w:numPr>`;
