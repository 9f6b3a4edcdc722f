import { describe, expect, it } from "vitest";
import { docx, p, table, textBox } from "../support/docx.js";
import { accepts, found, passes, printed, problemsOf, project, reports } from "./author.js";

const sample = { data: project };
const within = (name, inside, prefix = "#") => `{${prefix}${name}}${inside}{/${name}}`;

describe("unknown-name", () => {
  const typo = (body, suggested, options = sample) => reports("error unknown-name", body, options, { suggested });
  reports("error unknown-name", "{project.clent_name}", sample, {
    suggested: "{project.client_name}",
    says: "did you mean project.client_name?",
  });
  typo("{clent_name}", "{project.client_name}");
  typo("{project.clientName}", "{project.client_name}");
  typo("{project.client-name}", "{project.client_name}");
  typo("{project.name}", "{project.project_name}");
  typo("{~~executive_summary}", "{~~project.formatted_executive_summary}");
  typo("{project.msa_date.to_long_dat}", "{project.msa_date.to_long_date}");
  typo("{locations.lenght}", "{locations.length}");
  typo("{locations[0].nmae}", "{locations[0].name}");
  typo(within("locatons", "{name}{nothing}"), within("locations", "{name}{nothing}"), {
    data: { locations: [{ name: "a", nothing: "b" }] },
  });
  typo('{nme == "nme" ? nme : "x"}', '{name == "nme" ? name : "x"}', { data: { name: "a" } });
  typo("{first-name}", '{this["first-name"]}', { data: { "first-name": "a" } });
  typo(within("currency.unit==USD", "x"), within('currency.unit=="USD"', "x"));
  typo("{zzz}", undefined);
  typo(within("project.msa_date", "a{else}b"), undefined);
  typo(docx("", { header: "{zzz}" }), undefined);
  typo(p(textBox("{zzz}")), undefined);

  describe("in branches that the data does not take", () => {
    typo(within('project.client_name=="x"', "{zzz}"), undefined);
    typo(within("locations", "{zzz}", "^"), undefined);
    typo(within("project.approved_at", "{zzz}"), undefined);
    typo(within("off", within("list", "{nme}")), within("off", within("list", "{name}")), {
      data: { off: false, list: [{ name: "a" }] },
    });
    typo("{on ? name : zzz}", undefined, { data: { on: true, name: "a" } });
    const none = `list | where:"size > 9"`;
    typo(within(none, "{siez}"), within(none, "{size}"), { data: { list: [{ size: 1 }] } });
    passes(within("off && list", "{name}"), { data: { off: false, list: [{ name: "a" }] }, forScopeStack: false });
  });

  it("reports each name of an expression", async () => {
    expect(await found("{aaa + bbb + aaa}", sample)).toEqual(["error unknown-name", "error unknown-name"]);
  });

  reports("warning unknown-name", '{nickname || "Unnamed"}', sample);

  describe("in the quotes of a filter", () => {
    const data = { list: [{ size: 1 }, { name: "a" }] };
    for (const filter of ['where:"siez > 1"', 'sortBy:"-siez"']) {
      typo(within(`list | ${filter}`, "x"), within(`list | ${filter.replace("siez", "size")}`, "x"), { data });
    }
    accepts(within('list | where:"size > 1 && name" | sortBy:"name"', "x"), { data, forScopeStack: false });
  });

  describe("is not", () => {
    passes(within("list", "{note}"), { data: { list: [{ a: 1 }, {}, { note: "x" }] } });
    passes("{note}", { data: { note: null } });
    passes(within("a", within("b", "{c}")), { data: { a: [{ b: [] }, { b: null }, { b: [{ c: 1 }] }] } });
    passes(within("locations", "{currency.unit}{phases.length}{phases[0].name}"), sample);
    passes(within("words", "{.}"), { data: { words: ["a"] } });
    passes("{project.approved_at.to_long_date}", sample);
    passes("{total-discount}", { data: { total: 3, discount: 1 } });
    passes('{this["a b"]}{名前}', { data: { "a b": 1, 名前: 2 } });
    accepts(within("locations", within("phases", "{$parent.address}{#unique}{unique_count}{/unique}")), sample);
    accepts(`{#off}{late = 1}{/off}{sum = 2}{sum}{late}`, { data: { off: false } });
    accepts(within('locations | groupBy:"name"', "{key}{#items}{address}{/items}"), sample);
    accepts(within("list | later", "{anything}"), { data: { list: [] }, filters: { later: async () => [] } });
    it("a name that only the last of many items has", async () => {
      const list = Array.from({ length: 30_000 }, (_, index) => ({ inner: [index < 29_999 ? {} : { last: 1 }, {}] }));
      expect(await found(within("list", within("inner", "{last}")), { data: { list } })).toEqual([]);
    });
  });
});

