import { fromBase64 } from "../../ooxml/flat-opc.js";
import type { Package } from "../../ooxml/package.js";
import { textRun } from "../../ooxml/paragraphs.js";
import { ensurePart } from "../../ooxml/parts.js";
import { type Check, expectOutcome, expectSame, paragraph, table, textsOf } from "./bench.js";

const TEMPLATE = { body: ["Dear {name},", "Regards"] };
const FILLED = { body: ["Dear Ada,", "Regards"] };
const AGREED = { consent: ["discard-edits"] };

const LIST_ID = 71;
export const LIST_ITEM = `<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${LIST_ID}"/></w:numPr>`;

export function addList(docx: Package): void {
  const level = '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>';
  const definition = `<w:abstractNum w:abstractNumId="${LIST_ID}">${level}</w:abstractNum>`;
  const list = `<w:num w:numId="${LIST_ID}"><w:abstractNumId w:val="${LIST_ID}"/></w:num>`;
  docx.edit(ensurePart(docx, "numbering"), (xml, root) => xml.setContent(root, definition + list));
}

const ONE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const SIZE = 'cx="190500" cy="190500"';
const PICTURE =
  `<w:p><w:r><w:drawing><wp:inline><wp:extent ${SIZE}/><wp:docPr id="1" name="Dot"/><a:graphic>` +
  '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr>' +
  '<pic:cNvPr id="1" name="Dot"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="rIdDot"/></pic:blipFill>' +
  `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${SIZE}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr></pic:pic>` +
  "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>";

function addPicture(docx: Package): void {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/image";
  docx.set("word/media/dot.png", fromBase64(ONE_PIXEL), "image/png");
  docx.relationships(docx.mainPart).set({ id: "rIdDot", type, target: "/word/media/dot.png", external: false });
}

export const writingChecks: Check[] = [
  {
    name: "Generates text in the body and the header, and restores the template",
    async run(bench) {
      const body = ["{^none}{a} and {a}", "{long}", "End"];
      await bench.load({ body, header: "For {name}" });
      const long = "A long value. ".repeat(30).trim();
      await bench.generate({ body: ["1 and 1", long, "End"], header: "For Zoë & Co" });
      await bench.expectText(["1 and 1", long, "End"], "For Zoë & Co");
      const state = await bench.host.state();
      expectSame("The state", state.kind !== "template" && [state.kind, state.restorable], ["generated", true]);
      expectSame("The saved template", textsOf(await bench.host.readTemplate()), body);
      expectOutcome(await bench.host.restore(), "done");
      await bench.expectText(body, "For {name}");
      await bench.expectState("template");
    },
  },
  {
    name: "Generates paragraphs, a list, table rows and a picture, and restores the template",
    async run(bench) {
      const body = ["{#a}", "{b}", "{/a}", "Prices", table(["Item", "Cost"], ["{#c}{d}", "{e}{/c}"]), "{%f}", "End"];
      await bench.load({ body });
      const template = textsOf(await bench.host.read());
      await bench.generate({
        body: [
          ...["One", "Two"].map((text) => paragraph(text, LIST_ITEM)),
          "Prices",
          table(["Item", "Cost"], ["Plan", "1"], ["Build", "2"]),
          PICTURE,
          "End",
        ],
        prepare: (docx) => [addList, addPicture].forEach((add) => add(docx)),
      });
      await bench.expectText(["One", "Two", "Prices", "Item", "Cost", "Plan", "1", "Build", "2", "", "End"]);
      expectSame("The count of pictures", (await bench.markup()).split("<w:drawing").length - 1, 1);
      expectOutcome(await bench.host.restore(), "done");
      await bench.expectText(template);
    },
  },
  {
    name: "Replaces the last paragraph, leaving none over",
    async run(bench) {
      await bench.load({ body: ["Start", "{#a}", "{b}", "{/a}"] });
      const last = `<w:p><w:pPr><w:jc w:val="center"/></w:pPr>${textRun("Two\nlines", "<w:rPr><w:b/></w:rPr>")}</w:p>`;
      await bench.generate({ body: ["Start", "One", last] });
      await bench.expectText(["Start", "One", "Twolines"]);
      expectOutcome(await bench.host.restore(), "done");
      await bench.expectText(["Start", "{#a}", "{b}", "{/a}"]);
    },
  },
  {
    name: "Generates again from the saved template",
    async run(bench) {
      await bench.load(TEMPLATE);
      await bench.generate(FILLED);
      const outcome = await bench.host.write({
        kind: "generated",
        label: "Again",
        make: async (template) => ({ document: template }),
      });
      expectOutcome(outcome, "done");
      await bench.expectText(TEMPLATE.body);
    },
  },
  {
    name: "Asks before discarding edits to a generated document",
    async run(bench) {
      await bench.load(TEMPLATE);
      await bench.generate(FILLED);
      await bench.select("Regards");
      await bench.host.insert({ kind: "text", text: "Love" });
      expectSame("Being edited", await bench.host.isEdited(), true);
      expectOutcome(await bench.write("generated", FILLED), "needs-consent", "discard-edits");
      expectOutcome(await bench.host.restore(), "needs-consent", "discard-edits");
      await bench.expectText(["Dear Ada,", "Love"]);
      expectOutcome(await bench.host.restore(AGREED), "done");
      await bench.expectText(TEMPLATE.body);
    },
  },
  {
    name: "Treats a converted document as the template, and can undo the conversion",
    async run(bench) {
      await bench.load({ body: ["Dear «name»,", "Regards"] });
      expectOutcome(await bench.write("converted", TEMPLATE), "done");
      await bench.expectState("converted");
      expectSame("The template", textsOf(await bench.host.readTemplate()), TEMPLATE.body);
      expectOutcome(await bench.host.restore(), "done");
      await bench.expectText(["Dear «name»,", "Regards"]);
    },
  },
  {
    name: "Declines what makes no sense, and writes nothing when cancelled or when making the document fails",
    async run(bench) {
      await bench.load(TEMPLATE);
      expectOutcome(await bench.host.restore(), "declined", "no-saved-template");
      expectOutcome(await bench.write("generated", FILLED, { signal: AbortSignal.abort() }), "cancelled");
      const fault = new Error("A fault in the template");
      const failing = bench.host.write({ kind: "generated", label: "", make: () => Promise.reject(fault) });
      expectSame("Passing on the error", await failing.catch((error: unknown) => error === fault), true);
      await bench.expectText(TEMPLATE.body);
      await bench.expectState("template");
      await bench.generate(FILLED);
      expectOutcome(await bench.write("fixed", TEMPLATE), "declined", "restore-first");
    },
  },
  {
    name: "Keeps settings, and removes them with the template on Finish",
    async run(bench) {
      const { host } = bench;
      const value = { version: 1, marks: ["<%", "%>"] };
      await bench.load(TEMPLATE);
      await host.writeSetting("self-test", value);
      await bench.generate(FILLED);
      expectSame("The setting", await host.readSetting("self-test"), value);
      await host.finish();
      await bench.expectState("template");
      await bench.expectText(FILLED.body);
      expectSame("The setting", await host.readSetting("self-test"), undefined);
    },
  },
];
