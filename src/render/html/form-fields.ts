import type { Element } from "domhandler";
import { findAll, textContent } from "domutils";
import { textRun } from "../../ooxml/paragraphs.js";
import type { Context } from "./context.js";
import { runProperties } from "./write/runs.js";

const BOX_FONT = new Map([["w:rFonts", '<w:rFonts w:ascii="MS Gothic" w:eastAsia="MS Gothic" w:hAnsi="MS Gothic"/>']]);
const STATES =
  '<w14:checkedState w14:val="2612" w14:font="MS Gothic"/><w14:uncheckedState w14:val="2610" w14:font="MS Gothic"/>';

/** What an `<input>` or a `<select>` shows. */
export function fieldText({ name, attribs, children }: Element): string {
  if (name === "select") {
    const options = findAll((element) => element.name === "option", children);
    const chosen = options.filter((option) => option.attribs.selected !== undefined);
    return (chosen.length > 0 ? chosen : options.slice(0, 1)).map(textContent).join(", ");
  }
  const type = attribs.type?.toLowerCase();
  const isChecked = attribs.checked !== undefined;
  if (type === "checkbox") return isChecked ? "☒" : "☐";
  if (type === "radio") return isChecked ? "◉" : "○";
  return type === "hidden" || type === "password" ? "" : (attribs.value ?? "");
}

/** A check box becomes one that can be ticked in Word. Any other field becomes its text. */
export function addField(element: Element, context: Context): void {
  const { flow, text: format } = context;
  if (element.attribs.type?.toLowerCase() !== "checkbox") return flow.text(fieldText(element), context);
  const checked = `<w14:checked w14:val="${Number(element.attribs.checked !== undefined)}"/>`;
  const content = textRun(fieldText(element), runProperties(format, BOX_FONT));
  const control = `<w:sdtPr><w14:checkbox>${checked}${STATES}</w14:checkbox></w:sdtPr>`;
  flow.add({ format, xml: `<w:sdt>${control}<w:sdtContent>${content}</w:sdtContent></w:sdt>` }, context);
}
