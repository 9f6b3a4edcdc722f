import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

type Scope = { variable?: string; item: Record<string, unknown> };

const PARAGRAPH = /<w:p[ >].*?<\/w:p>/gs;
const ROW = /<w:tr[ >].*?<\/w:tr>/gs;
const TEXT = /<w:t(?: [^>]*)?>([^<]*)<\/w:t>/g;

export const textOf = (xml: string): string => [...xml.matchAll(TEXT)].map((match) => match[1]).join("");

/** Rewrites each tag where it ends. A tag that was split across runs stays split, so the peer does the same work. */
function rewriteTags(paragraph: string, rewrite: (tag: string) => string): string {
  let tag: string | undefined;
  return paragraph.replace(TEXT, (_, text: string) => {
    let written = "";
    for (const character of text) {
      if (tag === undefined) written += character;
      else if (character !== "}") tag += character;
      else [written, tag] = [`${written}${rewrite(tag)}}`, undefined];
      if (character === "{") tag = "";
    }
    return `<w:t xml:space="preserve">${written}</w:t>`;
  });
}

/** docx-templates wants the two ends of a row loop in rows of their own. What is left in their place prints nothing. */
function moveLoopOutOfRow(row: string): string {
  const name = /^\{#([^}]+)\}.*\{\/\1\}$/s.exec(textOf(row))?.[1];
  if (!name) return row;
  const rowOf = (tag: string): string => `<w:tr><w:tc><w:p><w:r><w:t>{${tag}}</w:t></w:r></w:p></w:tc></w:tr>`;
  return rowOf(`#${name}`) + rewriteTags(row, (tag) => (tag.slice(1) === name ? "" : tag)) + rowOf(`/${name}`);
}

function translator(data: Record<string, unknown>): (tag: string) => string {
  const scopes: Scope[] = [{ item: data }];
  return (tag) => {
    if (tag.startsWith("/")) {
      const variable = scopes.shift()?.variable;
      return variable ? `END-FOR ${variable}` : "END-IF";
    }
    const name = tag.replace(/^#/, "");
    const scope = scopes.find(({ item }) => name in item);
    const reference = scope?.variable ? `$${scope.variable}.${name}` : name;
    if (!tag.startsWith("#")) return reference;
    const value = scope?.item[name];
    scopes.unshift(Array.isArray(value) ? { variable: name, item: value[0] ?? {} } : { item: {} });
    return Array.isArray(value) ? `FOR ${name} IN ${reference}` : `IF ${reference}`;
  };
}

/** Turns a template of {tags} and {#sections}{/sections} into the same template for docx-templates. */
export function toDocxTemplatesSyntax(template: Uint8Array, data: Record<string, unknown>): Uint8Array {
  const files = unzipSync(template);
  for (const [name, bytes] of Object.entries(files)) {
    if (!/^word\/(document|header|footer)\d*\.xml$/.test(name)) continue;
    const translate = translator(data);
    const xml = strFromU8(bytes).replace(ROW, moveLoopOutOfRow);
    files[name] = strToU8(xml.replace(PARAGRAPH, (paragraph) => rewriteTags(paragraph, translate)));
  }
  return zipSync(files);
}
