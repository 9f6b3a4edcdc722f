import { docx, escape, p, partsOf, RELATIONSHIP, xmlOf, zip } from "../../support/docx.js";
import { domOf } from "../../support/outline.js";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const CHART = "word/charts/chart1.xml";

export const filled = (color) => `<c:spPr><a:solidFill><a:schemeClr val="${color}"/></a:solidFill></c:spPr>`;
const placeholder = (format) =>
  `<c:numRef><c:f>Old!$B$2:$B$3</c:f><c:numCache><c:formatCode>${format}</c:formatCode><c:ptCount val="2"/><c:pt idx="0"><c:v>999</c:v></c:pt></c:numCache></c:numRef>`;

/** `look` is what stands between a series' name and its data. */
export const series = (index, look = filled(`accent${index + 1}`), roles = ["cat", "val"], format = "General") =>
  `<c:ser><c:idx val="${index}"/><c:order val="${index}"/>${look}${roles.map((role) => `<c:${role}>${placeholder(format)}</c:${role}>`).join("")}</c:ser>`;
export const group = (kind, members, axes = [1, 2]) =>
  `<c:${kind}Chart>${members}${axes.map((id) => `<c:axId val="${id}"/>`).join("")}</c:${kind}Chart>`;
export const axis = (kind, id, scaling = "", more = "") =>
  `<c:${kind}Ax><c:axId val="${id}"/><c:scaling>${scaling}</c:scaling>${more}</c:${kind}Ax>`;
export const columns = group("bar", series(0) + series(1)) + axis("cat", 1) + axis("val", 2);

export const chartParagraph = (altText = "") =>
  p(
    `<w:r><w:drawing><wp:inline><wp:extent cx="1" cy="1"/><wp:docPr id="1" name="Chart" descr="${altText}"/><a:graphic><a:graphicData uri="${DRAWING}/chart"><c:chart xmlns:c="${DRAWING}/chart" r:id="chart"/></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`,
  );

/** A document with one chart. Each piece of `title` is a run. */
export function chartTemplate({ title = ["{x}"], plot = columns, body = [chartParagraph()] } = {}) {
  const runs = title.map((text) => `<a:r><a:rPr b="1"/><a:t>${escape(text)}</a:t></a:r>`).join("");
  const content =
    `<c:chartSpace xmlns:c="${DRAWING}/chart" xmlns:a="${DRAWING}/main" xmlns:r="${RELATIONSHIP}"><c:chart>` +
    `<c:title><c:tx><c:rich><a:bodyPr/><a:p>${runs}</a:p></c:rich></c:tx></c:title><c:plotArea>${plot}</c:plotArea>` +
    '</c:chart><c:externalData r:id="book"/></c:chartSpace>';
  const parts = [
    { name: CHART, content, type: "application/chart+xml", role: "chart", id: "chart" },
    {
      name: "word/charts/style1.xml",
      content: "<style/>",
      type: "application/style+xml",
      role: "chartStyle",
      from: CHART,
    },
    {
      name: "word/embeddings/Old.xlsx",
      content: zip({}),
      type: "application/book",
      role: "package",
      id: "book",
      from: CHART,
    },
  ];
  return docx(body, { parts });
}

const all = (parent, name) => Array.from(parent.getElementsByTagName(name));

function targetOf(file, source, id) {
  const entries = all(domOf(xmlOf(file, source.replace(/[^/]*$/, "_rels/$&.rels"))), "Relationship");
  const target = entries.find((entry) => entry.getAttribute("Id") === id).getAttribute("Target");
  return new URL(target, `file:///${source}`).pathname.slice(1);
}

function cellsOf(workbook) {
  const strings = all(domOf(xmlOf(workbook, "xl/sharedStrings.xml")), "si").map((item) => item.textContent);
  const cells = all(domOf(xmlOf(workbook, "xl/worksheets/sheet1.xml")), "c");
  return new Map(cells.map((c) => [c.getAttribute("r"), c.getAttribute("t") ? strings[c.textContent] : c.textContent]));
}

function cached(holder) {
  const values = Array(Number(all(holder, "c:ptCount")[0].getAttribute("val"))).fill("");
  for (const point of all(holder, "c:pt")) values[point.getAttribute("idx")] = point.textContent;
  return values;
}

/** Each chart of the body: its title, what it draws, and what Edit Data would draw from its workbook. */
export function chartsIn(file) {
  return all(domOf(xmlOf(file)), "c:chart").map((reference) => {
    const part = targetOf(file, "word/document.xml", reference.getAttribute("r:id"));
    const root = domOf(xmlOf(file, part));
    const workbook = partsOf(file)[targetOf(file, part, all(root, "c:externalData")[0].getAttribute("r:id"))];
    const read = (valuesOf) =>
      all(root, "c:ser").map((one) =>
        Array.from(one.childNodes)
          .filter(({ nodeName }) => /^c:(tx|cat|val|xVal|yVal|bubbleSize)$/.test(nodeName))
          .map((holder) => valuesOf(holder).join("|")),
      );
    const inWorkbook = (holder) => {
      const [, column, first, last = first] = /^Sheet1!\$([A-Z]+)\$(\d+)(?::\$\1\$(\d+))?$/.exec(
        all(holder, "c:f")[0].textContent,
      );
      const cells = cellsOf(workbook);
      return Array.from({ length: last - first + 1 }, (_, row) => cells.get(column + (Number(first) + row)) ?? "");
    };
    const title = all(root, "c:title").find(({ parentNode }) => parentNode.nodeName === "c:chart");
    return {
      part,
      xml: xmlOf(file, part),
      workbook,
      title: title?.textContent,
      drawn: read(cached),
      edited: () => read(inWorkbook),
    };
  });
}
