import { paragraph as p, run, table, value } from "./markup.js";
import { colors } from "./sample-styles.js";

// Only forms that ScopeStack documents are used, with its formatting switch on: every date and amount has a wrapper.

const services = "project_pricing.professional_services";
const strong = (text) => run(text, value("rStyle", "Strong"));
const html = (name) => p(`{~~${name}}`);
const section = (test, ...blocks) => p(`{#${test}}`) + blocks.join("") + p(`{/${test}}`);
const language = (name) => section("language_fields", section(`name=="${name}"`, html("formatted_sentences")));

const text = (content) => p(content, "TableText");
const number = (content) => p(content, "TableNumber");
const row = (...cells) => ({ cells });
const totalRow = (label, ...figures) => ({
  color: colors.tint,
  cells: [text([strong(label)]), ...figures.map((figure) => number(figure ? [strong(figure)] : []))],
});
const headerRow = (textTitles, numberTitles = []) => ({
  header: true,
  color: colors.navy,
  cells: [...textTitles.map((it) => p(it, "TableHeading")), ...numberTitles.map((it) => p(it, "TableNumberHeading"))],
});
const party = (label, name, ...lines) => p(label, "Label") + text([strong(name)]) + lines.map(text).join("");

const cover = [
  p("{%project.account_logo}"),
  p("{project.account_name}", "CoverFirm"),
  table(
    "CoverBand",
    [9360],
    [
      {
        color: colors.navy,
        cells: [
          p("Statement of work", "CoverKind") +
            p("{project.project_name}", "Title") +
            p("for {project.client_name}", "Subtitle"),
        ],
      },
    ],
  ),
  p([], "CoverGap"),
  table(
    "PlainColumns",
    [3360, 3360, 2640],
    [
      row(
        party(
          "Prepared for",
          "{project.primary_contact.name}",
          "{project.primary_contact.email}",
          "{project.primary_contact.phone}",
        ),
        party("Prepared by", "{project.sales_executive.name}", "{project.sales_executive.email}"),
        party("Issued", "{project.printed_on.to_long_date}", "{project.project_version}"),
      ),
    ],
  ),
];

const summary = [
  p("Executive summary", "ChapterHeading"),
  html("project.formatted_executive_summary"),
  p([run("Total investment: "), strong("{project_pricing.total_contract_value.to_currency}")], "Callout"),
  p("Proposed solution", "Heading1"),
  html("project.formatted_solution_summary"),
  p("Where we will work", "Heading2"),
  table(
    "RuledTable",
    [3120, 6240],
    [headerRow(["Location", "Address"]), row(text("{#locations}{name}"), text("{address}{/locations}"))],
  ),
];

const scope = [
  p("Scope of services", "ChapterHeading"),
  p("{project.account_name} will deliver these services, phase by phase."),
  section(
    `${services}.phases`,
    p("{name} phase", "Heading2"),
    section(
      "services",
      p("{name}", "Heading3"),
      p(
        "{total_hours*1} hours{#features}  ·  {name}{#quantity>1} × {quantity}{/quantity>1}{/features}",
        "ServiceDetail",
      ),
      html("formatted_service_description"),
    ),
  ),
  p("Deliverables and responsibilities", "ChapterHeading"),
  p("What you will receive", "Heading2"),
  language("Deliverables"),
  p("What we will do", "Heading2"),
  html("project.formatted_our_responsibilities"),
  p("What we need from you", "Heading2"),
  html("project.formatted_customer_responsibilities"),
  p("What we have assumed", "Heading2"),
  language("Assumptions"),
  p("What is not included", "Heading2"),
  html("project.formatted_out_of_scope"),
];

const pricingModel = (model, sentence) => {
  const test = `project_payments.pricing_model=="${model}"`;
  return `{#${test}}${sentence}{/${test}}`;
};
const adjusted = `${services}.adjustment.value!=0`;
const isTotal = `resource_slug=="project_total"`;

const pricing = [
  p("Pricing", "ChapterHeading"),
  p(
    "Amounts exclude tax." +
      pricingModel("fixed_fee", " The fee is fixed, and hours are shown for information.") +
      pricingModel("time_and_materials", " They are estimates, and we invoice the hours actually worked."),
  ),
  table(
    "RuledTable",
    [5760, 1080, 1080, 1440],
    [
      headerRow(["Service"], ["Quantity", "Hours", "Fee"]),
      { color: colors.tint, cells: [p(`{#${services}.phases}{name}`, "TableGroup"), text([]), text([]), text([])] },
      row(
        text("{#services}{name}"),
        number("{quantity}"),
        number("{total_hours*1 | toFixed:1}"),
        number(`{total_revenue.to_currency}{/services}{/${services}.phases}`),
      ),
      row(
        p(`{#${adjusted}}Adjustment`, "TableGroup"),
        text([]),
        text([]),
        number(`{${services}.adjustment.to_currency}{/${adjusted}}`),
      ),
      totalRow("Total for professional services", "", "", `{${services}.net_revenue.to_currency}`),
    ],
  ),
  p("Team and rates", "Heading2"),
  table(
    "RuledTable",
    [5400, 1440, 1080, 1440],
    [
      headerRow(["Role"], ["Hourly rate", "Hours", "Amount"]),
      row(
        text(`{#project_pricing.resources}{^${isTotal}}{resource_name}`),
        number("{hourly_rate.to_currency}"),
        number("{quantity*1 | toFixed:1}"),
        number(`{total.to_currency}{/${isTotal}}{/project_pricing.resources}`),
      ),
      totalRow(
        `{#project_pricing.resources}{#${isTotal}}Total before any adjustment`,
        "",
        "{quantity*1 | toFixed:1}",
        `{total.to_currency}{/${isTotal}}{/project_pricing.resources}`,
      ),
    ],
  ),
];

const signature = (label, name) =>
  p(label, "Label") +
  text([strong(name)]) +
  ["Signature", "Name and title", "Date"].map((it) => p(`${it} \t`, "SignatureLine")).join("");

const agreement = [
  p("Payment schedule", "ChapterHeading"),
  table(
    "RuledTable",
    [5400, 2520, 1440],
    [
      headerRow(["Milestone", "Invoice date"], ["Amount"]),
      row(
        text("{#project_payments.schedule}{description}"),
        text("{#payment_date}{payment_date.to_long_date}{/payment_date}{^payment_date}At the milestone{/payment_date}"),
        number("{amount_due.to_currency}{/project_payments.schedule}"),
      ),
      totalRow("Total", "", "{project_pricing.total_contract_value.to_currency}"),
    ],
  ),
  p("Terms", "Heading1"),
  section(
    "project.msa_date",
    p("This statement of work falls under the master services agreement of {project.msa_date.to_long_date}."),
  ),
  section("project.terms_and_conditions", html("formatted_content")),
  p("Acceptance", "Heading1"),
  p("By signing below, both parties agree to the scope, pricing and terms in this statement of work.", "LeadIn"),
  table(
    "PlainColumns",
    [4680, 4680],
    [row(signature("Client", "{project.client_name}"), signature("Provider", "{project.account_name}"))],
  ),
  p(),
];

export const body = [...cover, ...summary, ...scope, ...pricing, ...agreement].join("");
