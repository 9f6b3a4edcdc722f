import { describe, expect, it } from "vitest";
import { p, table } from "../../support/docx.js";
import { cellOf, filled, insides, paragraphOf, runOf, valuesOf } from "./filled.js";

const widths = async (html, options?) => valuesOf((await filled(html, options)).xml, "w:gridCol", "w:w").map(Number);

/** Rows of cells: the text, then ">" for each further column, "v" where a merge begins and "^" where one goes on. */
async function shape(rows: string) {
  const { xml } = await filled(`<table>${rows}</table>`);
  const cell = (inside) =>
    insides(inside, "w:t").join("+") +
    ">".repeat((Number(valuesOf(inside, "w:gridSpan")[0]) || 1) - 1) +
    (inside.includes('"restart"') ? "v" : inside.includes("<w:vMerge/>") ? "^" : "");
  return insides(xml, "w:tr").map((row) => insides(row, "w:tc").map(cell).join("|"));
}

describe("a table's grid", () => {
  it.each([
    ["<tr><td>a<td><tr><td>c", ["a|", "c|"]],
    ["<tfoot><tr><td>c<tbody><tr><td>b<thead><tr><th>a", ["a", "b", "c"]],
    ["<tr><td colspan=2>a<tr><td>b<td>c", ["a>", "b|c"]],
    ["<tr><td colspan=3>a", ["a"]],
    ["<tr><td colspan=100>a<tr><td colspan=50>b<td colspan=50>c", ["a>", "b|c"]],
    ["<tr><td>a<td rowspan=2>b<td>c<tr><td>d<td>e", ["a|bv|c", "d|^|e"]],
    ["<tr><td colspan=2 rowspan=2>a<td>b<tr><td>c<tr><td>d<td>e<td>f", ["a>v|b", ">^|c", "d|e|f"]],
    ["<tr><td rowspan=99>a<td>b<tr><tbody><tr><td>c", ["av|b", "^|", "c|"]],
    ["<tr><td>a<td rowspan=2>b<tr><td colspan=2>c", ["a|bv", "c|^"]],
    ["<tr><tr><td colspan=-1 rowspan=x>a<tr hidden><td>b", ["a"]],
  ])("%s", async (rows, expected) => {
    expect(await shape(rows)).toEqual(expected);
  });

  it("keeps the text of columns past Word's 63, and says so", async () => {
    const cells = Array.from({ length: 65 }, (_, at) => `<td>${at}`).join("");
    const { text, codes } = await filled(`<table><tr>${cells}</table>`);
    expect([text[0].table[0].length, text[0].table[0].at(-1), codes]).toEqual([
      63,
      ["62", "63", "64"],
      ["table-too-wide"],
    ]);
  });

  it("gives only the caption for a table with no cells", async () => {
    expect((await filled("<table><caption>a</caption><tr></tr></table>")).text).toEqual(["a"]);
  });

  it("keeps tables apart, which Word would otherwise join", async () => {
    const { text } = await filled("<table><td>a</table><table><td>b</table>", { body: ["{~~x}", "{~~x}"] });
    expect(text.map((block) => typeof block)).toEqual(Array(4).fill(["object", "string"]).flat());
  });
});

describe("a table's widths", () => {
  it.each([
    ["<table><td>a<td>b", [4680, 4680]],
    ['<table width="50%"><td>a<td>b', [2340, 2340]],
    ['<table style="width:200pt"><td style="width:25%">a<td>b', [1000, 3000]],
    ['<table><td width="100" style="width:200px">a<td width="100">b', [3000, 1500]],
    ['<table width="2000"><td width="1500">a<td width="500">b', [7020, 2340]],
    ['<table width="100%"><td width="10%">a<td width="30%">b', [2340, 7020]],
    ['<table><col width="40" span="2"><col width="20"><td>a<td>b<td>c', [600, 600, 300]],
    ['<table><tr><td colspan="2" width="100">a<tr><td width="40">b<td>c', [600, 900]],
  ])("%s", async (html, expected) => {
    expect(await widths(html)).toEqual(expected);
  });

  it("gives more room to more text, and enough to a number", async () => {
    const [long, short] = await widths(`<table><td>${"word ".repeat(100)}<td>$1,200,000.00`);
    expect(long).toBeGreaterThan(4 * short);
    expect(short).toBeGreaterThan(13 * 110 + 216);
  });

  it("fits the cell that it is in", async () => {
    expect(await widths("<table><td><table><td>a")).toEqual([9360, 9144]);
    expect(await widths("<table><td>a", { body: [table(["{~x}", ""]), p()] })).toEqual([4680, 4680, 4464]);
  });
});

