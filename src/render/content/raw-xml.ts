import { namespaces } from "../../ooxml/namespaces.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { dropForbidden } from "../../ooxml/xml/escape.js";
import { parseFragment, XmlSyntaxError } from "../../ooxml/xml/parse.js";
import { describe, isRecord } from "../../template/filters/values.js";
import { ContentError, type ContentKind, type Markup, type Site } from "./types.js";

const BLOCKS = ["w:p", "w:tbl", "w:altChunk"];
const RUN_CONTENT = /^w:(t|br|cr|tab|ptab|sym|drawing|pict|object|fldChar|instrText|noBreakHyphen|softHyphen)$/;
const UNKNOWN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;
const ASIDES = /<!--[^]*?-->|<\?[^]*?\?>/g;

/** `{@x}`, and `{ _type: "rawXml", xml, replaceParagraph }`. */
export const rawXml: ContentKind = {
  render(value, site) {
    const given = isRecord(value) && value._type === "rawXml" ? value.xml : value;
    const wholeParagraph = site.block || (isRecord(value) && value.replaceParagraph === true);
    if (!given) return wholeParagraph ? { blocks: "", replacesParagraph: true } : { inline: "" };
    const pieces: unknown[] = isRecord(value) && Array.isArray(given) ? given : [given];
    if (!pieces.every((piece) => typeof piece === "string")) throw invalid(site, `is ${describe(given)}, not text`);
    const fragment = wellFormed(dropForbidden(pieces.join("")).replace(ASIDES, ""), site);
    return place(fragment, wholeParagraph, site);
  },
};

function place(fragment: XmlElement, wholeParagraph: boolean, site: Site): Markup {
  const xml = fragment.inner;
  const isBlock = (element: XmlElement): boolean =>
    BLOCKS.includes(element.name) || (element.name === "w:sdt" && element.find("w:p") !== undefined);
  if (fragment.children.some(isBlock)) {
    const stray = fragment.children.find((child) => child.name === "w:r" || RUN_CONTENT.test(child.name));
    if (stray) throw invalid(site, `has <${stray.name}> outside a paragraph`);
    return { blocks: xml, replacesParagraph: wholeParagraph };
  }
  const stray = fragment.children.find((child) => child.name === "w:tr" || child.name === "w:tc");
  if (stray) throw invalid(site, `has <${stray.name}> outside a table`);
  const properties = site.run.child("w:rPr")?.outer ?? "";
  const inline = fragment.children
    .map(({ name, outer }) => (RUN_CONTENT.test(name) ? `<w:r>${properties}${outer}</w:r>` : outer))
    .join("");
  return { inline };
}

function wellFormed(xml: string, site: Site): XmlElement {
  let fragment: XmlElement;
  try {
    fragment = parseFragment(xml);
  } catch (error) {
    throw error instanceof XmlSyntaxError ? invalid(site, `has ${error.message}`) : error;
  }
  if (UNKNOWN_ENTITY.test(xml.replace(/<!\[CDATA\[[^]*?\]\]>/g, "")))
    throw invalid(site, 'has an "&" that is not written "&amp;"');
  const references = xml.match(/&#\w+;/g)?.join("") ?? "";
  const characters = parseFragment(references).text;
  if (dropForbidden(characters) !== characters) throw invalid(site, "refers to a character that XML forbids");
  let between = fragment.contentStart;
  for (const { start, end } of [...fragment.children, { start: fragment.contentEnd, end: 0 }]) {
    if (fragment.source.slice(between, start).trim()) throw invalid(site, "has text outside any element");
    between = end;
  }
  const inherited = site.job.docx.xml(site.part).attributes.map(({ name }) => name.replace("xmlns:", ""));
  checkNames(fragment, new Set(["xml", "xmlns", ...Object.keys(namespaces), ...inherited]), site);
  return fragment;
}

function checkNames(element: XmlElement, inherited: ReadonlySet<string>, site: Site): void {
  const { attributes } = element;
  const names = attributes.map(({ name }) => name);
  if (new Set(names).size < names.length) throw invalid(site, `repeats an attribute of <${element.name}>`);
  const declared = names.filter((name) => name.startsWith("xmlns:")).map((name) => name.slice("xmlns:".length));
  const prefixes = declared.length > 0 ? new Set([...inherited, ...declared]) : inherited;
  const unknown = [element.name, ...names].find(
    (name) => name.includes(":") && !prefixes.has(name.split(":")[0] ?? ""),
  );
  if (unknown) throw invalid(site, `uses "${unknown}" without declaring its prefix`);
  const relationships = site.job.docx.relationships(site.part);
  const dangling = attributes.find(({ name, value }) => name.startsWith("r:") && value && !relationships.get(value));
  if (dangling) throw invalid(site, `refers to "${dangling.value}", which the template does not have`);
  for (const child of element.children) checkNames(child, prefixes, site);
}

function invalid(site: Site, fault: string): ContentError {
  return new ContentError("invalid-raw-xml", `The XML for ${site.tag} ${fault}; correct it in the data.`);
}
