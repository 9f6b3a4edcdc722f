import { damaged, FileError } from "../errors.js";
import { limits } from "../limits.js";
import { XmlElement } from "./element.js";

const NAME = /[A-Za-z_\xc0-\uffff][\w:.\-\xb7\xc0-\uffff]*/y;
const REST_OF_TAG = /(?:\s+[^\s=/<>"']+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,1000}\s*\/?>/y;
const REST_OF_END_TAG = /\s*>/y;
const [SLASH, BANG, QUESTION, GREATER] = Array.from("/!?>", (character) => character.charCodeAt(0));
const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
] as const;

/** Markup that is not well formed. */
export class XmlSyntaxError extends Error {}

/** Parses a part. Names are kept as written; `Package` has already given them their usual prefixes. */
export function parseXml(source: string, part = ""): XmlElement {
  try {
    return parseElement(source, part);
  } catch (error) {
    throw error instanceof XmlSyntaxError ? damaged(`${part || "its XML"} has ${error.message}`, part) : error;
  }
}

/** Parses a sequence of elements as the children of a stand-in root. Throws `XmlSyntaxError`. */
export function parseFragment(xml: string): XmlElement {
  return parseElement(`<fragment>${xml}</fragment>`, "");
}

function parseElement(source: string, part: string): XmlElement {
  // Children wait here until their parent closes, which gives each parent an array of the exact size.
  const waiting: XmlElement[] = [];
  const firstChildAt: number[] = [];
  const names = new Map<string, string>();
  let open: XmlElement | undefined;
  let count = 0;
  for (let at = source.indexOf("<"); at >= 0; at = source.indexOf("<", at)) {
    const kind = source.charCodeAt(at + 1);
    if (kind === SLASH) {
      if (!open) throw fault("an end tag with no start", source, at);
      open.contentEnd = at;
      at = open.end = endOfEndTag(source, at, open.name);
      const first = firstChildAt.pop() ?? 0;
      if (first < waiting.length) open.children = waiting.splice(first);
      open = open.parent;
    } else if (kind === BANG || kind === QUESTION) {
      at = skipAside(source, at);
    } else {
      NAME.lastIndex = at + 1;
      if (!NAME.test(source)) throw fault('a stray "<"', source, at);
      const written = source.slice(at + 1, NAME.lastIndex);
      let name = names.get(written);
      if (name === undefined) names.set(written, (name = written));
      REST_OF_TAG.lastIndex = NAME.lastIndex;
      if (!REST_OF_TAG.test(source)) throw fault(`a malformed <${name}> tag`, source, at);
      if (!open && count > 0) throw fault("a second root element", source, at);
      const element = new XmlElement(source, name, open, at, REST_OF_TAG.lastIndex);
      waiting.push(element);
      at = element.contentStart;
      if (source.charCodeAt(at - 2) !== SLASH) {
        open = element;
        firstChildAt.push(waiting.length);
      }
      if (++count > limits.xmlElements) throw tooMuch(`more than ${figure(limits.xmlElements)} elements`, part);
      if (firstChildAt.length > limits.xmlDepth) throw tooMuch(`elements over ${figure(limits.xmlDepth)} deep`, part);
    }
  }
  if (open) throw fault(`an unclosed <${open.name}>`, source, open.start);
  if (!waiting[0]) throw fault("no content", source, 0);
  return waiting[0];
}

function endOfEndTag(source: string, at: number, name: string): number {
  const afterName = at + 2 + name.length;
  if (source.startsWith(name, at + 2)) {
    if (source.charCodeAt(afterName) === GREATER) return afterName + 1;
    REST_OF_END_TAG.lastIndex = afterName;
    if (REST_OF_END_TAG.test(source)) return REST_OF_END_TAG.lastIndex;
  }
  throw fault(`an unclosed <${name}>`, source, at);
}

function skipAside(source: string, at: number): number {
  const marks = SKIPPED.find(([opening]) => source.startsWith(opening, at));
  if (!marks) throw fault("a document type declaration, which is never read", source, at);
  const end = source.indexOf(marks[1], at + marks[0].length);
  if (end < 0) throw fault(`an unclosed "${marks[0]}"`, source, at);
  return end + marks[1].length;
}

function fault(what: string, source: string, at: number): XmlSyntaxError {
  const near = source
    .slice(at, at + 30)
    .replace(/\s+/g, " ")
    .replace(/<\/?fragment>?.*/, "");
  return new XmlSyntaxError(near ? `${what} near "${near}"` : what);
}

function figure(count: number): string {
  return count.toLocaleString("en-US");
}

function tooMuch(what: string, part: string): FileError {
  return new FileError("limit-exceeded", `${part || "The XML"} has ${what}; split or simplify the document.`, part);
}