describe("a table's look", () => {
  it("is Table Grid, with bold centred headings that repeat on each page", async () => {
    const { xml } = await filled('<table><caption>c</caption><tr><th>a<tr align="right"><th>b<td>d</table>');
    expect(valuesOf(xml, "w:tblStyle")).toEqual(["TableGrid"]);
    expect(insides(xml, "w:tr").map((row) => row.includes("<w:tblHeader/>"))).toEqual([true, false]);
    expect(runOf(xml, "a")).toBe("<w:b/><w:bCs/>");
    expect(["a", "b"].map((text) => valuesOf(paragraphOf(xml, text), "w:jc")[0])).toEqual(["center", "right"]);
    expect(paragraphOf(xml, "c")).toBe('<w:pStyle w:val="Caption"/><w:keepNext/>');
  });

  it.each([
    ['style="border:none"', Array(6).fill("nil")],
    ['border="0"', Array(6).fill("nil")],
    ["border", Array(6).fill("single")],
    ['style="border:1px dashed"', Array(4).fill("dashed")],
    ["", []],
  ])("draws the borders of <table %s>", async (attribute, lines) => {
    const { xml } = await filled(`<table ${attribute}><td>a`);
    expect(valuesOf(insides(xml, "w:tblBorders")[0] ?? "", "w:\\w+")).toEqual(lines);
  });

  it.each([
    ['style="margin:0 auto"', '<w:jc w:val="center"/>'],
    ['align="right"', '<w:jc w:val="right"/>'],
    ['style="margin-left:1in"', '<w:tblW w:w="7920" w:type="dxa"/><w:tblInd w:w="1440" w:type="dxa"/>'],
    ['dir="rtl"', "<w:bidiVisual/>"],
    ['style="table-layout:fixed"', '<w:tblLayout w:type="fixed"/>'],
  ])("places <table %s>", async (attribute, property) => {
    expect(insides((await filled(`<table ${attribute}><td>a`)).xml, "w:tblPr")[0]).toContain(property);
  });

  it.each([
    ['bgcolor="#ff0000"', '<w:shd w:val="clear" w:color="auto" w:fill="FF0000"/>'],
    ['style="background:hsl(120,100%,50%)"', 'w:fill="00FF00"'],
    ['valign="bottom"', '<w:vAlign w:val="bottom"/>'],
    ['style="vertical-align:middle"', '<w:vAlign w:val="center"/>'],
    [
      'style="border-left:3px double blue"',
      '<w:tcBorders><w:left w:val="double" w:sz="6" w:space="0" w:color="0000FF"/></w:tcBorders>',
    ],
    ['style="border-color:red"', '<w:right w:val="single" w:sz="6" w:space="0" w:color="FF0000"/>'],
    ['style="border-top:0"', '<w:top w:val="nil"/>'],
    [
      'style="padding-top:2pt;padding-right:10px"',
      '<w:tcMar><w:top w:w="40" w:type="dxa"/><w:right w:w="150" w:type="dxa"/></w:tcMar>',
    ],
  ])("styles <td %s> alone", async (attribute, property) => {
    const { xml } = await filled(`<table><td ${attribute}>a<td>b`);
    expect(cellOf(xml, "a")).toContain(property);
    expect(cellOf(xml, "b")).toBe('<w:tcW w:w="4680" w:type="dxa"/>');
  });

  it("passes a row's and a table's look to the cells", async () => {
    const { xml } = await filled(
      '<table cellpadding="4" bgcolor="blue" style="color:red"><tr bgcolor="lime"><td>a<tr><td>b',
    );
    expect(["a", "b"].map((text) => valuesOf(cellOf(xml, text), "w:shd", "w:fill")[0])).toEqual(["00FF00", "0000FF"]);
    expect(cellOf(xml, "a")).toContain('<w:left w:w="60" w:type="dxa"/>');
    expect(runOf(xml, "b")).toBe('<w:color w:val="FF0000"/>');
  });

  it("takes heights from rows and cells", async () => {
    const { xml } = await filled('<table height="200"><tr height="20"><td>a<tr><td style="height:50%">b');
    expect(valuesOf(xml, "w:trHeight")).toEqual(["300", "1500"]);
  });
});
