import { textOf } from "../ooxml/paragraphs.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { controlTagOf } from "../template/scan/attached-tags.js";
import { wellFormedValueTags } from "../template/scan/well-formed.js";
import { firstPieceOf } from "../template/sections/extent.js";
import type { Syntax } from "../template/syntax/types.js";
import type { Tag } from "../template/tree.js";

/** The content control that a typed tag is the only tag of, if the control's Tag property is a tag too. */
export function boundControlOf(tag: Tag, syntax: Syntax): { control: XmlElement; property: string } | undefined {
  const control = tag.place.kind === "text" ? firstPieceOf(tag).element.ancestor("w:sdt") : undefined;
  const property = control && controlTagOf(control);
  if (!control || !property?.startsWith(syntax.delimiters.start)) return undefined;
  const [bound] = wellFormedValueTags(property, syntax);
  if (bound?.start !== 0 || bound.end !== property.length) return undefined;
  const text = control.findAll("w:p").map(textOf).join("") || textOf(control);
  return text.replace(tag.text, "").includes(syntax.delimiters.start) ? undefined : { control, property };
}
