import { describe, expect, it } from "vitest";
import { docx, p, table, textBox } from "../support/docx.js";
import { found, passes, problemsOf, project, reports } from "./author.js";

const LOOP = "{#locations}{name}{/locations}";
const NAME = "{project.client_name}";

describe.each([
  ["without data", {}],
  ["with data", { data: project }],
])("one mistake gives one problem %s", (_, options) => {
  describe("in braces", () => {
    for (const body of [
      "{{project.client_name}}",
      "{ { project.client_name } }",
      "{project.client_name}}",
      "{{project.client_name}",
    ]) {
      reports("error doubled-braces", body, options, { fixed: NAME });
    }
    reports("error doubled-braces", "{{#locations}}{name}{/locations}", options, { fixed: LOOP });
    reports("error unclosed-tag", "For {project.client_name, today", options, { suggested: `For ${NAME}, today` });
    reports("error unclosed-tag", "{project.client_name) and", options, { suggested: `${NAME} and` });
    reports("error unclosed-tag", ["{project.client_name", "Text", NAME], options, {
      suggested: `${NAME}\nText\n${NAME}`,
    });
    reports("error unopened-tag", "For project.client_name}", options, { suggested: `For ${NAME}` });
    reports("error unopened-tag", "(project.client_name}", options, { suggested: NAME });
    reports("error unclosed-tag", "A lone { here", options);
    reports("error unclosed-tag", table(["{project.client_name", "x}"]), options);
  });

  describe("in the braces of a section", () => {
    reports("error unclosed-tag", "{#locations {name}{/locations}", options, {
      suggested: "{#locations} {name}{/locations}",
    });
    reports("error unclosed-tag", "{#locations}{name}{/locations]", options, { suggested: LOOP });
    reports("error unopened-tag", "[#locations}{name}{/locations}", options, { suggested: LOOP });
    const several = "{#locations.length > 1} Several {/locations.length > 1}";
    reports("error unopened-tag", several.slice(1), options, { suggested: several });
    reports("error unopened-tag", several.replace("{/", "/"), options, { suggested: several });
    reports("error unclosed-tag", several.replace("}", ""), options, { suggested: several });
  });

  describe("in pairing", () => {
    reports("error unclosed-section", "{#locations}{name}", options, { says: "add {/locations}" });
    reports("error unclosed-section", "{#locations}{#phases}{slug}{/locations}", options, { says: "{#phases}" });
    reports("error unclosed-section", "{#locations}{name}{locations}", options);
    reports("error unclosed-section", "{#locations}{name}{#locations}", options, { suggested: LOOP });
    reports("error bad-expression", "{#locations}{name}{\\locations}", options, { suggested: LOOP });
    reports("error bad-expression", "{#locations}{name}{locations/}", options, { suggested: LOOP });
    reports("error unopened-section", "{name}{address}{/locations}", options);
    reports("error unopened-section", "{locations}{name}{/locations}", options);
    reports("error unopened-section", "{#locations}{slug}{/phases}{/locations}", options);
    reports("error unopened-section", "{/locations}{name}{#locations}", options, { says: "swap them" });
    reports("error unopened-section", `${LOOP}{/locations}`, options);
    reports("error mismatched-section", "{#locations}{name}{/location}", options, { suggested: LOOP });
    reports("error crossed-sections", "{#locations}{#phases}{slug}{/locations}{/phases}", options);
  });

  describe("in layout", () => {
    reports("error section-across-table-edge", [table(["{name}", "{#locations}{address}"]), "{/locations}"], options);
    reports("error section-across-parts", docx("{#locations}{name}", { footer: "{address}{/locations}" }), options);
    reports("error section-across-parts", ["{#locations}", p(textBox("{name}{/locations}"))], options);
  });

  describe("in an expression", () => {
    reports("error bad-expression", "{client name}", options, { says: "spaces" });
    reports("error bad-expression", "{#if locations}{name}{/if}", options);
    reports("error bad-expression", '{#project.client_name=="x}{name}{/project.client_name=="x"}', options);
    reports("error bad-expression", "{locations.map(l => l.name)}", options, { says: "arrow" });
    reports("error bad-expression", "{#project.msa_date}a{:else}b{/project.msa_date}", options, { says: '"^"' });
    reports("error unknown-filter", "{#locations | shuffle}{name}{/locations | shuffle}", options);
    reports("warning empty-tag", "{}", options);
    reports("warning empty-tag", "{~~ }", options);
    passes("{#locations}{#phases}{name}{/phases}{/locations}", options);
    const compared = '{#currency.unit == "="}a{/currency.unit == "="}{currency.unit}';
    reports("error assignment-in-section", compared.replaceAll("==", "="), options, { suggested: compared });
    passes(compared, options);
  });
});

describe("several mistakes", () => {
  it("are each reported, in document order", async () => {
    const body = [
      "{project.clent_name}",
      "{zzz}",
      "{name}{/locations}",
      "{{project.client_name}}",
      "{#language_fields}{slugg}",
    ];
    expect(await found(body, { data: project })).toEqual([
      "error unknown-name",
      "error unknown-name",
      "error unopened-section",
      "error doubled-braces",
      "error unclosed-section",
      "error unknown-name",
    ]);
  });

  it("blames the opening tag when the data shows that the closing one is right", async () => {
    const [problem, ...others] = await problemsOf("{#location}{name}{/locations}", { data: project });
    expect([problem.location.text, problem.suggestions[0].replacement, others]).toEqual([
      "{#location}",
      "{#locations}",
      [],
    ]);
  });

  it("only offers to undouble braces around what is no tag", async () => {
    const [problem, ...others] = await problemsOf("{{each of them}}");
    expect([problem.fix, problem.suggestions.length, others]).toEqual([undefined, 1, []]);
  });
});
