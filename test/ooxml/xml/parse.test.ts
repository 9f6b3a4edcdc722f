import fc from "fast-check";
import { expect, test } from "vitest";
import { FileError } from "../../../src/ooxml/errors.js";
import { XmlEditor } from "../../../src/ooxml/xml/editor.js";
import { escapeAttribute, escapeText } from "../../../src/ooxml/xml/escape.js";
import { parseXml } from "../../../src/ooxml/xml/parse.js";

const SAMPLE = `<?xml version="1.0"?><!-- <no> --><a x='1>2' y="&amp;&#x41;"><b/>t&lt;<![CDATA[<&amp;>]]><c k = "v">u</c ></a>`;

test("reads attributes, text, comments and character data", () => {
  const root = parseXml(SAMPLE);
  expect([root.attribute("x"), root.attribute("y"), root.text]).toEqual(["1>2", "&A", "t<<&amp;>u"]);
  expect(root.children.map((child) => child.outer)).toEqual(["<b/>", '<c k = "v">u</c >']);
});

test.each([
  ["<a><b></a>", "an unclosed <b>"],
  ["<a/><b/>", "a second root"],
  ["<a b=c/>", "a malformed <a>"],
  ["", "no content"],
  ['<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>', "document type declaration"],
  ["<a>".repeat(1001), "over 1,000 deep"],
])("refuses %.20j", (xml, words) => expect(() => parseXml(xml, "part.xml")).toThrow(words));

test("escaped text and attributes read back the same", () => {
  const property = fc.property(fc.string({ unit: "grapheme" }), (text) => {
    const root = parseXml(`<a b="${escapeAttribute(text)}">${escapeText(text)}</a>`);
    expect([root.attribute("b"), root.text]).toEqual([text, text]);
  });
  fc.assert(property, { seed: 9 });
});

test("damaged XML is read or refused, and never throws anything else", () => {
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(3), fc.constantFrom("", ..."<>/\"'&!?= "));
  const property = fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
    const xml = edits.reduce(
      (text, [at, length, added]) => text.slice(0, at) + added + text.slice(at + length),
      SAMPLE,
    );
    try {
      expect(xml).toContain(parseXml(xml).outer);
    } catch (error) {
      expect(error).toBeInstanceOf(FileError);
    }
  });
  fc.assert(property, { seed: 9, numRuns: Number(process.env.PROPERTY_RUNS ?? 2000) });
});

test("an editor splices, opens empty elements and keeps the schema's order", () => {
  const root = parseXml('<a><b k="1"/><d><e/></d></a>');
  const [b, d] = root.children;
  const editor = new XmlEditor(root)
    .setAttribute(b, "k", undefined)
    .setAttribute(b, "n", '"')
    .append(b, "1")
    .append(b, "2");
  editor.setChild(root, "c", "<c/>", ["b", "c", "d"]).remove(d.children[0]).replace(d, "<x/>");
  expect(editor.toString()).toBe('<a><b n="&quot;">12</b><c/><x/></a>');
});
