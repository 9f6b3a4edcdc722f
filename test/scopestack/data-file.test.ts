import { describe, expect, it } from "vitest";
import { readDataFile } from "../../src/scopestack/data-file.js";

const data = { client: "Café “Zoë” – €5", lines: "a\nb" };
const json = JSON.stringify(data, null, 2);
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const read = (text: string) => readDataFile(Buffer.from(text));

it.each([
  ["UTF-8", Buffer.from(json)],
  ["a byte-order mark", Buffer.from(`\uFEFF${json}`)],
  ["two byte-order marks", Buffer.from(`\uFEFF\uFEFF${json}`)],
  ["UTF-16 LE", utf16(`\uFEFF${json}`)],
  ["UTF-16 BE", utf16(`\uFEFF${json}`).swap16()],
  ["unmarked UTF-16 LE", utf16(json)],
  ["unmarked UTF-16 BE", utf16(json).swap16()],
  ["Windows-1252", Buffer.from('{"client":"Caf\xe9 \x93Zo\xeb\x94 \x96 \x805","lines":"a\\nb"}', "latin1")],
  ["CRLF", Buffer.from(json.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(json.replaceAll("\n", "\r"))],
  ["the API's envelope", Buffer.from(JSON.stringify({ data: { id: "1", attributes: { content: data } }, meta: {} }))],
])("reads %s", (_name, bytes) => expect(readDataFile(bytes)).toEqual(data));

it("leaves data alone that only resembles the envelope", () => {
  const similar = { title: "x", data: { attributes: { content: { a: 1 } } } };
  expect(read(JSON.stringify(similar))).toEqual(similar);
});

describe("refuses", () => {
  it.each([
    ['{\n  "a": 1\n  "b": 2\n}', "line 3, column 3: a comma is missing"],
    ['{\r  "a": 1,\r}', "line 3, column 1: a name in double quotes"],
    ['{\r\n  "a": “x”\r\n}', "line 2, column 8: only a number"],
    ['{"a": [1, 2', "line 1, column 12: the file ends too soon"],
    ['{"a": "C:\\Users"}', "line 1, column 7: a backslash"],
    ['{"a": 1} // note', "line 1, column 10: comments"],
    ["[".repeat(200_000), "nested too deeply"],
    [" \n", "is empty"],
    ["<!doctype html>", "a web page"],
    ["PK\x03\x04", "an Office document"],
    ["[1]", 'must be an object, such as { "project": … }, but the file holds a list'],
    ["null", "holds nothing"],
  ])("case %#", (text, message) => expect(() => read(text)).toThrow(message));

  it.each([
    ["GBK", "\xb1\xb1\xbe\xa9"],
    ["Windows-1251", "\xcc\xee\xf1\xea\xe2\xe0"],
  ])("%s, rather than misreading it", (_name, city) =>
    expect(() => readDataFile(Buffer.from(`{"a": "${city}"}`, "latin1"))).toThrow(/column 8 is in an old encoding/),
  );

  it("UTF-8 with a stray byte, rather than garbling the rest", () => {
    const bytes = Buffer.concat([Buffer.from('{"a": "éü",\n"b": "'), Buffer.from([0xe9]), Buffer.from('"}')]);
    expect(() => readDataFile(bytes)).toThrow("damaged character at line 2, column 7");
  });
});

it("unwraps an envelope whose content is JSON text, and leaves a list of errors that is data", () => {
  const read = (value: object) => readDataFile(new TextEncoder().encode(JSON.stringify(value)));
  expect(read({ data: { attributes: { content: '{"a":1}' } } })).toEqual({ a: 1 });
  expect(read({ errors: [{ status: "open" }] })).toEqual({ errors: [{ status: "open" }] });
});
