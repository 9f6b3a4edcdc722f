// The things about Word that Tagwright had to assume. Each is tried in a blank document, and says what it found.
import { packageOf, readFlatOpc } from "../../../ooxml/flat-opc.js";
import { Package } from "../../../ooxml/package.js";
import { type Bench, type Content, expectOutcome, paragraph, textsOf, withContent } from "../../contract/bench.js";
import { addList, LIST_ITEM } from "../../contract/writing.js";
import { modelOf } from "../model/document.js";
import { payloadOf } from "../payload/payload.js";
import { readFile } from "../read/file.js";
import { loadParagraphs } from "../stories.js";

export interface Probe {
  name: string;
  run(bench: Bench): Promise<string>;
}

const yesOrNo = (answer: boolean): string => (answer ? "yes" : "no");

/** Inserts the content and a last paragraph, "Last", over the document's first paragraph. */
async function paste({ host }: Bench, content: Content, edit = (payload: string) => payload): Promise<string[]> {
  const docx = Package.open(await withContent(await host.read(), content));
  const payload = edit(payloadOf(docx, docx.mainPart, modelOf(docx).body.blocks, "Last"));
  return Word.run(async (context) => {
    const { body } = context.document;
    body.paragraphs.getFirst().insertOoxml(payload, "Replace");
    const [paragraphs = []] = await loadParagraphs(context, [body]);
    return paragraphs.map(({ text }) => text);
  });
}

const inBody = <T>(work: (body: Word.Body, context: Word.RequestContext) => Promise<T>): Promise<T> =>
  Word.run((context) => work(context.document.body, context));

export const probes: Probe[] = [
  {
    name: "Paragraphs left over",
    async run(bench) {
      const texts = await paste(bench, { body: ["First"] });
      const flatOpc = await inBody(async (body, context) => {
        const ooxml = body.getOoxml();
        await context.sync();
        // eslint-disable-next-line office-addins/load-object-before-read -- A ClientResult has nothing to load.
        return ooxml.value;
      });
      const read = modelOf(await packageOf(readFlatOpc(flatOpc))).body.paragraphs.length;
      return `insertOoxml leaves ${texts.length - 2}; getOoxml adds ${read - texts.length}`;
    },
  },
  {
    name: "Joining two paragraphs",
    async run(bench) {
      await bench.load({ body: [paragraph("First", '<w:jc w:val="center"/>'), ""] });
      return inBody(async (body, context) => {
        body.paragraphs.getFirst().getRange("End").expandTo(body.paragraphs.getLast().getRange("End")).delete();
        const { paragraphs } = body;
        paragraphs.load("items/alignment");
        await context.sync();
        const kept = paragraphs.items[0]?.alignment === "Centered" ? "first" : "second";
        return `${paragraphs.items.length} left, with the formatting of the ${kept}`;
      });
    },
  },
  {
    name: "Numbering after an inserted list",
    async run(bench) {
      await bench.load({ body: ["", paragraph("Old", LIST_ITEM), "End"], prepare: addList });
      await paste(bench, { body: [paragraph("New", LIST_ITEM)], prepare: addList });
      const { paragraphs } = modelOf(Package.open(await bench.host.read())).body;
      const listOf = (text: string): string | undefined => paragraphs.find((each) => each.text === text)?.list;
      return `joins the existing list: ${yesOrNo(listOf("New") === listOf("Old"))}; leaks into the next paragraph: ${yesOrNo(listOf("Last") !== undefined)}`;
    },
  },
  {
    name: "Asking for a header that is missing",
    async run({ host }) {
      const count = async (): Promise<number> =>
        Package.open(await host.read()).names.filter((name) => /(header|footer)\d*\.xml$/.test(name)).length;
      const before = await count();
      await Word.run(async (context) => {
        await loadParagraphs(context, [context.document.sections.getFirst().getFooter("EvenPages")]);
      });
      return `creates ${(await count()) - before} parts beside the ${before} there were`;
    },
  },
  {
    name: "Searching for a caret as ^^",
    async run(bench) {
      await bench.load({ body: ["{^items}"] });
      return inBody(async (body, context) => {
        const matches = body.search("{^^items}", { matchCase: true });
        matches.load("items/text");
        await context.sync();
        return `finds ${matches.items.length} of 1`;
      });
    },
  },
  {
    name: "Word's copy of the file",
    async run() {
      const text = `Typed at ${Date.now()}`;
      await inBody(async (body, context) => {
        body.insertText(text, "Start");
        await context.sync();
      });
      return readFile().then(
        (file) => `has the latest edit: ${yesOrNo(textsOf(file).join().includes(text))}`,
        () => "is refused, so the document is read through getOoxml",
      );
    },
  },
  {
    name: "Generating and restoring in three sections",
    async run(bench) {
      const sections = ["{a}", "{#b}", "{c}", "{/b}", "Break", "{d}", "Break"];
      const withBreaks = (payload: string): string =>
        payload.replace(/<w:p>(?=<w:r><w:t[^>]*>Break<)/g, "<w:p><w:pPr><w:sectPr/></w:pPr>");
      await paste(bench, { body: sections }, withBreaks);
      try {
        const template = textsOf(await bench.host.read());
        expectOutcome(await bench.host.write({ kind: "generated", label: "Self-test", make: fillSections }), "done");
        expectOutcome(await bench.host.restore(), "done");
        await bench.expectText(template);
        return `works in ${modelOf(Package.open(await bench.host.read())).sections.length} sections`;
      } finally {
        await clearBody();
      }
    },
  },
  {
    // Last, because creating a control has been known to force Word on the web to reload.
    name: "A content control's tag of 100 characters",
    run: () =>
      inBody(async (body, context) => {
        const control = body.insertText("Control", "Start").insertContentControl();
        control.tag = "x".repeat(100);
        control.load("tag");
        await context.sync();
        const kept = control.tag.length;
        control.delete(true);
        await context.sync();
        return `keeps ${kept}`;
      }).catch(() => "is refused"),
  },
];

async function fillSections(template: Uint8Array): Promise<{ document: Uint8Array }> {
  const docx = Package.open(template);
  const values: Record<string, string[]> = {
    "{a}": ["A"],
    "{#b}": [],
    "{c}": ["1", "2", "3", "4"],
    "{/b}": [],
    "{d}": ["D"],
  };
  const { paragraphs } = modelOf(docx).body;
  docx.edit(docx.mainPart, (xml) => {
    for (const { element, text } of paragraphs) {
      const filled = values[text]?.map((value) => paragraph(value));
      if (filled) xml.replace(element, filled.join(""));
    }
  });
  return { document: await docx.save() };
}

/** Only for the blank document of the self-test. Section breaks cannot be removed by a plan. */
function clearBody(): Promise<void> {
  return inBody(async (body, context) => {
    body.clear();
    await context.sync();
  });
}
