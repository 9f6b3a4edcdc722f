import { describe, expect, it } from "vitest";
import { namesIn } from "../../finish/support.js";
import { xmlOf } from "../../support/docx.js";
import { refused, rendered } from "../../support/rendering.js";
import { faultsOf } from "../../support/validity.js";
import { axis, chartParagraph, chartsIn, chartTemplate, filled, group, series } from "./support.js";

const value = (names, ...members) => ({ _type: "chart", categories: { names }, series: members });
const simple = value(["A", "B"], { name: "Fees", values: [1, 2] });
const many = (count) => value(["A"], ...Array.from({ length: count }, (_, index) => ({ values: [index] })));
const colorsIn = ({ xml }) =>
  Array.from(xml.matchAll(/Clr val="(\w+)"(?:><a:lumMod val="(\d\d))?/g), (m) => m[1] + (m[2] ?? ""));

const slice = (index) => `<c:dPt><c:idx val="${index}"/>${filled(`accent${index + 1}`)}</c:dPt>`;
const pie = group("pie", series(0, slice(0) + slice(1)), []);
const axes = axis("cat", 1) + axis("val", 2);
const scatter = group("scatter", series(0, "", ["xVal", "yVal"])) + axis("val", 1) + axis("val", 2);
const bubble = group("bubble", series(0, "", ["xVal", "yVal", "bubbleSize"])) + axis("val", 1) + axis("val", 2);

/** The one chart that results, whose workbook must agree with it. */
async function drawn(x, template = {}, more = {}) {
  const { document, problems } = await rendered(chartTemplate(template), { x, ...more });
  const [chart] = chartsIn(document);
  expect(chart.edited()).toEqual(chart.drawn);
  expect(faultsOf(chart.workbook)).toEqual([]);
  return { ...chart, document, problems };
}

describe("a chart's data", () => {
  it("follows the value, with decimal strings and gaps, and leaves nothing of the placeholder", async () => {
    const chart = await drawn(value(["A & B", 2026, "C"], { name: "<Fees>", values: ["1200.50", null, -3] }));
    expect(chart.drawn).toEqual([["<Fees>", "A & B|2026|C", "1200.5||-3"]]);
    expect(chart.xml).not.toMatch(/999|Old!/);
    expect(namesIn(chart.document, /Old|chart1|style1/)).toEqual([]);
    expect(chart.problems).toEqual([]);
  });

  it.each(["area", "radar"])("fills a chart of the kind %s", async (kind) => {
    const chart = await drawn(simple, { plot: group(kind, series(0)) + axes });
    expect(chart.drawn).toEqual([["Fees", "A|B", "1|2"]]);
  });

  it("warns of a negative slice", async () => {
    const { problems } = await drawn(value(["A", "B"], { values: [1, "-2"] }), { plot: pie });
    expect(problems).toMatchObject([{ message: expect.stringContaining("negative") }]);
  });

  it("may have more series than the alphabet has letters", async () => {
    expect((await drawn(many(30))).drawn.at(-1)).toEqual(["Series 30", "A", "29"]);
  });

  it("is points for scatter and bubble charts, each series with its own x", async () => {
    const points = {
      _type: "chart",
      series: [
        {
          values: [
            { x: 1, y: 2, size: 3 },
            { x: 4, y: 5, size: 6 },
          ],
        },
        { values: [{ x: 7, y: 8, size: 9 }] },
      ],
    };
    expect((await drawn(points, { plot: scatter })).drawn).toEqual([
      ["Series 1", "1|4", "2|5"],
      ["Series 2", "7", "8"],
    ]);
    expect((await drawn(points, { plot: bubble })).drawn[1]).toEqual(["Series 2", "7", "8", "9"]);
  });

  it("is never a formula in the workbook", async () => {
    const { workbook, drawn: shown } = await drawn(value(["=1+1", "_x0041_"], { name: "@SUM(A1)", values: [1, 2] }));
    const sheet = xmlOf(workbook, "xl/worksheets/sheet1.xml");
    expect(shown).toEqual([["@SUM(A1)", "=1+1|_x005F_x0041_", "1|2"]]);
    expect(sheet).not.toContain("<f");
    expect(sheet.match(/r="\w+" s="1" t="s"/g)).toEqual(['r="B1" s="1" t="s"', 'r="A2" s="1" t="s"']);
  });

  it("comes from a list through the chart filter", async () => {
    const phases = [
      { name: "Plan", services: [{ fee: "0.10" }, { fee: "0.20" }] },
      { name: "Build", services: [{ fee: 5 }] },
    ];
    const chart = await drawn(undefined, { title: ["{phases | chart:“name”:“services.fee”:“Fees”}"] }, { phases });
    expect([chart.title, chart.drawn]).toEqual(["Fees", [["Fee", "Plan|Build", "0.3|5"]]]);
  });

  it("is dates on a date axis, which otherwise becomes one of names", async () => {
    const plot = group("line", series(0)) + axis("date", 1, "", '<c:baseTimeUnit val="days"/>') + axis("val", 2);
    const dated = await drawn(value(["2026-03-02"], { values: [1] }), { plot });
    expect([dated.drawn[0][1], dated.xml.includes("<c:dateAx>")]).toEqual(["46083", true]);
    expect((await drawn(simple, { plot })).xml).not.toMatch(/dateAx|baseTimeUnit/);
  });
});

describe("a chart's look", () => {
  it("stays, and further series get further colours", async () => {
    expect(colorsIn(await drawn(many(8)))).toEqual([1, 2, 3, 4, 5, 6, 160, 260].map((n) => `accent${n}`));
  });

  it("gives each slice of a pie a colour, however many there are", async () => {
    const slices = async (count) =>
      colorsIn(await drawn(value(Array(count).fill("A"), { values: Array(count).fill(1) }), { plot: pie }));
    expect(await slices(1)).toEqual(["accent1"]);
    expect(await slices(4)).toEqual(["accent1", "accent2", "accent3", "accent4"]);
  });

  it("takes a series' own colour, whether or not the placeholder had one", async () => {
    const colored = value(["A"], { values: [1], color: "#3d9" });
    expect(colorsIn(await drawn(colored))).toEqual(["33DD99"]);
    const { xml } = await drawn(colored, { plot: group("line", series(0, "")) + axes });
    expect(xml).toContain('</c:tx><c:spPr><a:ln><a:solidFill><a:srgbClr val="33DD99">');
  });

  it("keeps the shades of a pattern in a further series", async () => {
    const shade = '<a:schemeClr val="accent1"><a:lumMod val="20000"/></a:schemeClr>';
    const look = `<c:spPr><a:pattFill><a:fgClr><a:schemeClr val="accent1"/></a:fgClr><a:bgClr>${shade}</a:bgClr></a:pattFill></c:spPr>`;
    const chart = await drawn(many(2), { plot: group("bar", series(0, look)) + axes });
    expect(colorsIn(chart)).toEqual(["accent1", "accent120", "accent2", "accent220"]);
  });

  it("keeps the number format, in the workbook too", async () => {
    const chart = await drawn(simple, { plot: group("bar", series(0, "", ["cat", "val"], '"$"#,##0')) + axes });
    expect(chart.xml).toContain('<c:formatCode>"$"#,##0</c:formatCode>');
    expect(xmlOf(chart.workbook, "xl/styles.xml")).toContain('formatCode="&quot;$&quot;#,##0"');
  });

  it("loses a label that was typed over a placeholder's number", async () => {
    const label =
      '<c:dLbls><c:dLbl><c:idx val="0"/><c:tx><c:rich><a:p><a:r><a:t>$999</a:t></a:r></a:p></c:rich></c:tx></c:dLbl><c:showVal val="1"/></c:dLbls>';
    const { xml } = await drawn(simple, { plot: group("bar", series(0, label)) + axes });
    expect(xml).toContain('<c:dLbls><c:showVal val="1"/></c:dLbls>');
  });

  it("fills a combined chart in order, and drops a part of it that gets no series", async () => {
    const plot = group("bar", series(0)) + group("line", series(1), [3, 4]) + axes + axis("cat", 3) + axis("val", 4);
    expect((await drawn(many(3), { plot })).xml.match(/<c:(\w+Chart|ser)>/g).join("")).toBe(
      "<c:barChart><c:ser><c:lineChart><c:ser><c:ser>",
    );
    expect((await drawn(many(1), { plot })).xml.match(/<c:\w+(Chart|Ax)>/g).join("")).toBe(
      "<c:barChart><c:catAx><c:valAx>",
    );
  });
});

describe("a chart's title", () => {
  it.each([
    [["Before {", "x} after"], "Before after"],
    [["{x} Fees for {cli", "ent}"], "Fees for A&B"],
    [["Fees {x}"], "Fees"],
    [["{x}"], undefined],
  ])("%j becomes %j", async (title, shown) => {
    expect((await drawn(simple, { title }, { client: "A&B" })).title).toBe(shown);
  });

  it("is replaced by the value's, in the same look", async () => {
    const { xml } = await drawn({ ...simple, title: "New" }, { title: ["Old ", "{x}"] });
    expect(xml).toContain('<a:p><a:r><a:rPr b="1"/><a:t>New</a:t></a:r></a:p>');
  });

  it("may hold only plain tags, which leaves the data alone", async () => {
    const { document, problems } = await rendered(chartTemplate({ title: ["For {client}"] }), { client: "Acme" });
    expect([chartsIn(document), problems]).toMatchObject([
      [
        {
          title: "For Acme",
          drawn: [
            ["999|", "999|"],
            ["999|", "999|"],
          ],
        },
      ],
      [],
    ]);
  });
});

describe("a chart in a loop", () => {
  const body = ["{#items}", chartParagraph(), "{/items}"];

  it("has its own part, style and workbook for each item", async () => {
    const items = [1, 2].map((amount) => ({ n: amount, x: value(["A"], { name: "S", values: [amount] }) }));
    const { document } = await rendered(chartTemplate({ title: ["{x}No. {n}"], body }), { items });
    expect(chartsIn(document).map((chart) => [chart.title, chart.edited()])).toEqual([
      ["No. 1", [["S", "A", "1"]]],
      ["No. 2", [["S", "A", "2"]]],
    ]);
    expect(namesIn(document, /style\d|xlsx/)).toHaveLength(4);
  });

  it("is copied even when it has no tag, and goes with an empty list", async () => {
    const template = chartTemplate({ title: ["Fixed"], body });
    const { document } = await rendered(template, { items: [1, 2, 3] });
    expect(new Set(chartsIn(document).map(({ part }) => part)).size).toBe(3);
    expect(namesIn((await rendered(template, { items: [] })).document, /chart|xlsx/)).toEqual([]);
  });
});

describe("a wrong chart", () => {
  it.each([
    [many(2), pie, "has 2 series, but a pie chart shows only one"],
    [value(["A"]), undefined, "has no series"],
    [value(["A"], { name: "S", values: ["$5"] }), undefined, 'has "$5" as value 1 of the series "S"'],
    [value(["A"], { name: "S", values: [1, 2] }), undefined, 'has 1 category, but 2 values in the series "S"'],
    [value(["A"], { values: [1], color: "teal" }), undefined, 'has "teal" as the colour'],
    [value([{}], { values: [1] }), undefined, "as category 1"],
    [{ _type: "chart", series: [{ values: [1] }] }, undefined, '"categories.names" for a bar chart'],
    [simple, scatter, "a scatter chart needs { x, y }"],
    [{ _type: "chart", series: [{ values: [{ x: 1, y: 2 }] }] }, bubble, 'has no "size" in point 1'],
    [simple, group("stock", series(0)), "is a stock chart"],
    [many(256), undefined, "has 256 series"],
  ])("is refused at its tag (%#)", async (x, plot, message) => {
    expect(await refused(chartTemplate({ plot }), { x })).toMatchObject([
      {
        message: expect.stringContaining(message),
        location: { text: "{x}", label: expect.stringContaining("chart's title") },
      },
    ]);
  });

  it("is refused in alt text and in ordinary text", async () => {
    for (const template of [chartTemplate({ title: ["Fees"], body: [chartParagraph("{x}")] }), "{x}"]) {
      expect(await refused(template, { x: simple })).toMatchObject([
        { code: "misplaced-tag", location: { text: "{x}" } },
      ]);
    }
  });

  it.each([
    [undefined, undefined, "still shows the template's numbers"],
    [value([], { values: [] }), undefined, "has no values"],
    [value(["A", "B"], { values: [1] }), undefined, "has 2 categories, but 1 value in"],
    [
      simple,
      group("bar", series(0)) + axis("cat", 1) + axis("val", 2, '<c:max val="1"/>'),
      "the value 2, beyond the 1",
    ],
  ])("gives a warning when it could mislead (%#)", async (x, plot, message) => {
    const { problems } = await rendered(chartTemplate({ plot }), { x });
    expect(problems).toMatchObject([{ severity: "warning", message: expect.stringContaining(message) }]);
  });
});
