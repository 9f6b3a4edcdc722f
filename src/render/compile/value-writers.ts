import { OPEN_TEXT, withinText } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { escapeText } from "../../ooxml/xml/escape.js";
import type { Tag } from "../../template/tree.js";
import type { Step } from "./steps.js";

const LINE_END = /\r\n?|\n/g;

/** The start of a run, up to its first piece of content. */
export function headOf(run: XmlElement): string {
  return run.source.slice(run.start, run.children.findLast(isProperties)?.end ?? run.contentStart);
}

export function isProperties({ name }: XmlElement): boolean {
  return name.endsWith(":rPr");
}

/** Writes a value inside a `w:t`. Other content gets a run of its own, with the same `head`. */
export function wordValue(tag: Tag, head: string): Step {
  return {
    kind: "value",
    tag,
    write(value, output) {
      const kind = output.kindOf(value, tag);
      if (!kind) return withinText(output.textOf(value, tag));
      return `</w:t></w:r>${head}${output.siteFor({ tag, kind, value })}</w:r>${head}${OPEN_TEXT}`;
    },
  };
}

/** Writes a value inside an element that holds only text: in SmartArt, an equation or a property. */
export function plainValue(tag: Tag, element: XmlElement): Step {
  const lineBreak = lineBreakIn(element);
  return {
    kind: "value",
    tag,
    write(value, output) {
      const text = escapeText(output.textOf(value, tag));
      return lineBreak ? text.replace(LINE_END, () => lineBreak) : text;
    },
  };
}

function lineBreakIn({ name, parent }: XmlElement): string | undefined {
  if (name === "m:t") return '</m:t><w:br/><m:t xml:space="preserve">';
  if (name === "a:t" && parent?.name === "a:r") return `</a:t></a:r><a:br/>${headOf(parent)}<a:t>`;
  return undefined;
}
