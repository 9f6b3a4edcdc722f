import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { expect } from "vitest";
import type { WriteOptions, WriteOutcome } from "../../../src/host/host.js";
import { openWordHost } from "../../../src/host/word/index.js";
import { render } from "../../../src/node.js";
import { openWord, type WordOptions } from "../../simulator/index.js";
import { partsOf, xmlOf } from "../../support/docx.js";
import { domOf, outline } from "../../support/outline.js";
import { faultsOf } from "../../support/validity.js";

export const DONE = { status: "done", warnings: [] };
export const DISCARD = { consent: ["discard-edits"] };

/** A browser that has never kept a template. */
export function useAnotherComputer(): void {
  globalThis.indexedDB = new IDBFactory();
}

/** A document open in Word, with the pane beside it. */
export async function open(file: Uint8Array, options: WordOptions = {}) {
  const word = await openWord(file, options);
  const pane = {
    word,
    host: await openWordHost(),
    generate: (data: object, options?: WriteOptions, renderOptions?: object) =>
      pane.host.write(
        { kind: "generated", label: "Acme", make: (template) => render(template, data, renderOptions) },
        options,
      ),
    /** Turns the document into `wanted`, with no tags involved. */
    become: (wanted: Uint8Array, options?: WriteOptions) =>
      pane.host.write({ kind: "generated", label: "Acme", make: async () => ({ document: wanted }) }, options),
    async reopen() {
      await word.reopenPane();
      pane.host = await openWordHost();
    },
    /** The file that AutoSave would store, which must need no repair. */
    saved() {
      const saved = word.save();
      expect(faultsOf(saved)).toEqual([]);
      return saved;
    },
    text: (part?: string) => outline(pane.saved(), part),
  };
  return pane;
}

export const codesOf = (outcome: WriteOutcome) => [
  outcome.status,
  ...(outcome.status === "done" ? outcome.warnings : outcome.reasons).map(({ code }) => code),
];

const childrenOf = (node) => Array.from(node.childNodes ?? []).filter((child) => child.nodeType === 1);

/** Ids are Word's to change. */
function describeElement(element): string {
  const attributes = Array.from(element.attributes)
    .filter(({ name }) => !/^(xmlns|r:|w:rsid|w14:|(w:)?id$)/.test(name) && !/^w:(id|numId)$/.test(element.nodeName))
    .map(({ name, value }) => ` ${name}=${value}`);
  return `<${element.nodeName}${attributes.sort().join("")}>`;
}

function flatten(element, format: string): string[] {
  const name = element.nodeName;
  const children = childrenOf(element);
  if (name === "w:t") return Array.from(element.textContent, (character) => character + format);
  if (name === "w:sectPr" || (name.endsWith("Pr") && children.length === 0)) return [];
  if (name !== "w:r") return [describeElement(element), ...children.flatMap((child) => flatten(child, "")), "</>"];
  const properties = children.filter((child) => child.nodeName === "w:rPr").flatMap((child) => flatten(child, ""));
  return children.filter((child) => child.nodeName !== "w:rPr").flatMap((child) => flatten(child, properties.join("")));
}

/** All the markup of every story, but for ids and the boundaries of runs. It shares no code with the product. */
export function markupOf(file: Uint8Array): string[] {
  const parts = Object.keys(partsOf(file)).filter((name) =>
    /^word\/(document|header\d|footer\d|\w+notes)\.xml/.test(name),
  );
  const stories = parts.sort().flatMap((part) => childrenOf(domOf(xmlOf(file, part))));
  return stories.filter((story) => !story.hasAttribute("w:type")).map((story) => flatten(story, "").join(""));
}

export const NUMBERING =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>' +
  '<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/></w:lvl></w:abstractNum>' +
  '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="1"/></w:num>';
export const NUMBERED = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>';
export const BULLETED = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="2"/></w:numPr>';
export const SECTION_BREAK = '<w:sectPr><w:pgSz w:w="12240" w:h="15840"/></w:sectPr>';
export const STYLES =
  '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>' +
  '<w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:basedOn w:val="Normal"/></w:style>';
export const HEADING = '<w:pStyle w:val="Heading1"/>';

export const noteReference = (id: number, kind = "footnote") => `<w:r><w:${kind}Reference w:id="${id}"/></w:r>`;
export const commented = (id: number, runs: string) =>
  `<w:commentRangeStart w:id="${id}"/>${runs}<w:commentRangeEnd w:id="${id}"/><w:r><w:commentReference w:id="${id}"/></w:r>`;
export const inserted = (runs: string) => `<w:ins w:id="90" w:author="A" w:date="2026-01-01T00:00:00Z">${runs}</w:ins>`;
