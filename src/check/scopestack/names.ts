// Names from ScopeStack's V1 data, and other paths that its authors often try, with where each is in V2.

/** The `resource_slug` of the row that ends the list of resources. */
export const TOTAL_SLUG = "project_total";

const UNDER_PROJECT = [
  "client_name",
  "project_name",
  "account_name",
  "printed_on",
  "msa_date",
  "current_version",
  "sales_executive",
  "presales_engineer",
  "primary_contact",
  "terms_and_conditions",
];
const NARRATIVES = [
  "executive_summary",
  "solution_summary",
  "our_responsibilities",
  "customer_responsibilities",
  "out_of_scope",
];

const CURRENT_PATHS = new Map<string, string>([
  ...UNDER_PROJECT.map((name) => [name, `project.${name}`] as const),
  ...NARRATIVES.map((name) => [name, `project.formatted_${name}`] as const),
  ["resource_pricing", "project_pricing.resources"],
  ["phases_with_tasks", "project_pricing.professional_services.phases"],
  ["payment_terms.schedule", "project_payments.schedule"],
  ["project.project_pricing", "project_pricing"],
  ["project.project_payments", "project_payments"],
]);

/** The V2 path for a path from the top of the data. Undefined when it is not known to be outdated. */
export function currentPathOf(steps: readonly string[]): string[] | undefined {
  for (const length of [2, 1]) {
    const start = CURRENT_PATHS.get(steps.slice(0, length).join("."));
    if (start) return [...start.split("."), ...steps.slice(length)];
  }
  return undefined;
}
