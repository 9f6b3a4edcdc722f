import { describe, expect, it } from "vitest";
import { inspect } from "../../src/node.js";
import { control, docx, field, fieldMark, fieldStart, p, pWith, table } from "../support/docx.js";
import { accepts, found, passes, project, reports } from "./author.js";

const sample = { data: project };
const within = (name, inside) => `{#${name}}${inside}{/${name}}`;

describe("curly-quotes", () => {
  reports("warning curly-quotes", within("a==“b”", "“x”"), {}, { fixed: within('a=="b"', "“x”") });
  reports("warning curly-quotes", '{#a==”b”}x{/a=="b"}', {}, { fixed: within('a=="b"', "x") });
  reports("warning curly-quotes", "{a || ‘b’}", {}, { fixed: "{a || 'b'}" });
  passes('“{a}” {b || "client’s"}');
});

describe("space-before-prefix and odd-space", () => {
  reports("warning space-before-prefix", "{ #a}x{/a}", {}, { fixed: within("a", "x") });
  reports("warning space-before-prefix", "{#a}x{\u00a0/a}", {}, { fixed: within("a", "x") });
  reports("warning space-before-prefix", "{ ~~a}", {}, { fixed: "{~~a}" });
  reports("warning space-before-prefix", "{ %a}", {}, { fixed: "{%a}" });
  reports("warning odd-space", within("a\u202f>\u00a01", "x"), {}, { fixed: within("a > 1", "x") });
  reports("warning odd-space", "{na\u200bme}", {}, { fixed: "{name}" });
  passes('{ name }{a % 2}{a || "no\u00a0break"}');
});

describe("closing-text", () => {
  reports("warning closing-text", '{#a == "b"}x{/a=="b"}', {}, { fixed: within('a == "b"', "x") });
  reports("warning closing-text", `{#a=="b"}x{/a=='b'}`, {}, { fixed: within('a=="b"', "x") });
  reports("warning closing-text", '{#a=="b"}x{/a==“b”}', {}, { fixed: within('a=="b"', "x") });
  reports("warning closing-text", "{#a}x{ / a }", {}, { fixed: within("a", "x") });
  accepts("{#a}x{/}{^a}y{/a}");
});

describe("loop-variable and logic-in-section", () => {
  reports("warning loop-variable", within("locations", "{$index + 1}"), sample, { says: "numbered" });
  reports("warning loop-variable", within("list", within("$last", "x")));
  reports("warning logic-in-section", within("a && b", "x"), {}, { says: "inside another" });
  reports("warning logic-in-section", "{^a || b}x{/a || b}");
  passes('{index}{a.$index}{a && b}{name || "Unnamed"}{#a=="&&"}x{/a=="&&"}');
});

describe("names that are not in V2 data", () => {
  reports("warning v1-name", "{client_name}", {}, { suggested: "{project.client_name}" });
  reports(
    "warning v1-name",
    within("a > 1", "{primary_contact.name}"),
    {},
    { suggested: within("a > 1", "{project.primary_contact.name}") },
  );
  reports(
    "warning top-level-name",
    "{project.project_payments.pricing_model}",
    {},
    { suggested: "{project_payments.pricing_model}" },
  );
  reports("warning api-name", "{project.client-name}", {}, { suggested: "{project.client_name}" });
  reports("warning api-name", "{data.attributes.name}");
  passes(within("project", "{client_name}"));
  passes("{client_name}", { data: { client_name: "Acme" } });
  passes("{project.client_name}{total-discount}");
});

describe("the formatting switch", () => {
  const total = "project_pricing.total_contract_value";
  for (const data of [undefined, project]) {
    const [on, off] = [true, false].map((formatting) => ({ data, formatting }));
    reports("warning formatting-on", `{${total}}`, on, { suggested: `{${total}.to_currency}` });
    reports("warning formatting-on", "{project.printed_on}", on, { suggested: "{project.printed_on.to_long_date}" });
    reports("warning formatting-on", within(`${total} > 0`, "x"), on, { suggested: within(`${total}.value > 0`, "x") });
    reports(
      "warning formatting-on",
      `{${total}.to_currency}{project.msa_date}`,
      { data },
      {
        suggested: `{${total}.to_currency}{project.msa_date.to_long_date}`,
      },
    );
    reports("warning formatting-off", `{${total}.to_currency}`, off, {
      suggested: `{currency.unit}{${total}*1 | toFixed:2}`,
    });
    reports("warning formatting-off", "{project.printed_on.to_short_date}", off, { suggested: "{project.printed_on}" });
    passes(within("project.msa_date", "{project.msa_date.to_long_date}{project.client_name}"), on);
    passes(`{project.printed_on}{${total}}`, { data });
  }
  reports("warning formatting-off", `{${total}.value}`, { ...sample, formatting: false }, { suggested: `{${total}}` });
  passes("{total_hours}{total_count}{tax_rate}", { formatting: true });
  passes("{option.value}", { data: { option: { value: 1 } }, formatting: false });

  it("is inferred from the tags until it is set", async () => {
    const used = async (body, formatting?) => (await inspect(docx(body), { formatting })).formatting;
    const results = [
      used("{a}"),
      used("{a.value}"),
      used("{a.to_currency}"),
      used("{a.to_currency}", false),
      used("{a}", true),
    ];
    expect(await Promise.all(results)).toEqual([false, false, true, false, true]);
  });
});

