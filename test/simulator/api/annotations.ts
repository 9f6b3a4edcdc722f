/** Notes, comments and inline pictures: each hangs on one atom of a story. */
import type { NoteKind } from "../document/document.js";
import { found } from "../errors.js";
import type { Host } from "../host.js";
import { child, descendants, element, elements, textOf, type XmlElement } from "../package/xml.js";
import type { Extent, Item } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import type { Body } from "./body.js";
import { ApiObject, Collection } from "./objects.js";
import type { Range } from "./range.js";
import type { Region } from "./region.js";

const EMUS_PER_POINT = 12_700;

function itemsIn(story: Story, extent: Extent, name: string): Item[] {
  return story.find(extent, (atom): atom is Item => atom.kind === "item" && atom.element.name === name);
}

abstract class Anchored extends ApiObject {
  constructor(
    host: Host,
    protected readonly story: Story,
    protected readonly anchor: Item,
  ) {
    super(host);
  }

  extent(): Extent {
    const index = this.story.indexOf(this.anchor);
    return [index, index + 1];
  }

  getRange(): Range {
    return this.host.wrap.range(this.story, this.extent());
  }

  delete(): void {
    const index = this.story.indexOf(this.anchor);
    this.host.edit(this.story, [index, index + 1], []);
  }
}

class NoteItem extends Anchored {
  readonly typeName = "NoteItem";

  get type(): string {
    return this.anchor.element.name === "w:footnoteReference" ? "Footnote" : "Endnote";
  }

  get body(): Body {
    this.extent();
    const note = this.host.document.note(this.type.toLowerCase() as NoteKind, this.anchor.element.attributes["w:id"]);
    return this.host.wrap.body(found(note));
  }

  get reference(): Range {
    return this.getRange();
  }
}

class Comment extends Anchored {
  readonly typeName = "Comment";

  private get stored(): XmlElement {
    const comments = elements(this.host.document.partOfKind("comments")?.root);
    return found(comments.find(({ attributes }) => attributes["w:id"] === this.id));
  }

  override extent(): Extent {
    const [anchor] = super.extent();
    const edge = (name: string) =>
      this.story.atoms.findIndex(
        (atom) => atom.kind === "marker" && atom.element.name === name && atom.element.attributes["w:id"] === this.id,
      );
    const [start, end] = [edge("w:commentRangeStart"), edge("w:commentRangeEnd")];
    return start < 0 || end < 0 ? [anchor, anchor] : [start + 1, end];
  }

  get id(): string {
    return this.anchor.element.attributes["w:id"] ?? "";
  }

  get authorName(): string {
    return this.stored.attributes["w:author"] ?? "";
  }

  get content(): string {
    return descendants(this.stored, "w:p")
      .map((paragraph) => descendants(paragraph, "w:t").map(textOf).join(""))
      .join("\r");
  }

  set content(text: string) {
    this.host.requireWritable();
    this.host.document.ensurePart("comments").edit();
    this.stored.children = text
      .split(/\r\n?|\n/)
      .map((line) => element("w:p", {}, [element("w:r", {}, [element("w:t", { "xml:space": "preserve" }, [line])])]));
  }
}

class InlinePicture extends Anchored {
  readonly typeName = "InlinePicture";

  private attribute(name: string, key: string): string {
    return child(child(this.anchor.element, "wp:inline"), name)?.attributes[key] ?? "";
  }

  get width(): number {
    return Number(this.attribute("wp:extent", "cx")) / EMUS_PER_POINT;
  }

  get height(): number {
    return Number(this.attribute("wp:extent", "cy")) / EMUS_PER_POINT;
  }

  get altTextDescription(): string {
    return this.attribute("wp:docPr", "descr");
  }

  get altTextTitle(): string {
    return this.attribute("wp:docPr", "title");
  }
}

export function notesIn(host: Host, region: Region, kind: NoteKind): Collection {
  return new Collection(host, "NoteItemCollection", () =>
    itemsIn(region.story, region.whole(), `w:${kind}Reference`).map((item) => new NoteItem(host, region.story, item)),
  );
}

export function commentsIn(host: Host, region: Region): Collection {
  const { story } = region;
  return new Collection(host, "CommentCollection", () => {
    const [start, end] = region.whole();
    return itemsIn(story, [0, story.length], "w:commentReference")
      .map((item) => new Comment(host, story, item))
      .filter((comment) => comment.extent()[0] < end && comment.extent()[1] >= start);
  });
}

export function picturesIn(host: Host, region: Region): Collection {
  return new Collection(host, "InlinePictureCollection", () =>
    itemsIn(region.story, region.whole(), "w:drawing")
      .filter((item) => child(item.element, "wp:inline") && descendants(item.element, "pic:pic").length > 0)
      .map((item) => new InlinePicture(host, region.story, item)),
  );
}