describe("wrong-level", () => {
  const moved = (body, suggested, says?) => reports("error wrong-level", body, sample, { suggested, says });
  moved("{client_name}", "{project.client_name}", "write project.client_name");
  moved("{primary_contact.email}", "{project.primary_contact.email}");
  moved("{project.project_payments.pricing_model}", "{project_payments.pricing_model}");
  moved(within("resources", "x"), within("project_pricing.resources", "x"));
  moved("{address}", within("locations", "{address}"), "inside {#locations}");
  moved("{locations.address}", within("locations", "{address}"));
  moved(
    within("locations", "{total_hours}"),
    within("locations", within("phases", within("services", "{total_hours}"))),
  );
  moved(within("locations", "{locations.name}"), within("locations", "{name}"));
  moved(within("locations", "{location.name}"), within("locations", "{name}"));
  reports("error wrong-level", "{$index}", { data: {}, forScopeStack: false });
  passes(table(["{name}", "{#locations}{address}", "{/locations}"]), sample);
});

describe("not-checked", () => {
  const says = "cannot be checked with this project";
  reports("info not-checked", within("list", "{anything}"), { data: { list: [] } }, { says });
  reports("info not-checked", within("list", "{client.other}"), { data: { list: [], client: { name: "a" } } });
  reports("info not-checked", within("contact", "{name}"), { data: { contact: null } }, { says });
  reports("info not-checked", "{contact.name}", { data: { contact: null } });
  reports("info not-checked", "{list[0].name}", { data: { list: [] } });
  reports("info not-checked", "{answers.sites}", { data: { answers: {} } });
  accepts(within("list", within("inner", "{a.b}{other}")), { data: { list: [], other: [1] } });
  passes(within("list", "{client.name}"), { data: { list: [], client: { name: "a" } } });
  reports("error unknown-name", within("list", "{zzz}", "^"), { data: { list: [] } });
});

describe("outer-value", () => {
  const data = { services: [{ name: "Survey", parts: [{ name: "Floor" }, { name: null }] }] };
  const parts = (inside) => within("services", within("parts", inside));
  reports(
    "warning outer-value",
    parts("{name};"),
    { data },
    { suggested: parts('{this.name || ""};'), says: '"Survey"' },
  );
  reports(
    "warning outer-value",
    parts(within("name", "{name}")),
    { data },
    { suggested: parts(within('this.name || ""', "{name}")) },
  );
  reports(
    "warning outer-value",
    within("list", "{who.name}"),
    { data: { who: { name: "a" }, list: [{ who: { name: null } }] } },
    {
      suggested: within("list", '{this.who.name || ""}'),
    },
  );
  reports(
    "info outer-value",
    within("list", "{a}"),
    { data: { a: 1, list: [{ a: 2 }, {}] } },
    { suggested: within("list", '{this.a || ""}') },
  );
  passes(within("list", "{a}"), { data: { a: 1, list: [{ a: "" }, { a: 0 }] } });
  passes(within("list", "{a}"), { data: { list: [{ a: null }, { a: 1 }] } });
  passes(within("list", "{a}"), { data: { a: 1, list: [{ b: 1 }] } });
  passes(within("list", within("on", "{a}")), {
    data: {
      a: 1,
      list: [
        { on: true, a: 2 },
        { on: false, a: null },
      ],
    },
  });

  it("suggests a tag that shows the item's own value", async () => {
    const [{ suggestions }] = await problemsOf(parts("{name};"), { data });
    expect(await printed(parts("{name};"), data)).toBe("Floor;Survey;");
    expect(await printed(parts(`${suggestions[0].replacement};`), data)).toBe("Floor;;");
  });
});
