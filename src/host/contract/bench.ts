// What the checks of the contract work with. It runs in tests and, from Diagnostics, in real Word.
import { declarePrefixes, namespaces, XML_DECLARATION } from "../../ooxml/namespaces.js";
import { Package } from "../../ooxml/package.js";
import { paragraphsOf, textOf, textRun } from "../../ooxml/paragraphs.js";
import { storiesOf, type StoryKind, wordContentType } from "../../ooxml/parts.js";
import { folderOf } from "../../ooxml/paths.js";
import type { Change, DocumentHost, WriteOptions, WriteOutcome } from "../host.js";

export interface Check {
  name: string;
  /** Starts with a blank document, and throws if the host does wrong. */
  run(bench: Bench): Promise<void>;
}

export interface Content {
  /** Each is markup, or the text of a paragraph. */
  body: string[];
  header?: string;
  /** Adds what the body refers to. */
  prepare?(docx: Package): void;
}

export const paragraph = (text: string, properties = ""): string =>
  `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${text && textRun(text)}</w:p>`;

export function table(...rows: string[][]): string {
  const cell = (text: string): string =>
    `<w:tc><w:tcPr><w:tcW w:w="2400" w:type="dxa"/></w:tcPr>${paragraph(text)}</w:tc>`;
  const grid = (rows[0] ?? []).map(() => '<w:gridCol w:w="2400"/>').join("");
  const body = rows.map((row) => `<w:tr>${row.map(cell).join("")}</w:tr>`).join("");
  return `<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/></w:tblPr><w:tblGrid>${grid}</w:tblGrid>${body}</w:tbl>`;
}

/** A copy of a document with other content. */
export function withContent(bytes: Uint8Array, { body, header = "", prepare }: Content): Promise<Uint8Array> {
  const docx = Package.open(bytes);
  const { mainPart } = docx;
  const headers = docx.related(mainPart, "header");
  for (const part of headers) docx.edit(part, (xml, root) => xml.setContent(root, paragraph("")));
  docx.edit(mainPart, (xml, root) => {
    const container = root.child("w:body") ?? root;
    const section = container.child("w:sectPr");
    const isPrimary = (name: string, type?: string): boolean => name === "w:headerReference" && type === "default";
    let id = section?.children.find((child) => isPrimary(child.name, child.attribute("w:type")))?.attribute("r:id");
    let settings = section?.inner ?? "";
    if (header && !id) {
      const part = docx.freeName(`${folderOf(mainPart)}header#.xml`);
      docx.set(part, `${XML_DECLARATION}<w:hdr xmlns:w="${namespaces.w}"></w:hdr>`, wordContentType("header"));
      id = docx.relationships(mainPart).toPart("header", part);
      settings = `<w:headerReference w:type="default" r:id="${id}"/>${settings}`;
    }
    const part = id && docx.targetOf(mainPart, id);
    if (part) docx.edit(part, (inner, headerRoot) => inner.setContent(headerRoot, paragraph(header)));
    const blocks = body.map((block) => (block.startsWith("<w:") ? block : paragraph(block)));
    xml.setContent(container, `${blocks.join("")}<w:sectPr>${settings}</w:sectPr>`);
  });
  docx.set(mainPart, declarePrefixes(docx.text(mainPart)));
  prepare?.(docx);
  return docx.save();
}

export function textsOf(bytes: Uint8Array, kind: StoryKind = "body"): string[] {
  const docx = Package.open(bytes);
  const stories = storiesOf(docx).filter((story) => story.kind === kind);
  const texts = stories.flatMap(({ part }) => paragraphsOf(docx.xml(part)).map(textOf));
  return kind === "body" ? texts : texts.filter(Boolean);
}

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`${what} should be ${wanted}, but is ${got}.`);
}

export function expectOutcome(outcome: WriteOutcome, status: WriteOutcome["status"], code?: string): void {
  const codes = (outcome.status === "done" ? outcome.warnings : outcome.reasons).map((reason) => reason.code);
  const isRight = outcome.status === status && (status === "done" ? codes.length === 0 : !code || codes.includes(code));
  if (!isRight) throw new Error(`The write should be ${status}, but is ${outcome.status} (${codes.join(", ")}).`);
}

export class Bench {
  constructor(readonly host: DocumentHost) {}

  write(kind: Change["kind"], content: Content, options?: WriteOptions): Promise<WriteOutcome> {
    const make: Change["make"] = async (template) => ({ document: await withContent(template, content) });
    return this.host.write({ kind, label: "Self-test", make }, options);
  }

  /** Makes this the template. */
  async load(content: Content): Promise<void> {
    expectOutcome(await this.write("fixed", content), "done");
  }

  async generate(content: Content): Promise<void> {
    expectOutcome(await this.write("generated", content), "done");
  }

  async expectText(body: string[], header?: string): Promise<void> {
    const bytes = await this.host.read();
    expectSame("The text", textsOf(bytes), body);
    if (header !== undefined) expectSame("The header", textsOf(bytes, "header"), [header]);
  }

  async expectState(kind: string): Promise<void> {
    expectSame("The state", (await this.host.state()).kind, kind);
  }

  async markup(): Promise<string> {
    const docx = Package.open(await this.host.read());
    return docx.text(docx.mainPart);
  }

  /** Selects the `nth` occurrence of `text` in the first paragraph that has it, and gives its place. */
  async select(text: string, nth = 0): Promise<{ part: string; paragraph: number; offset: number }> {
    const docx = Package.open(await this.host.read());
    for (const { part } of storiesOf(docx)) {
      const texts = paragraphsOf(docx.xml(part)).map(textOf);
      const index = texts.findIndex((each) => each.includes(text));
      const offset = texts[index]?.split(text, nth + 1).join(text).length;
      if (offset === undefined) continue;
      const place = { part, paragraph: index, offset };
      expectSame("The result of selecting", await this.host.select({ ...place, text }), true);
      return place;
    }
    throw new Error(`The document has no "${text}".`);
  }

  /** Makes the document blank again. */
  async clear(): Promise<void> {
    await this.host.finish();
    const { status } = await this.write("fixed", { body: [""] });
    expectSame("Clearing the document", status, "done");
  }
}
