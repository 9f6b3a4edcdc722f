import { describe, expect, it } from "vitest";
import { render } from "../../src/node.js";
import { control, docx, p } from "../support/docx.js";
import { accepts, afterFixes, passes, printed, problemsOf, project, reports } from "./author.js";

const sample = { data: project };

describe("list-printed and object-printed", () => {
  reports("warning list-printed", "{locations}", sample, { suggested: "{#locations}{name}{/locations}" });
  reports("warning list-printed", "{words}", { data: { words: ["a"] } }, { suggested: "{#words}{.}{/words}" });
  reports("warning object-printed", "{project.primary_contact}", sample, {
    suggested: "{project.primary_contact.name}",
  });
  reports("warning object-printed", "{#locations}{.}{/locations}", sample, {
    suggested: "{#locations}{name}{/locations}",
  });
  reports(
    "warning object-printed",
    "{fee}",
    { data: { fee: { value: "1.0", to_currency: "$1" } } },
    { suggested: "{fee.to_currency}" },
  );
  reports("warning object-printed", "{#a}{.}{/a}", { data: { a: "text" } }, { suggested: "{#a}{a}{/a}" });
  reports("warning object-printed", "{~~a}", { data: { a: { body: "<p>b</p>" } } }, { suggested: "{~~a.body}" });
  passes("{locations.length}", sample);
  passes("{link}{day}", { data: { link: { _type: "link", target: "https://example.com" }, day: new Date(0) } });
  passes("{~~lines}", { data: { lines: ["<p>a</p>"] } });
  passes("{#list}{#isText}{value}{/isText}{/list}", {
    data: {
      list: [
        { isText: true, value: "a" },
        { isText: false, value: [] },
      ],
    },
  });
});

describe("html-as-text", () => {
  const summary = "project.formatted_solution_summary";
  reports("warning html-as-text", `{${summary}}`, sample, { fixed: `{~~${summary}}` });
  reports("warning html-as-text", `{ ${summary} }`, {}, { fixed: `{~~${summary}}` });
  reports(
    "warning html-as-text",
    "{notes}",
    { data: { notes: "<p>a</p>" }, forScopeStack: false },
    { fixed: "{~~notes}" },
  );
  reports(
    "warning html-as-text",
    "{#list}{.}{/list}",
    { data: { list: ["a\nb", "<b>c</b>"] } },
    { suggested: "{#list}{~~.}{/list}" },
  );
  passes(`{~~${summary}}`, sample);
  passes("{notes}", { data: { notes: "heights < 12 m, <sam@example.com>" } });
  passes("{formatted_address}", { data: { formatted_address: "1 Main Street" } });
  passes("{formatted_total}{formatted_date}");
  passes("{formatted_notes}", { forScopeStack: false });
});

describe("image-as-text", () => {
  reports("warning image-as-text", "{project.account_logo}", sample, { suggested: "{%project.account_logo}" });
  passes("{%project.account_logo}", sample);
  passes("{site}{logo_url}", { data: { site: "https://example.com/", logo_url: "https://example.com/a.png" } });
});

describe("text-added", () => {
  const data = { hours: "2.0", extra: "3.5", count: 2, area: "614", line: "5550142", name: "Ada" };
  const added = (body, fixed) => reports("warning text-added", body, { data }, { fixed });
  added("{hours + 10}", "{hours*1 + 10}");
  added("{hours+extra+count}", "{hours*1+extra*1+count}");
  added('{count + hours + " hours"}', '{count + hours*1 + " hours"}');
  added("{hours > 0 ? hours + 0 : hours}", "{hours > 0 ? hours*1 + 0 : hours}");
  added("{#hours + 1 > 2}a{/hours + 1 > 2}", "{#hours*1 + 1 > 2}a{/hours*1 + 1 > 2}");
  reports("warning text-added", "{area + line}", { data }, { suggested: "{area*1 + line*1}" });
  passes('{count + 10}{hours*1 + 10}{hours - 1}{"$" + hours}{name + hours + extra}{hours + "0"}', { data });

  it("gives the sum once it is fixed", async () => {
    expect(await printed("{hours + 10}", data)).toBe("2.010");
    expect(await printed(await afterFixes("{hours + 10}", { data }), data)).toBe("12");
  });
});

describe("text-compared", () => {
  const data = { low: "2.0", high: "10", from: "2026-01-02", to: "2026-11-01" };
  reports(
    "warning text-compared",
    "{#low > high}a{/low > high}",
    { data },
    { fixed: "{#low*1 > high*1}a{/low*1 > high*1}" },
  );
  reports("warning text-compared", '{low > "10"}', { data }, { fixed: '{low*1 > "10"}' });
  reports("warning text-compared", "{low === 2}", { data }, { fixed: "{low*1 === 2}" });
  passes('{low > 10}{low == 2}{low === "2.0"}{from < to}', { data });
});

describe("zero-text", () => {
  const data = { change: "0.0", other: "-15.0", code: "42", zero: 0, list: [{ a: "0" }, { a: null }] };
  reports("warning zero-text", "{#change}a{/change}", { data }, { suggested: "{#change != 0}a{/change != 0}" });
  reports("warning zero-text", "{^change}a{/change}", { data }, { suggested: "{^change != 0}a{/change != 0}" });
  reports("warning zero-text", '{change ? "a" : "b"}', { data }, { suggested: '{(change*1) ? "a" : "b"}' });
  reports("warning zero-text", "{#list}{#a}x{/a}{/list}", { data }, { suggested: "{#list}{#a*1}x{/a*1}{/list}" });
  reports("info zero-text", "{#other}a{/other}", { data }, { suggested: "{#other != 0}a{/other != 0}" });
  passes("{change}{#change != 0}a{/change != 0}{#zero}a{/zero}{#code}a{/code}", { data });
});