describe("to-fixed-on-text", () => {
  reports(
    "warning to-fixed-on-text",
    "{size | toFixed:2}",
    { data: { size: "1.5" } },
    { fixed: "{size*1 | toFixed:2}" },
  );
  reports("warning to-fixed-on-text", "{a.total_hours|toFixed:1}", {}, { fixed: "{a.total_hours*1|toFixed:1}" });
  passes("{total | toFixed:2}", { data: { total: 1.5 } });
  passes("{total*1 | toFixed:2}{quantity | toFixed:2}");
});

describe("html-paragraph", () => {
  const style = (id, name, more = "") =>
    `<w:style w:type="paragraph" ${more} w:styleId="${id}"><w:name w:val="${name}"/></w:style>`;
  const styles = style("Standard", "Normal", 'w:default="1"') + style("H1", "heading 1");
  const styled = (id, text) => docx(pWith(`<w:pStyle w:val="${id}"/>`, text), { styles });
  const bullet = (text, id = 1) => pWith(`<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${id}"/></w:numPr>`, text);
  reports("warning html-paragraph", bullet("{~~a}"), {}, { says: "bulleted" });
  reports("warning html-paragraph", styled("H1", "{~~a}"), {}, { says: '"heading 1"' });
  reports("info html-paragraph", "Summary: {~~a}");
  passes(styled("Standard", "{#b}{~~a}{/b}"));
  passes([bullet("{a}"), bullet("{~~a}", 0), "Summary: {~a}", table(["{~~a}"])]);
});

describe("merge-field", () => {
  reports(
    "warning merge-field",
    p(field(" MERGEFIELD =client_name \\* MERGEFORMAT ", "«=client_name»")),
    {},
    { says: "«=client_name»" },
  );
  reports("warning merge-field", docx("", { footer: p(fieldStart(" MERGE", 'FIELD "a:if" '), "x", fieldMark("end")) }));
  reports("warning merge-field", p('<w:fldSimple w:instr="MERGEFIELD =a"><w:r><w:t>a</w:t></w:r></w:fldSimple>'));
  passes([p(field("PAGE \\* MERGEFORMAT", "1")), "MERGEFIELD =a"]);
});

describe("total-row", () => {
  const resources = "project_pricing.resources";
  for (const options of [{}, sample]) {
    reports("warning total-row", within(resources, "{resource_name}"), options, { says: "project_total" });
    reports("warning total-row", `{${resources} | sumby:"total"}`, options);
    passes(within(resources, within('resource_slug!="project_total"', "{resource_name}")), options);
    accepts(`{${resources} | where:'resource_slug != "project_total"' | sumby:"total"}`, options);
    passes(`{^${resources}}None{/${resources}}`, options);
  }
  passes(within(resources, "{name}"), { data: { project_pricing: { resources: [{ name: "a" }] } } });
});

describe("control-only", () => {
  reports("warning control-only", p(control('<w:tag w:val="{name}"/>', "Name")));
  passes(p(control('<w:tag w:val="{name}"/>', "{name}")));
});

describe("what is unknown in ScopeStack", () => {
  for (const body of [
    "{a | upper}",
    "{a = 1}",
    "{a ?? 1}",
    "{%%a}",
    "{@a}",
    "{-w:p a}x{/a}",
    within("a", "{$parent.b}"),
    "{#a}{#b}x{/}{/}",
  ]) {
    reports("info undocumented", body, {}, { says: "does not document" });
  }
  reports("info undocumented", docx("", { endnotes: ["{a}"] }));
  reports("info approximated", within("locations", within("unique", "{name}")), sample);
  reports("warning other-delimiters", "[[a]] [[b]]", { delimiters: { start: "[[", end: "]]" } });
  passes("{%a}{~b}{c*1 | toFixed:2}");
  passes(within("list", "{unique}"), { data: { list: [{ unique: true }] } });
});

describe("a template that is not for ScopeStack", () => {
  const body = [
    "{ #a==“b” && c}{client_name | upper}{total | toFixed:2}{fee.to_currency}{/a == 'b' && c}",
    within("project_pricing.resources", "{$index}"),
    p(field("MERGEFIELD =a", "a"), control('<w:tag w:val="{name}"/>', "Name")),
  ];

  it("is spared all of this", async () => {
    expect((await found(body)).length).toBeGreaterThan(8);
    expect(await found(body, { forScopeStack: false })).toEqual([]);
  });

  it("includes one in another syntax", async () => {
    expect(await found("{ #a}{client_name}{/b}", { syntax: "easy-template-x" })).toEqual([]);
  });
});
