import { docx, partsOf, p, pWith, xmlOf } from "../support/docx.js";
import { domOf, outline } from "../support/outline.js";
import { rendered } from "../support/rendering.js";

export const finished = async (template, finish, data = {}) => (await rendered(template, data, { finish })).document;
export const textAfter = async (template, finish, data = {}) => outline(await finished(template, finish, data));

export const elementsOf = (file, name, part?) => Array.from(domOf(xmlOf(file, part)).getElementsByTagName(name));
export const attributesOf = (element) =>
  Object.fromEntries(Array.from(element.attributes).map(({ name, value }) => [name.replace("w:", ""), value]));
export const namesIn = (file, pattern) => Object.keys(partsOf(file)).filter((name) => pattern.test(name));

/** A paragraph that ends a section. `properties` is the inside of `w:sectPr`. */
export const sectionEnd = (properties, ...items) => pWith(`<w:sectPr>${properties}</w:sectPr>`, ...items);
export const landscape = '<w:pgSz w:w="15840" w:h="12240" w:orient="landscape"/>';

export const headerPart = (id, text) => ({
  name: `word/${id}.xml`,
  content: xmlOf(docx("", { header: p(text) }), "word/header1.xml"),
  type: "application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml",
  role: "header",
  id,
});
export const headerReference = (id, type = "default") => `<w:headerReference w:type="${type}" r:id="${id}"/>`;