describe("bad-value and not-a-number", () => {
  const options = { data: { name: "Ada", off: false, zero: 0 }, forScopeStack: false };
  reports("error bad-value", "{name | toFixed:2}", options, { says: '"Ada"' });
  reports("warning bad-value", "{#off}{name | toFixed:2}{/off}", options);
  reports("warning not-a-number", "{name * 2}", options);
  passes("{#list}{#isNumber}{value | toFixed}{/isNumber}{/list}", {
    data: {
      list: [
        { isNumber: true, value: 1 },
        { isNumber: false, value: "a" },
      ],
    },
  });
  passes("{#zero}{1 / zero}{/zero}", options);

  it("is the error that render gives", async () => {
    const template = docx("{name | toFixed:2}");
    const rejected = await render(template, options.data).catch((error) => error.problems);
    expect(await problemsOf(template, options)).toEqual(rejected);
  });
});

describe("sensitive-value", () => {
  for (const name of ["cost", "profit", "margin"]) {
    reports("warning sensitive-value", `{project_pricing.total_contract_${name}}`, sample, { says: "client" });
  }
  reports("warning sensitive-value", "{unitCost*1 | toFixed:2}", { forScopeStack: false });
  reports("warning sensitive-value", "{total_cost.to_currency}");
  reports("warning sensitive-value", '{services | sumby:"parts.total_cost"}');
  accepts(
    '{#margin > 40}a{/margin > 40}{profit > 0 ? "a" : "b"}{cost_center}{costume}{services | sortBy:"cost" | join:", ":"name"}',
  );
  reports("warning sensitive-value", "{#total_margin}{to_currency}{/total_margin}");
  reports("warning sensitive-value", "{#costs.unit_cost}{.}{/costs.unit_cost}");
  reports("warning sensitive-value", "{sum = sum + total_cost*1}{shown = sum}{shown}", { forScopeStack: false });
  reports("warning sensitive-value", "+++INS pricing.total_cost.toFixed(2)+++", { syntax: "docx-templates" });
  accepts("{#total_cost > 0}{name}{/total_cost > 0}{#total_cost}{name}{/total_cost}");
  accepts("+++total_cost > 0 ? 'cost' : name+++", { syntax: "docx-templates" });
  passes("{cost_basis}", { data: { cost_basis: "Fixed" } });
});

describe("calculations", () => {
  const given = (data) => ({ data, forScopeStack: false });
  const list = given({ items: [{ price: 1 }, { price: 2 }] });
  reports("warning running-total", "{sum = 0}{#items}{sum = sum + price}{/items}{sum}", list, { says: "sumby" });
  passes("{#items}{x = 1}{x = x + price}{x}{price = price * 2}{/items}", list);
  passes("{t.sum = 0}{#items}{t.sum = t.sum + price}{/items}{t.sum}", list);
  reports("warning long-decimals", "{a*1.1}", given({ a: "52213.75" }), { suggested: "{a*1.1 | toFixed:2}" });
  passes("{a*1.5}{b}", given({ a: "2.5", b: 1 / 3 }));
  reports("warning empty-operand", "{a*1 - b*1 | currency}", given({ a: "5", b: null }), { says: "(b || 0)" });
  passes("{a - (b || 0)}{b*1}{#b}{a - b}{/b}{a - b | default:a}", given({ a: "5", b: null }));
  reports("warning never-equal", "{#items > 1}a{/}", list, { suggested: "{#items.length > 1}a{/}" });
  reports("warning never-equal", '{#a == "It’s"}b{/}', given({ a: "It’s" }), { says: "u2019" });
  passes('{#a == "It\\u2019s"}b{/}', given({ a: "It’s" }));
  reports("error assignment-in-section", '{a = "x" ? 1 : 2}', given({ a: "y" }), { suggested: '{a == "x" ? 1 : 2}' });
  passes('{b = a == "x" ? 1 : 2}{b}', given({ a: "y" }));
  reports("error unknown-name", "{items | sumby:price}", list, { suggested: '{items | sumby:"price"}' });
  reports("error unknown-name", '{items | where:"price > least" | sumby:"price"}', given({ ...list.data, least: 1 }), {
    suggested: '{items | where:"price > $parent.least" | sumby:"price"}',
  });
});

describe("method-call", () => {
  reports("warning method-call", '{project.client_name.includes("a")}', sample, { says: "ScopeStack" });
  reports("warning method-call", "{name.toUpperCase()}", { forScopeStack: false }, { says: '"upper"' });
  passes("{greet(name)}", { data: { greet: (name) => name, name: "a" }, forScopeStack: false });
  passes('{"a.b()"}');
});

describe("control-differs", () => {
  const bound = (property, text) => p(control(`<w:tag w:val="${property}"/>`, text));
  reports("warning control-differs", bound("{first}", "{last}"), {}, { suggested: "{last}", says: "{first}" });
  passes(bound("{first}", "{first}"));
  passes(bound("greeting", "{first}"));
});
