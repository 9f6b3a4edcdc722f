import fc from "fast-check";
import { strFromU8 } from "fflate";
import { describe, expect, test } from "vitest";
import { render, TemplateError } from "../../src/index.js";
import { docx, partsOf, xmlOf, zip } from "../support/docx.js";
import { outline } from "../support/outline.js";

const template = docx("Dear {name}", { header: "{name}" });
const data = { name: "Zoë" };
const bytesOf = (text: string, encoding: BufferEncoding = "latin1") => new Uint8Array(Buffer.from(text, encoding));
const rewritten = (change: (text: string) => string | Uint8Array, rename = (name: string) => name) =>
  zip(
    Object.fromEntries(
      Object.entries(partsOf(template)).map(([name, bytes]) => [rename(name), change(strFromU8(bytes))]),
    ),
  );
const refusal = async (file) => (await render(file, data).catch((error) => error)).problems[0];

/** The same archive, with its sizes and offsets moved to Zip64 records. */
function asZip64(file: Uint8Array): Uint8Array {
  const bytes = Buffer.from(file);
  const [count, start] = [bytes.readUInt16LE(bytes.length - 12), bytes.readUInt32LE(bytes.length - 6)];
  const headers = [];
  for (let index = 0, at = start; index < count; index++) {
    const header = Buffer.from(bytes.subarray(at, (at += 46 + bytes.readUInt16LE(at + 28))));
    const extra = Buffer.alloc(28, Buffer.from([1, 0, 24, 0, ...Array(24).fill(0)]));
    [24, 20, 42].forEach((field, slot) => {
      extra.writeUInt32LE(header.readUInt32LE(field), 4 + slot * 8);
      header.writeUInt32LE(0xffffffff, field);
    });
    header.writeUInt16LE(28, 30);
    headers.push(header, extra);
  }
  const body = Buffer.concat([bytes.subarray(0, start), ...headers]);
  const end = Buffer.alloc(56 + 20 + 22);
  for (const [at, value] of [
    [0, 0x06064b50],
    [32, count],
    [48, start],
    [56, 0x07064b50],
    [64, body.length],
    [76, 0x06054b50],
    [84, 0xffffffff],
    [92, 0xffffffff],
  ]) {
    end.writeUInt32LE(value, at);
  }
  return Buffer.concat([body, end]);
}

describe("templates as people have them", () => {
  const second = (text: string) =>
    text.replace("word/document.xml", "word/document2.xml").replace("document.xml.rels", "document2.xml.rels");
  test.each([
    [".dotx", rewritten((text) => text.replace("document.main+xml", "template.main+xml"))],
    [
      ".docm",
      rewritten((text) =>
        text.replace(/application[^"]*document.main/, "application/vnd.ms-word.document.macroEnabled.main"),
      ),
    ],
    ["document2.xml", rewritten(second, second), "word/document2.xml"],
    [
      "absolute targets",
      rewritten((text) =>
        text.replace('Target="header1', 'Target="/word/header1').replace('Target="word', 'Target="/word'),
      ),
    ],
    ["a byte-order mark", rewritten((text) => `\ufeff${text}`)],
    ["UTF-16", rewritten((text) => bytesOf(`\ufeff${text.replace("UTF-8", "UTF-16")}`, "utf16le"))],
    [
      "big-endian UTF-16",
      rewritten((text) => Buffer.from(`\ufeff${text.replace("UTF-8", "UTF-16")}`, "utf16le").swap16()),
    ],
    ["other prefixes", rewritten((text) => text.replace(/\bw:/g, "ns0:").replace("xmlns:w=", "xmlns:ns0="))],
    ["Zip64", asZip64(template)],
  ])("%s", async (_, file, main = "word/document.xml") => {
    const { document } = await render(file, data);
    expect([outline(document, main), outline(document, "word/header1.xml")]).toEqual([["Dear Zoë"], ["Zoë"]]);
    expect(xmlOf(document, main)).toMatch(/^<\?xml version="1.0" encoding="UTF-8"/);
  });

  test("Strict stays Strict, in what is added too", async () => {
    const strict = rewritten((text) =>
      text.replace(
        /schemas\.openxmlformats\.org\/(wordprocessingml|officeDocument|drawingml)\/2006/g,
        "purl.oclc.org/ooxml/$1",
      ),
    );
    const { document } = await render(strict, { name: { _type: "link", text: "Zoë", target: "https://example.com/" } });
    expect(outline(document)).toEqual(["Dear Zoë"]);
    for (const part of Object.values(partsOf(document)))
      expect(strFromU8(part)).not.toMatch(/(wordprocessingml|officeDocument)\/2006/);
  });
});

describe("other files are named for what they are", () => {
  const compound = (stream: string) => Buffer.concat([bytesOf("\xd0\xcf\x11\xe0"), bytesOf(stream, "utf16le")]);
  test.each([
    ["is empty", new Uint8Array()],
    ["PDF", bytesOf("%PDF-1.7")],
    [".doc", compound("WordDocument")],
    [".xls", compound("Workbook")],
    ["encrypted", compound("EncryptedPackage")],
    ["Rich Text", bytesOf("{\\rtf1")],
    ["Excel spreadsheet", zip({ "xl/workbook.xml": "<workbook/>" })],
    ["OpenDocument", zip({ "content.xml": "<a/>" })],
    ["zip archive", zip({ "notes.txt": "a" })],
    ["truncated", template.subarray(0, 500)],
    ["must be the bytes", "template.docx"],
    ["word/document.xml has an unclosed <w:p>", rewritten((text) => text.replace("</w:p><w:sectPr>", "<w:sectPr>"))],
  ])("%s", async (words, file) => expect((await refusal(file)).message).toContain(words));
});

test("an archive that claims or holds too much is refused", async () => {
  const claiming = (size: number) => {
    const file = Buffer.from(template);
    file.writeUInt32LE(size, file.lastIndexOf("word/document.xml") - 46 + 24);
    return file;
  };
  expect(await refusal(claiming(600 * 2 ** 20))).toMatchObject({ code: "limit-exceeded" });
  expect(await refusal(claiming(10))).toMatchObject({ code: "damaged-file", location: { part: "word/document.xml" } });
});

test("a damaged archive is rendered or refused, and never throws anything else", async () => {
  const damage = fc.array(fc.tuple(fc.nat(template.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(damage, fc.boolean(), async (changes, wide) => {
    const file = Uint8Array.from(wide ? asZip64(template) : template);
    for (const [fromEnd, byte] of changes) file[file.length - 1 - fromEnd] = byte;
    const outcome = await render(file, data).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(TemplateError);
    else expect(outcome.document.length).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 9, numRuns: Number(process.env.PROPERTY_RUNS ?? 500) });
});
