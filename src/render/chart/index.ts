import { declarePrefixes } from "../../ooxml/namespaces.js";
import type { Package } from "../../ooxml/package.js";
import { folderOf } from "../../ooxml/paths.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import { type Fields, fieldsOf, type Invalid, textField } from "../content/fields.js";
import { ContentError, type ContentKind, type Site } from "../content/types.js";
import { copyPart } from "./copies.js";
import { type Column, readChart } from "./data.js";
import { readPlot } from "./plot.js";
import { rewriteData } from "./rewrite.js";
import { rewriteTitle } from "./title.js";
import { WORKBOOK_TYPE, writeWorkbook } from "./workbook.js";

const CHART_SPACE_ORDER = ["c:chart", "c:spPr", "c:txPr", "c:externalData"];

/**
 * `{ _type: "chart", title, categories, series }` in a chart's title. With no value, only the title's other tags are
 * filled. Each call makes a chart of its own, and leaves the template's for the next item of a loop.
 */
export const chart: ContentKind = {
  async render(value, site) {
    const { docx } = site.job;
    const reference = site.drawing?.find("c:chart");
    const original = docx.targetOf(site.part, reference?.attribute("r:id") ?? "");
    if (!site.drawing || !reference || !original) {
      throw new ContentError("misplaced-tag", `${site.tag} gives a chart; type it in the title of a Word chart.`);
    }
    const invalid: Invalid = (fault) =>
      new ContentError("invalid-chart", `The chart for ${site.tag} ${fault}; correct it in the data.`);
    const fields = fieldsOf(value);
    const tags = site.drawingTags ?? [];
    const unfilled = value == null && tags.find((tag) => tag.value == null || typeof tag.value === "object");
    if (unfilled && !unfilled.text) {
      site.warn("chart-not-filled", `${unfilled.tag} gives no chart, so the chart still shows the template's numbers.`);
    }
    const editor = new XmlEditor(docx.xml(original));
    rewriteTitle(editor, tags, textField(fields, "title", invalid));
    const columns = value == null ? undefined : fill(editor, original, fields, site, invalid);

    const oldWorkbook = editor.root.child("c:externalData")?.attribute("r:id");
    const copy = copyPart(docx, original, columns && oldWorkbook);
    const drawing = new XmlEditor(site.drawing);
    drawing.setAttribute(reference, "r:id", docx.relationships(site.part).toPart("chart", copy));
    if (columns) await embedWorkbook(docx, editor, copy, columns);
    docx.set(copy, declarePrefixes(editor.toString(), '<a:p r:id=""'));
    return { drawing: drawing.toString() };
  },
};

function fill(editor: XmlEditor, part: string, fields: Fields, site: Site, invalid: Invalid): Column[] {
  const { docx } = site.job;
  const warn = (fault: string): void => site.warn("incomplete-chart", `The chart for ${site.tag} ${fault}.`);
  const plot = readPlot(editor.root, (fault) => {
    const advice = "use a line, bar, column, area, radar, pie, doughnut, scatter or bubble chart";
    return new ContentError("unsupported-chart", `The chart for ${site.tag} ${fault}; ${advice}.`);
  });
  const [scheme] = docx.related(part, "chartColorStyle").map((colors) => docx.xml(colors));
  const { columns, hiddenBy } = rewriteData(editor, plot, readChart(fields, plot, invalid, warn), scheme);
  if (hiddenBy) warn(`has the value ${hiddenBy} at which its axis is fixed; reset the axis bounds in the template`);
  return columns;
}

async function embedWorkbook(docx: Package, editor: XmlEditor, part: string, columns: Column[]): Promise<void> {
  const name = docx.freeName(`${folderOf(docx.mainPart)}embeddings/Microsoft_Excel_Worksheet#.xlsx`);
  const id = docx.relationships(part).toPart("package", name);
  const link = `<c:externalData r:id="${id}"><c:autoUpdate val="0"/></c:externalData>`;
  editor.setChild(editor.root, "c:externalData", link, CHART_SPACE_ORDER);
  // The part takes its place before the wait, so that the order of parts does not depend on timing.
  docx.set(name, new Uint8Array(), WORKBOOK_TYPE);
  docx.set(name, await writeWorkbook(columns));
}
