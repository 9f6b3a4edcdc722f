import { expect, test } from "vitest";
import { fromBase64, packageOf, readFlatOpc, toBase64, writeFlatOpc } from "../../src/ooxml/flat-opc.js";
import { Package } from "../../src/ooxml/package.js";
import { docx, partsOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { faultsOf } from "../support/validity.js";

test("a package survives being flattened, binary parts and odd names included", async () => {
  const picture = Uint8Array.from({ length: 100_000 }, (_, index) => index * 7);
  const name = "word/media/my picture.png";
  const source = Package.open(docx("A & B", { parts: [{ name, content: picture, type: "image/png", role: "image" }] }));
  const parts = source.names
    .filter((each) => each !== "[Content_Types].xml")
    .map((each) => ({
      name: each,
      contentType: source.contentTypeOf(each),
      content: each === name ? source.bytes(each) : source.text(each),
    }));
  const flat = writeFlatOpc(parts);
  expect(flat).not.toContain("<?xml");
  const file = await (await packageOf(readFlatOpc(flat))).save();
  expect([outline(file), faultsOf(file), partsOf(file)[name]]).toEqual([["A & B"], [], picture]);
});

test("base64 may be broken into lines, as Word writes it", () => {
  expect(fromBase64("AQID\r\nBA==")).toEqual(Uint8Array.of(1, 2, 3, 4));
  expect(toBase64(Uint8Array.of(1, 2, 3, 4))).toBe("AQIDBA==");
});
