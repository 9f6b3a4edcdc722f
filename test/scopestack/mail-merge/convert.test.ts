import { describe, expect, it } from "vitest";
import { inspect, render } from "../../../src/index.js";
import { hasMergeFields } from "../../../src/scopestack/mail-merge/detect.js";
import { convertMailMerge } from "../../../src/scopestack/mail-merge/index.js";
import {
  bold,
  bookmark,
  docx,
  field,
  fieldMark,
  fieldStart,
  p,
  pWith,
  run,
  table,
  textBox,
  xmlOf,
} from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { faultsOf } from "../../support/validity.js";
import { merge, withFields } from "./merge-fields.js";

async function convert(body, extras?) {
  const result = await convertMailMerge(docx(body, extras));
  expect(faultsOf(result.document)).toEqual([]);
  return { ...result, text: outline(result.document), messages: result.problems.map(({ message }) => message) };
}
const lines = (...texts: string[]) => texts.map(withFields);
const rows = (...cells: string[][]) => table(...cells.map((row) => row.map(withFields)));
const generate = async (body, data) => outline((await render((await convert(body)).document, data)).document);

const phases = [
  { name: "Plan", slug: "plan", services: [{ name: "Survey" }, { name: "Design" }] },
  { name: "Build", slug: "build", services: [] },
];
const resources = [
  { resource_name: "Engineer", resource_slug: "engineer", total: "1200.5" },
  { resource_name: "All", resource_slug: "project_total", total: "1200.5" },
];
const data = { project: { msa_date: null }, project_pricing: { resources, professional_services: { phases } } };

