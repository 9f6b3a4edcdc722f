// The ways of writing a template that ScopeStack recommends. None may raise an alarm.
import { describe } from "vitest";
import { table } from "../support/docx.js";
import { accepts, project } from "./author.js";

const within = (name, inside, prefix = "#") => `{${prefix}${name}}${inside}{/${name}}`;
const around = (name, ...lines) => [`{#${name}}`, ...lines, `{/${name}}`];
const pricingRow = (prefix, amount) =>
  table([
    `{#project_pricing.resources}{${prefix}resource_slug=="project_total"}{resource_name}`,
    amount("hourly_rate"),
    `${amount("total")}{/resource_slug=="project_total"}{/project_pricing.resources}`,
  ]);
const plain = (name) => `{currency.unit}{${name}*1 | toFixed:2}`;
const wrapped = (name) => `{${name}.to_currency}`;
const phases = "project_pricing.professional_services.phases";

const recipes = [
  "{project.client_name} / {project.project_name} / {project.printed_on}",
  within("project.primary_contact", "{name}, {email}, {phone}"),
  [within("project.msa_date", "Dated {project.msa_date}."), within("project.msa_date", "Standard terms.", "^")],
  "{~~project.formatted_solution_summary}",
  within("locations.length > 1", "Several sites."),
  within('project_payments.pricing_model == "fixed_fee"', "Fixed."),
  pricingRow("^", plain),
  pricingRow("#", plain),
  around(phases, "{name}", ...around("services", "{name}: {total_hours} hours, {total_revenue*1 | toFixed:2}")),
  around(phases, ...around("services", '{quantity + 10}{total_hours > 0 ? total_hours : "TBD"}{name || "Unnamed"}')),
  around(phases, within("services", within("unique", "{name}"))),
  around("language_fields", ...around('name=="Deliverables"', "{~~formatted_sentences}")),
  within("language_fields", within("phases", within('slug=="plan"', within("sentences", "{.}")))),
  within("project_payments.schedule", "{description}: {amount_due}"),
  around("project.terms_and_conditions", "{~~formatted_content}"),
  within("locations", "{name}, {address}"),
];

/** The same names, with every list empty and every value null. */
const emptied = (value) => {
  if (Array.isArray(value)) return [];
  if (typeof value !== "object" || !value) return null;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, emptied(member)]));
};

describe.each([
  ["without data", {}],
  ["with a full project", { data: project }],
  ["with an empty project", { data: emptied(project) }],
])("ScopeStack's recipes %s", (_, options) => {
  for (const recipe of [...recipes, pricingRow("^", wrapped), pricingRow("#", wrapped)]) accepts(recipe, options);
  describe("in one document", () => accepts(recipes.flat(), options));
});
