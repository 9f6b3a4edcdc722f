import type { Package } from "./package.js";
import { textRun } from "./paragraphs.js";
import { ensurePart } from "./parts.js";
import type { XmlElement } from "./xml/element.js";
import { escapeAttribute } from "./xml/escape.js";

const USUAL_AUTHOR = "Tagwright";
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?)?$/;

export interface NewComment {
  comment: string;
  author?: string;
  initials?: string;
  /** One that `commentDate` accepts. The default is now. */
  date?: Date | string;
}

/** Children of a paragraph, to stand before and after the text that a comment is about. */
export interface CommentMarks {
  opening: string;
  closing: string;
}

/** The date as Word stores it, or undefined if it is none. Word shows the stored clock time, whatever its zone. */
export function commentDate(value: unknown): string | undefined {
  const isDate = value instanceof Date && !Number.isNaN(value.getTime());
  const written = isDate ? new Date(value.getTime() - value.getTimezoneOffset() * 60_000).toISOString() : value;
  const [, day, time = "00:00", seconds = ":00"] = (typeof written === "string" && ISO_DATE.exec(written)) || [];
  const stored = `${day}T${time}${seconds}`;
  // Date turns 30 February into a day in March.
  return day && new Date(`${stored}Z`).toJSON()?.startsWith(stored) ? `${stored}Z` : undefined;
}

/** Word allows no comment in a header, a footer, a text box or another comment. */
export function canHoldComment(paragraph: XmlElement): boolean {
  return !["w:hdr", "w:ftr", "w:txbxContent", "w:comment"].some((name) => paragraph.ancestor(name));
}

/** Collects comments, and adds them to the comments part in one edit. */
export class NewComments {
  private readonly added: string[] = [];
  private lastId = -1;

  constructor(private readonly docx: Package) {
    for (const part of docx.related(docx.mainPart, "comments")) {
      for (const comment of docx.xml(part).children) {
        this.lastId = Math.max(this.lastId, Number(comment.attribute("w:id")) || 0);
      }
    }
  }

  add({ comment, author = USUAL_AUTHOR, initials = initialsOf(author), date = new Date() }: NewComment): CommentMarks {
    const id = `w:id="${++this.lastId}"`;
    const paragraphs = comment
      .split(/\r\n?|\n/)
      .map((line, index) => `<w:p>${index === 0 ? "<w:r><w:annotationRef/></w:r>" : ""}${textRun(line)}</w:p>`);
    const by = `w:author="${escapeAttribute(author)}" w:initials="${escapeAttribute(initials)}"`;
    this.added.push(`<w:comment ${id} ${by} w:date="${commentDate(date)}">${paragraphs.join("")}</w:comment>`);
    return {
      opening: `<w:commentRangeStart ${id}/>`,
      closing: `<w:commentRangeEnd ${id}/><w:r><w:commentReference ${id}/></w:r>`,
    };
  }

  write(): void {
    if (this.added.length === 0) return;
    this.docx.edit(ensurePart(this.docx, "comments"), (editor, root) => editor.append(root, this.added.join("")));
  }
}

function initialsOf(author: string): string {
  return (author.match(/(?<=^|\s)\p{L}/gu) ?? []).slice(0, 3).join("").toUpperCase();
}