describe("names and syntax", () => {
  it.each([
    ["«=client_name»", "{project.client_name}"],
    ["«=primary_contact.email»", "{project.primary_contact.email}"],
    ["«=executive_summary»", "{~~project.formatted_executive_summary}"],
    ["«=project.custom_code»", "{project.custom_code}"],
    ["«=locations.size» «=locations.first.name»", "{locations.length} {locations[0].name}"],
    ["«locations:each(l)»«=l.name»«locations:endEach»", "{#locations}{name}{/locations}"],
    [
      "«msa_date:if»a«msa_date:else»b«msa_date:endIf»",
      "{#project.msa_date}a{/project.msa_date}{^project.msa_date}b{/project.msa_date}",
    ],
    ["«client_name:if(present?)»a«client_name:endIf»", "{#project.client_name}a{/project.client_name}"],
    ["«client_name.present?:if»a«client_name.present?:endIf»", "{#project.client_name}a{/project.client_name}"],
    ["«client_name:if(blank?)»a«:endIf»", "{^project.client_name}a{/project.client_name}"],
    ["«locations:if(any?)»a«locations:endIf»", "{#locations.length>0}a{/locations.length>0}"],
    ["«locations:if»a«locations:endIf»", "{#locations.length>0}a{/locations.length>0}"],
    [
      "«payment_terms.fixed_fee?:if»a«:endIf»",
      '{#project_payments.pricing_model=="fixed_fee"}a{/project_payments.pricing_model=="fixed_fee"}',
    ],
    [
      "«project_pricing.professional_services.discounted?:if»a«:endIf»",
      "{#project_pricing.professional_services.adjustment!=0}a{/project_pricing.professional_services.adjustment!=0}",
    ],
    [
      "«payment_terms.schedule:each(p)»«=p.amount_due»«:endEach»",
      "{#project_payments.schedule}{amount_due}{/project_payments.schedule}",
    ],
    [
      "«language_fields:each(l)»«l.phases:each(p)»«p.plan?:if»«p.sentences:each(s)»«=s»«:endEach»«:endIf»«:endEach»«:endEach»",
      '{#language_fields}{#phases}{#slug=="plan"}{#sentences}{.}{/sentences}{/slug=="plan"}{/phases}{/language_fields}',
    ],
  ])("converts %s with certainty", async (legacy, tags) => {
    const { text, messages, document } = await convert(lines(legacy));
    expect([text, messages]).toEqual([[tags], []]);
    expect((await inspect(document)).problems.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(hasMergeFields(document)).toBe(false);
  });

  it("says when the tags need the formatting switch", async () => {
    expect(await convert(lines("«=printed_on.to_long_date»"))).toMatchObject({
      usesFormatting: true,
      text: ["{project.printed_on.to_long_date}"],
    });
    expect(await convert(lines("«=printed_on»"))).toMatchObject({ usesFormatting: false });
  });
});

describe("fields as Word stores them", () => {
  it("reads the instruction, however it is split, and keeps the result's formatting", async () => {
    const split =
      fieldStart(" MERGE", "FIELD  =cli", "ent_name \\* MERGEFORMAT") +
      bookmark(1, "b", bold("«stale")) +
      run("»") +
      fieldMark("end");
    expect(hasMergeFields(docx(p(split)))).toBe(true);
    const { text, document } = await convert([p("To ", split, ".")]);
    expect(text).toEqual(["To {project.client_name}."]);
    expect(xmlOf(document)).toContain(bookmark(1, "b", bold("{project.client_name}")));
  });

  it.each([
    [`<w:fldSimple w:instr=' MERGEFIELD "=client_name" '>${bold("«x»")}</w:fldSimple>`, bold("{project.client_name}")],
    ['<w:fldSimple w:instr="mergefield =client_name"/>', run("{project.client_name}")],
    [
      '<w:r><w:t>a</w:t><w:fldChar w:fldCharType="begin"/><w:instrText>MERGEFIELD =client_name</w:instrText><w:fldChar w:fldCharType="end"/></w:r>',
      '<w:r><w:t>a</w:t><w:t xml:space="preserve">{project.client_name}</w:t></w:r>',
    ],
  ])("converts %s", async (legacy, tag) => expect(xmlOf((await convert([p(legacy)])).document)).toContain(p(tag)));

  it("reaches headers, notes and both copies of a text box, and leaves other fields alone", async () => {
    const name = withFields("«=client_name»");
    const page = field("PAGE", "1");
    const { document, converted } = await convert([p(textBox(name), page)], { header: name, footnotes: [name] });
    expect([converted, hasMergeFields(document)]).toEqual([3, false]);
    expect(xmlOf(document)).toContain(page);
    expect(outline(document, "word/header1.xml")).toEqual(["{project.client_name}"]);
  });

  it("gives back a document without fields as it is", async () => {
    const template = docx("MERGEFIELD {a}");
    expect(hasMergeFields(template)).toBe(false);
    expect(await convertMailMerge(template)).toMatchObject({ document: template, converted: 0, problems: [] });
  });
});

describe("what the converted template generates", () => {
  it("has no blank lines for else, elsif, spaces or fields that shared a paragraph", async () => {
    const body = lines(
      "«phases_with_tasks:each(phase)» «phase.test?:if»",
      "Testing",
      "«phase.plan?:elsif»",
      "Planning",
      " «phase.test?:else»",
      "«=phase.name»",
      "«phase.test?:endIf»«phases_with_tasks:endEach»",
    );
    expect(await generate(body, data)).toEqual(["Planning", "Build"]);
  });

  it("shows a condition on a list once, and its else too", async () => {
    const body = lines("«resource_pricing:if(blank?)»none«resource_pricing:else»some«resource_pricing:endIf»");
    expect(await generate(body, data)).toEqual(["some"]);
  });

  it("drops the rows that held only fields", async () => {
    const body = rows(
      ["Role", "Total"],
      ["«resource_pricing:each(pricing)»", ""],
      ["«pricing.total_row?:if»", ""],
      ["Total", "«=pricing.total.to_currency»"],
      ["«pricing.total_row?:else»", ""],
      ["«=pricing.resource_name»", "«=pricing.total»"],
      ["«pricing.total_row?:endIf»", ""],
      ["", "«resource_pricing:endEach»"],
    );
    const expected = [
      [["Role"], ["Total"]],
      [["Engineer"], ["1200.5"]],
      [["Total"], ["$1,200.50"]],
    ];
    expect(await generate([body, "End"], data)).toEqual([{ table: expected }, "End"]);
  });

  it("repeats the rows of a table with one column", async () => {
    const body = rows(
      ["«resource_pricing:each(r)»"],
      ["«r.resource_name:if(blank?)»"],
      ["?"],
      ["«:else»"],
      ["«=r.resource_name»"],
      ["«:endIf»"],
      ["«:endEach»"],
    );
    expect(await generate([body, "End"], data)).toEqual([{ table: [[["Engineer"]], [["All"]]] }, "End"]);
  });

  it("reads an outer loop's item from inside an inner loop", async () => {
    const body = lines(
      "«phases_with_tasks:each(phase)»",
      "«=phase.name»",
      "«phase.tasks:each(task)»",
      "«=phase.name»: «=task.name»",
      "«phase.tasks:endEach»",
      "«phases_with_tasks:endEach»",
    );
    expect(await generate(body, data)).toEqual(["Plan", "Plan: Survey", "Plan: Design", "Build"]);
    expect((await convert(body)).messages).toEqual([expect.stringContaining("{phase_name = name} was added")]);
  });

  it("keeps a row for that when the inner loop's rows come first", async () => {
    const loops = [
      ["«phases_with_tasks:each(phase)»", ""],
      ["«phase.tasks:each(task)»", ""],
    ];
    const body = [rows(...loops, ["«=phase.name»", "«=task.name»"], ["«:endEach»", ""], ["«:endEach»", ""]), ""];
    const blank = [[""], [""]];
    expect((await generate(body, data))[0].table).toEqual([
      blank,
      [["Plan"], ["Survey"]],
      [["Plan"], ["Design"]],
      blank,
    ]);
    expect((await convert(body)).messages).toContainEqual(expect.stringContaining("its row was kept"));
  });

  it("does not let a condition on a contact hide the item's name", async () => {
    const body = lines("«locations:each(l)»«primary_contact:if»«=l.name»«primary_contact:endIf»«locations:endEach»");
    expect(
      await generate(body, { project: { primary_contact: { name: "Casey" } }, locations: [{ name: "Depot" }] }),
    ).toEqual(["Depot"]);
  });

  it("turns a loop over sentences into rich text", async () => {
    const body = lines(
      "«language_fields:each(l)»",
      "«l.sentences:each(s)»",
      "«=s»",
      "«l.sentences:endEach»",
      "«language_fields:endEach»",
    );
    expect(await generate(body, { language_fields: [{ formatted_sentences: "<p>One</p><p>Two</p>" }] })).toEqual([
      "One",
      "Two",
    ]);
  });

  it("keeps a comment in the template and out of the result", async () => {
    const body = lines("«comment»", "Ask legal", "«endComment»", "Text");
    expect((await convert(body)).text).toContain("Ask legal");
    expect(await generate(body, {})).toEqual(["Text"]);
  });

  it("keeps bookmarks of removed rows, and a section's end only once", async () => {
    const loop = table([p(bookmark(1, "top", merge("locations:each(l)"))), ""], ["a", "b"], [p(merge(":endEach")), ""]);
    const otherwise = pWith("<w:sectPr/>", merge(":else"));
    const xml = xmlOf(
      (await convert([loop, ...lines("«msa_date:if»", "a"), otherwise, ...lines("b", "«:endIf»")])).document,
    );
    expect(xml).toContain('w:name="top"');
    expect(xml.match(/<w:sectPr/g)).toHaveLength(2);
  });
});

describe("what is not certain is listed, never dropped", () => {
  it.each([
    ["«=contract_ref»", /"contract_ref" is not a name that tags are known to have/],
    ["«=client_name.upcase»", /tags have no "upcase"/],
    ["«client_name»", /had no "="/],
    ["«locations:each(l)»«=l.zone»«:endEach»", /"zone" is not a name that tags/],
    ["«language_fields:each(l)»«=l.sentences.size»«:endEach»", /would go by its characters/],
    ["«payment_terms.include_expenses?:if»a«:endIf»", /"include_expenses\?" has no known V2 form/],
    ["«project.widgets:if(present?)»a«:endIf»", /is a list, add \.length>0/],
    ["«project.discount:if»a«:endIf»", /counted 0 and empty text as true/],
    ["Summary: «=executive_summary»", /paragraph of its own/],
    ["«=client_name» {sic}", /"\{sic\}" was already in the text/],
  ])("%s", async (legacy, message) => {
    const { problems, text } = await convert(["First", ...lines(legacy)]);
    expect(problems).toMatchObject([{ code: "conversion-uncertain", message: expect.stringMatching(message) }]);
    const { paragraph, offset, text: quoted } = problems[0].location;
    expect(text[paragraph].slice(offset, offset + quoted.length)).toBe(quoted);
  });

  it("a field that would show the outer item's value where it is empty", async () => {
    const { problems } = await convert(
      lines("«services:each(s)»«s.features:each(f)»«=f.name»«=f.quantity»«:endEach»«:endEach»"),
    );
    const borrowing = problems.filter(({ message }) => message.includes("around it"));
    expect(borrowing).toMatchObject([{ message: expect.stringMatching(/"quantity" is empty.*"services"/) }]);
  });

  it("an assignment that needs a paragraph takes no number and no line", async () => {
    const numbered = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr>';
    const rest = lines("«l.phases:each(p)»", "«=l.name» «=l.address»", "«:endEach»", "«:endEach»");
    const { document } = await convert([pWith(numbered, merge("locations:each(l)")), ...rest]);
    const holders = xmlOf(document)
      .split("</w:p>")
      .filter((paragraph) => paragraph.includes(" = "));
    expect(holders.map((paragraph) => [/w:numPr/.test(paragraph), /<w:vanish/.test(paragraph)])).toEqual([
      [false, true],
    ]);
  });

  it.each([
    [merge("locations:each(l)"), /has no end/],
    [merge("x:endIf"), /nothing before it starts/],
    [merge("@logo:start"), /marks a picture/],
    [merge("=a + b"), /not a value, a loop or a condition/],
    [
      fieldMark("begin") + "<w:r><w:instrText>IF </w:instrText></w:r>" + merge("=client_name") + fieldMark("end"),
      /another Word field/,
    ],
  ])("leaves field %# as it is", async (legacy, message) => {
    const { document, problems, converted, left } = await convert([p(legacy), ...lines("«=project_name»")]);
    expect([converted, left]).toEqual([1, 1]);
    expect(problems).toMatchObject([{ code: "merge-field-left", message: expect.stringMatching(message) }]);
    expect(xmlOf(document)).toContain(legacy);
  });

  it("reports Word's switches, and a row that had more than a field in it", async () => {
    const loop = rows(["«locations:each(l)»", "Sites"], ["«=l.name»", ""], ["«locations:endEach»", ""]);
    const { messages, text } = await convert([p(field("MERGEFIELD =client_name \\* Upper", "x")), loop, ""]);
    expect(messages).toEqual([
      expect.stringContaining("switches"),
      expect.stringContaining("rows that hold its fields were kept"),
    ]);
    expect(JSON.stringify(text)).toContain("Sites");
  });
});
