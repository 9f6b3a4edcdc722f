import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { hashPassword, legacyKey } from "../../src/finish/password.js";
import { docx, partsOf, xmlOf } from "../support/docx.js";
import { attributesOf, elementsOf, finished } from "./support.js";

const SETTINGS = "word/settings.xml";
const protectionOf = (file) => attributesOf(elementsOf(file, "w:documentProtection", SETTINGS)[0]);

/** The rounds of ECMA-376, on OpenSSL's SHA-512. */
function referenceHash(keyHex, salt) {
  const sha512 = (...buffers) => createHash("sha512").update(Buffer.concat(buffers)).digest();
  let hash = sha512(Buffer.from(salt, "base64"), Buffer.from(keyHex, "utf16le"));
  for (let round = 0; round < 100_000; round++) hash = sha512(hash, Buffer.from(Uint32Array.of(round).buffer));
  return hash.toString("base64");
}

describe("the password hash", () => {
  it("makes the key of the standard's example", () => {
    expect(legacyKey("Example")).toBe(0x64ceed7e);
  });

  it("starts from the standard's initial code for each length", () => {
    // U+0080 has none of the seven bits that select from the standard's matrix.
    const codes = Array.from({ length: 15 }, (_, index) => legacyKey("\x80".repeat(index + 1)) >>> 16);
    expect(codes.map((code) => code.toString(16).padStart(4, "0")).join(" ")).toBe(
      "e1f0 1d0f cc9c 84c0 110c 0e10 f1ce 313e 1872 e139 d40f 84f9 280c a96a 4ec3",
    );
  });

  it("reads 15 characters, and one byte of each", () => {
    expect(legacyKey("123456789012345-and more")).toBe(legacyKey("123456789012345"));
    expect(legacyKey("\u0141\u4100")).toBe(legacyKey("AA"));
  });

  it("matches a hash that is published as Word's own for the password Example", async () => {
    const hash = await hashPassword("Example", Buffer.from("mRL8HCYKqg4tYiEVGBiVZA==", "base64"));
    expect(Buffer.from(hash).toString("base64")).toBe(
      "aqKd5zF+ZLDhXamFt+PhIOVMMDHd6mvzt30mAzZQNGV9pwjlCwKexsb0sjaSOJD/nw05xlAb+FGU3TNUgKq0oA==",
    );
  });

  it("can be cancelled", async () => {
    await expect(hashPassword("Example", new Uint8Array(16), AbortSignal.abort())).rejects.toThrow(/abort/i);
  });
});

describe("protect", () => {
  it("stores a hash that another implementation confirms, with a new salt each time, and not the password", async () => {
    const finish = { protect: { password: "Example" } };
    const [file, again] = [await finished("Text", finish), await finished("Text", finish)];
    const { hash, salt, ...rest } = protectionOf(file);
    expect(rest).toMatchObject({
      edit: "readOnly",
      enforcement: "1",
      cryptAlgorithmSid: "14",
      cryptSpinCount: "100000",
    });
    expect(hash).toBe(referenceHash("7EEDCE64", salt));
    expect(Buffer.from(salt, "base64")).toHaveLength(16);
    expect(protectionOf(again).salt).not.toBe(salt);
    for (const name of Object.keys(partsOf(file))) expect(xmlOf(file, name)).not.toContain("Example");
  });

  it.each(["forms", "comments", "trackedChanges"])("restricts to %s", async (mode) => {
    const file = await finished("Text", { protect: { password: "secret", mode } });
    expect(protectionOf(file).edit).toBe(mode);
    expect(xmlOf(file, SETTINGS).includes("<w:trackRevisions/>")).toBe(mode === "trackedChanges");
  });
});

describe("readOnly and refreshTableOfContents", () => {
  it("go among the other settings in the schema's order", async () => {
    const template = docx("Text", { settings: '<w:zoom w:percent="100"/><w:defaultTabStop w:val="720"/><w:compat/>' });
    const file = await finished(template, { readOnly: true, refreshTableOfContents: true });
    expect(elementsOf(file, "*", SETTINGS).map(({ localName }) => localName)).toEqual([
      "zoom",
      "documentProtection",
      "defaultTabStop",
      "updateFields",
      "compat",
    ]);
    expect(protectionOf(file)).toEqual({ edit: "readOnly", enforcement: "1" });
  });

  it("keep a password that the template has", async () => {
    const settings = '<w:documentProtection w:edit="forms" w:enforcement="1" w:hash="AA==" w:salt="AQ=="/>';
    const file = await finished(docx("Text", { settings }), { readOnly: true });
    expect(protectionOf(file)).toEqual({ edit: "readOnly", enforcement: "1", hash: "AA==", salt: "AQ==" });
  });
});
