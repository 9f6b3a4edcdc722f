// What the file host does beyond the contract that it shares with the Word host.
import { describe, expect, it } from "vitest";
import { FileHost } from "../../../src/host/file/file-host.js";
import { render } from "../../../src/index.js";
import { docx, partsOf, xmlOf } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { faultsOf } from "../../support/validity.js";

const open = (file = docx("Dear {name}")) => new FileHost(file, () => {});
const generate = { kind: "generated", label: "Ada", make: (template) => render(template, { name: "Ada" }) } as const;
const customParts = (file) => Object.keys(partsOf(file)).filter((name) => name.startsWith("customXml/"));
const withSettings = (content) => docx("a", { parts: [{ name: "customXml/item1.xml", role: "customXml", content }] });

it("names a file that is not a Word document", () => {
  expect(() => open(new TextEncoder().encode("%PDF-1.7"))).toThrow("This is a PDF");
});

it("selects a tag that spans paragraphs, and nothing that is not in the text", async () => {
  const host = open(docx(["a {fir", "st} b"]));
  const part = "word/document.xml";
  expect(await host.select({ part, paragraph: 0, offset: 2, text: "{first}" })).toBe(true);
  expect(host.snapshot().selection.end).toEqual({ part, paragraph: 1, offset: 3 });
  expect(await host.select({ part: "docProps/core.xml", text: "{x}" })).toBe(false);
  expect(await host.select({ part, paragraph: 9 })).toBe(false);
});

it("undoes one change at a time, back to the very file that was opened", async () => {
  const file = docx("Dear {name}");
  const host = open(file);
  await host.insert({ kind: "text", text: "1 " });
  await host.write(generate);
  host.undo();
  expect([outline(await host.read()), await host.state()]).toEqual([["1 Dear {name}"], { kind: "template" }]);
  host.undo();
  expect(await host.read()).toBe(file);
  expect(host.snapshot().canUndo).toBe(false);
});

it("declines a write rather than lose an edit made while it was being worked out", async () => {
  const host = open();
  const make = async (template) => {
    await host.insert({ kind: "text", text: "New " });
    return generate.make(template);
  };
  expect(await host.write({ ...generate, make })).toMatchObject({ status: "declined" });
  expect(outline(await host.read())).toEqual(["New Dear {name}"]);
});

describe("settings", () => {
  it("travel with the template", async () => {
    const host = open();
    await Promise.all([host.writeSetting("a", { text: "<{x}>" }), host.writeSetting("b", 2)]);
    const reopened = open(await host.read());
    expect([await reopened.readSetting("a"), await reopened.readSetting("b")]).toEqual([{ text: "<{x}>" }, 2]);
    expect(faultsOf(await host.read())).toEqual([]);
  });

  it("are in no generated document, and outlast one", async () => {
    const host = open();
    await host.writeSetting("a", 1);
    await host.write(generate);
    await host.writeSetting("b", 2);
    expect([customParts(await host.read()), faultsOf(await host.read())]).toEqual([[], []]);
    expect(await host.restore()).toEqual({ status: "done", warnings: [] });
    expect([await host.readSetting("a"), await host.readSetting("b")]).toEqual([1, 2]);
  });

  it("are read from version 1", async () => {
    const host = open(withSettings('<settings xmlns="urn:tagwright:settings" version="1">{"a":{"b":1}}</settings>'));
    expect(await host.readSetting("a")).toEqual({ b: 1 });
  });

  it("of a newer version are refused, and never overwritten", async () => {
    const newer = '<settings xmlns="urn:tagwright:settings" version="2">?</settings>';
    const host = open(withSettings(newer));
    await expect(host.readSetting("a")).rejects.toThrow("newer Tagwright");
    await expect(host.writeSetting("a", 1)).rejects.toThrow("newer Tagwright");
    expect(xmlOf(await host.read(), "customXml/item1.xml")).toBe(newer);
  });

  it("are not looked for in another program's broken XML", async () => {
    expect(await open(withSettings("<a><b></a>")).readSetting("a")).toBeUndefined();
  });
});
