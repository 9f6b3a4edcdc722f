import type { XmlElement } from "../../ooxml/xml/element.js";
import { describe, isRecord } from "../filters/values.js";
import { firstPieceOf } from "../sections/extent.js";
import type { Command, Expression, Pattern, SectionNode, Tag, TemplateNode } from "../tree.js";
import { defaultSyntax } from "./default.js";
import { whenSettled } from "./settled.js";
import type { Complain, Syntax, SyntaxOptions } from "./types.js";

/** Images by the name that the data gives them. */
export type Media = Readonly<Record<string, Uint8Array | ArrayBuffer>>;

/** The default syntax, with `{?x}` for a condition and `{!x}` around a placeholder picture. */
export function docxReporting(options: SyntaxOptions): Syntax {
  const base = defaultSyntax(options);
  const media = options.media ?? {};
  const images = new WeakMap<Command, { expression: Expression; isRequired: boolean }>();

  const read = (inner: string, complain: Complain): Command => {
    const [, mark, rest] = /^\s*([?!])(.*)$/s.exec(inner) ?? [];
    const section = base.read(mark ? `#${rest}` : inner, complain);
    if (!mark || section.kind !== "open" || !section.expression) return section;
    const { expression } = section;
    const evaluate: Expression["evaluate"] = (scope) =>
      whenSettled(expression.evaluate(scope), (value) => value != null && value !== false);
    const condition = { ...section, expression: { ...expression, evaluate } };
    images.set(condition, { expression, isRequired: mark === "!" });
    return condition;
  };

  // docx-reporting's own manual writes {?x} around the picture too, so a condition that names an image replaces it.
  const expand = (section: SectionNode, complain: Complain): TemplateNode[] => {
    const image = images.get(section.command);
    const drawing = image && pictureIn(section);
    if (image?.isRequired && !drawing)
      complain("misplaced-tag", "has no placeholder picture before its closing tag; add one");
    if (!image || !drawing) return [section];
    const evaluate: Expression["evaluate"] = (scope) =>
      whenSettled(image.expression.evaluate(scope), (value) => imageOf(value, media, image.isRequired));
    return [
      section,
      { kind: "leaf", tag: pictureTag(section.tag, drawing, { source: image.expression.source, evaluate }) },
    ];
  };
  return { ...base, name: "docx-reporting", read, expand };
}

function pictureIn({ tag, extent }: SectionNode): XmlElement | undefined {
  const isInside = ({ start }: XmlElement): boolean => tag.position < start && start < extent.to.position;
  let holder = firstPieceOf(tag).element;
  while (holder.parent && holder.end < extent.to.position) holder = holder.parent;
  return holder.findAll("w:drawing").find((drawing) => isInside(drawing) && drawing.find("a:blip"));
}

/** A tag that stands, in effect, at the end of the picture's alt text. */
function pictureTag(opening: Tag, element: XmlElement, expression: Expression): Tag {
  const pattern: Pattern = { pieces: [element.find("wp:docPr")?.attribute("descr") ?? ""] };
  const place = { kind: "picture" as const, element, pattern };
  const tag: Tag = {
    ...opening,
    command: { kind: "value", expression },
    place,
    position: element.start + 1,
    isImplied: true,
  };
  pattern.pieces.push(tag);
  return tag;
}

function imageOf(value: unknown, media: Media, isRequired: boolean): unknown {
  const { name, size } = isRecord(value) ? value : { name: undefined, size: undefined };
  if (typeof name === "string" && Object.hasOwn(media, name)) {
    return { _type: "image", source: media[name], ...(isRecord(size) && { width: size.width, height: size.height }) };
  }
  if (!isRequired) return undefined;
  if (typeof name === "string") throw new Error(`The "media" option has no image called ${describe(name)}.`);
  return isRecord(value) ? { _type: "image", ...value } : { _type: "image", source: value };
}
