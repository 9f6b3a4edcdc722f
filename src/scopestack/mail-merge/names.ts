// What we know of how V1 names become V2 names. It comes from ScopeStack's help pages and its own converter, not from
// real data, so whatever is not listed is carried over unchanged and reported. The names at the top of V1 are in the
// checker's table, check/scopestack/names.ts.
import { TOTAL_SLUG } from "../../check/scopestack/names.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

/** The top of the V2 tree. A Mail Merge template may use V2 data already. */
export const topNames: ReadonlySet<string> = new Set(
  words("project project_pricing project_payments locations language_fields currency survey_responses"),
);

/** Where a name most likely went, when the rest of its path is not known. */
export const likelyRootNames: ReadonlyMap<string, string> = new Map([["payment_terms", "project_payments"]]);

/** By the list that an item comes from, and the item's V1 name. */
export const renamedMembers: ReadonlyMap<string, string> = new Map([
  ["phases.tasks", "services"],
  ["language_fields.sentences", "formatted_sentences"],
]);

/** The names that the items of each V2 list are known to have. */
export const itemMembers: ReadonlyMap<string, string[]> = new Map(
  Object.entries({
    resources: words("resource_name resource_slug hourly_rate total quantity expense_revenue material_revenue"),
    phases: words("name slug services sentences"),
    services: words("name total_hours total_revenue quantity service_description formatted_service_description"),
    features: words("name quantity"),
    schedule: words("description amount_due payment_date"),
    locations: words("name address phases"),
    language_fields: words("name slug phases formatted_sentences"),
    terms_and_conditions: words("name content formatted_content"),
  }),
);

export const listNames: ReadonlySet<string> = new Set([...itemMembers.keys(), "sentences"]);
export const objectNames: ReadonlySet<string> = new Set(
  words("primary_contact sales_executive presales_engineer current_version"),
);

/** V1 asks `item.some_slug?` of the items of these lists. */
export const listsWithSlugs: ReadonlySet<string> = new Set(["phases", "language_fields"]);

/** V1's questions, by the V2 name of what they are asked of, with the V2 member and comparison that answer them. */
export const questions: ReadonlyMap<string, [member: string, comparison: string]> = new Map([
  ["resources.total_row", ["resource_slug", `=="${TOTAL_SLUG}"`]],
  ["professional_services.discounted", ["adjustment", "!=0"]],
  ...words("fixed_fee time_and_materials other").map((model): [string, [string, string]] => [
    `project_payments.${model}`,
    ["pricing_model", `=="${model}"`],
  ]),
]);

/** Ruby's methods that have a counterpart. */
export const methods: ReadonlyMap<string, string> = new Map([
  ["size", ".length"],
  ["count", ".length"],
  ["length", ".length"],
  ["first", "[0]"],
  ["to_s", ""],
]);

/** Ruby's methods that have none in ScopeStack's tags. */
export const lostMethods: ReadonlySet<string> = new Set(
  words(
    "upcase downcase capitalize titleize humanize strip round ceil floor abs to_i to_f last sort uniq reverse join sum",
  ),
);

export function isRichText(name: string): boolean {
  return name.startsWith("formatted_");
}
