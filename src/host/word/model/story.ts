import { RANGE_MARK, sectionBreakOf } from "../../../ooxml/paragraphs.js";
import type { XmlElement } from "../../../ooxml/xml/element.js";
import { parseFragment } from "../../../ooxml/xml/parse.js";
import { readParagraph, type Surroundings } from "./paragraph.js";
import type { Signatures } from "./signatures.js";
import type { Block, Paragraph, Story, StoryAddress } from "./types.js";

/** The bookmark that Word moves to wherever the user last typed. */
export const LAST_EDIT = "_GoBack";

const BLOCKS = new Set(["w:p", "w:tbl", "w:sdt", "w:customXml", "w:altChunk"]);
const CONTAINERS = new Set(["w:tbl", "w:tr", "w:tc", "w:sdt", "w:sdtContent", "w:customXml"]);
const RANGE_MARKS = /<w:(bookmark|comment|perm)(?:Range)?(?:Start|End|Reference)\b[^>]*?\sw:id=["']([^"']*)/g;

/** How a story reaches the notes and comments that it refers to. */
export type References = Pick<Surroundings, "note" | "comment">;

/** `container` holds the blocks. Without one the story is blank. */
export function readStory(
  container: XmlElement | undefined,
  address: StoryAddress,
  part: string,
  signatures: Signatures,
  references: References,
): Story {
  const reader = new BlockReader(address, part, signatures, references);
  const blocks = container ? reader.readBlocks(container) : [];
  // Word keeps a paragraph in an empty story and after a final table.
  if ((blocks.at(-1)?.kind ?? "table") === "table") blocks.push(reader.readAbsentParagraph());
  return { address, part, blocks, paragraphs: reader.paragraphs };
}

class BlockReader {
  readonly paragraphs: Paragraph[] = [];
  private readonly around: Surroundings;
  private readonly wordsOwnBookmarks = new Set<string | undefined>();
  private readonly fieldNames = new Map<object, string>();

  constructor(address: StoryAddress, part: string, signatures: Signatures, references: References) {
    this.around = {
      ...references,
      part,
      signatures,
      fields: [],
      isWordsOwn: (bookmark) => {
        if (bookmark.attribute("w:name")?.startsWith(LAST_EDIT)) this.wordsOwnBookmarks.add(bookmark.attribute("w:id"));
        return this.wordsOwnBookmarks.has(bookmark.attribute("w:id"));
      },
      textBox: (content) => readStory(content, address, part, signatures, references),
    };
  }

  readBlocks(container: XmlElement): Block[] {
    const blocks: Block[] = [];
    let starts = "";
    for (const child of container.children) {
      const last = blocks.at(-1);
      if (BLOCKS.has(child.name)) {
        blocks.push(this.readBlock(child, starts));
        starts = "";
      } else if (RANGE_MARK.test(child.name) && !this.isWordsOwn(child)) {
        if (child.name.endsWith("Start") || starts || !last) starts += child.outer;
        else {
          last.xml += child.outer;
          last.ties.push(...this.rangesIn(child.outer));
        }
      }
    }
    return blocks;
  }

  readAbsentParagraph(): Block {
    const [block] = this.readBlocks(parseFragment("<w:p/>")) as [Block];
    for (const paragraph of block.paragraphs) paragraph.optional = true;
    return block;
  }

  private readBlock(element: XmlElement, marksBefore: string): Block {
    const first = this.paragraphs.length;
    const fieldsBefore = this.openFields();
    const { kind, frame, shape, children } = this.readStructure(element);
    const fieldsAfter = this.openFields();
    const paragraphs = this.paragraphs.slice(first);
    const xml = marksBefore + element.outer;
    return {
      kind,
      element,
      xml,
      frame,
      shape,
      paragraphs,
      children,
      key: frame + paragraphs.map(keyWithNotes).join("\n"),
      ties: [...fieldsBefore, ...fieldsAfter, ...this.rangesIn(xml)],
      openFields: fieldsAfter.length - fieldsBefore.length,
      sectionBreaks: paragraphs.filter((paragraph) => sectionBreakOf(paragraph.element)).length,
    };
  }

  private readStructure(element: XmlElement): Pick<Block, "kind" | "frame" | "shape" | "children"> {
    if (element.name === "w:p" || element.name === "w:tbl") {
      const frame = this.frameOf(element);
      const shape = frame.match(/¶|<\/?w:(tbl|tr|tc)>/g)?.join("") ?? "";
      return { kind: element.name === "w:p" ? "paragraph" : "table", frame, shape, children: [] };
    }
    const { signatures, part } = this.around;
    const children = this.readBlocks(element.child("w:sdtContent") ?? element);
    const properties = signatures.ofProperties(element.child("w:sdtPr"), part);
    const frame = `${element.name} ${properties}\n${children.map((child) => child.frame).join("")}\n`;
    return { kind: "control", frame, shape: children.map((child) => child.shape).join(""), children };
  }

  private frameOf(element: XmlElement): string {
    if (element.name === "w:p") {
      this.paragraphs.push(readParagraph(element, this.paragraphs.length, this.around));
      return "¶";
    }
    if (CONTAINERS.has(element.name)) {
      return `<${element.name}>${element.children.map((child) => this.frameOf(child)).join("")}</${element.name}>`;
    }
    if (RANGE_MARK.test(element.name)) this.isWordsOwn(element);
    // Word fits the grid to the content, and keeps the marks between rows where it likes.
    return /Pr(Ex)?$/.test(element.name) ? this.around.signatures.ofProperties(element, this.around.part) : "";
  }

  private isWordsOwn(mark: XmlElement): boolean {
    return mark.name.startsWith("w:bookmark") && this.around.isWordsOwn(mark);
  }

  private rangesIn(xml: string): string[] {
    return Array.from(xml.matchAll(RANGE_MARKS))
      .filter(([, kind, id]) => kind !== "bookmark" || !this.wordsOwnBookmarks.has(id))
      .map(([, kind, id]) => `${kind} ${id}`);
  }

  private openFields(): string[] {
    return this.around.fields.map((field) => {
      const name = this.fieldNames.get(field) ?? `field ${this.fieldNames.size}`;
      this.fieldNames.set(field, name);
      return name;
    });
  }
}

function keyWithNotes({ key, notes }: Paragraph): string {
  return key + notes.map(keyOfStory).join("");
}

export function isEmpty(block: Block): boolean {
  return block.kind === "paragraph" && block.paragraphs[0]?.pieces.length === 0;
}

/** Empty for a blank story, which cannot be told from one that is absent. */
export function keyOfStory({ blocks }: Story): string {
  return blocks.length === 1 && blocks.every(isEmpty) ? "" : `\u0003${blocks.map((block) => block.key).join("\u0004")}`;
}
