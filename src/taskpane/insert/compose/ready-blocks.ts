// The usual parts of a statement of work. Each uses the fields that the chosen data has, and is offered only if it can.
import { listRows, listTable, usualColumns } from "./blocks.js";
import { allOf, type Entry, fieldsIn, isFigure } from "./entries.js";
import { heading, paragraph, table, type TableRow, within } from "./markup.js";
import type { Writer } from "./writer.js";

export interface ReadyBlock {
  title: string;
  description: string;
  /** Undefined when the data has nothing to build it from. */
  build(data: readonly Entry[], writer: Writer): string | undefined;
}

const named = (entries: readonly Entry[], ...names: string[]): Entry | undefined =>
  names.map((name) => entries.find(({ field }) => field.name === name)).find(Boolean);
const hasMoney = ({ children }: Entry): boolean =>
  children.some(({ field }) => field.kind === "money" && !field.isSensitive);

/** Locations repeat the project's phases and services, so a list outside them comes first. */
function listsNamed(data: readonly Entry[], name: string): Entry[] {
  const lists = allOf(data).filter(({ field }) => field.kind === "list" && field.name === name);
  const depthOf = ({ trail }: Entry): number => trail.filter(({ kind }) => kind === "list").length;
  return lists.sort((a, b) => depthOf(a) - depthOf(b));
}

function pricing(data: readonly Entry[], writer: Writer): string | undefined {
  const list = [...listsNamed(data, "services"), ...listsNamed(data, "resources")].find(hasMoney);
  const columns = list ? usualColumns(list) : [];
  if (!list || columns.length < 2) return undefined;
  const titles = columns.map(
    ({ field }) => ({ name: "Service", total_hours: "Hours", total_revenue: "Price" })[field.name],
  );
  const plan = { list, columns, titles, withTotal: true };

  // Where ScopeStack gives the price after adjustments, that is the total; a sum of the rows would differ from it.
  const holder = allOf(data).find(
    ({ field }) => field === list.trail[list.trail.findIndex(({ kind }) => kind === "list") - 1],
  );
  const [net, adjustment] = ["net_revenue", "adjustment"].map((name) => named(holder?.children ?? [], name));
  if (!net || columns.at(-1)?.field.name !== "total_revenue") return listTable(plan, writer);
  const line = (label: string, amount: string): string[] => [label, ...columns.slice(2).map(() => ""), amount];
  const rows: TableRow[] = listRows({ ...plan, withTotal: false }, writer);
  if (adjustment) {
    const when = (test: string, cells: string[]): TableRow => {
      const { open, close } = writer.condition(`${writer.operand(adjustment)} ${test}`);
      return { cells, section: { open: [open], close: [close] } };
    };
    rows.push(
      when("< 0", line("Discount", writer.negative(adjustment))),
      when("> 0", line("Adjustment", writer.value(adjustment))),
    );
  }
  return table(columns.map(isFigure), [...rows, { look: "total", cells: line("Total", writer.value(net)) }]);
}

function phasesAndServices(data: readonly Entry[], writer: Writer): string | undefined {
  const phases = listsNamed(data, "phases").find(
    ({ children }) => named(children, "services") && named(children, "name"),
  );
  const [phaseName, services] = ["name", "services"].map((name) => named(phases?.children ?? [], name));
  const serviceName = named(services?.children ?? [], "name");
  if (!phases || !phaseName || !services || !serviceName) return undefined;
  const eachPhase = writer.enter(phases);
  const eachService = eachPhase.inside.enter(services);
  const description = named(services.children, "formatted_service_description", "service_description", "description");
  const service = [
    heading(eachService.inside.value(serviceName), 3),
    description ? paragraph(eachService.inside.value(description)) : "",
  ];
  return within(eachPhase, heading(eachPhase.inside.value(phaseName), 2), within(eachService, ...service));
}

function paymentSchedule(data: readonly Entry[], writer: Writer): string | undefined {
  const list = listsNamed(data, "schedule").find(hasMoney);
  const fields = fieldsIn(list?.children ?? []).filter(({ field }) => !field.isSensitive);
  const wanted = { text: "Payment", date: "Due", money: "Amount" };
  const columns = Object.keys(wanted).flatMap((kind) => fields.find(({ field }) => field.kind === kind) ?? []);
  if (!list || columns.length < 2) return undefined;
  const titles = columns.map(({ field }) => wanted[field.kind as keyof typeof wanted]);
  return listTable({ list, columns, titles, withTotal: false }, writer);
}

function signatures(data: readonly Entry[], writer: Writer): string {
  const fields = fieldsIn(data);
  const party = (name: string, otherwise: string): string => {
    const entry = named(fields, name);
    return `For ${entry ? writer.value(entry) : otherwise}`;
  };
  const blanks = ["Signature\n", "Name", "Title", "Date"].map((label) => ({ cells: [label, label] }));
  return table(
    [false, false],
    [{ look: "header", cells: [party("client_name", "the client"), party("account_name", "the provider")] }, ...blanks],
  );
}

export const readyBlocks: readonly ReadyBlock[] = [
  { title: "Pricing table", description: "Each service with its price, and the total", build: pricing },
  {
    title: "Phases and services",
    description: "A heading for each, with the service’s description",
    build: phasesAndServices,
  },
  { title: "Payment schedule", description: "Each payment with its date and amount", build: paymentSchedule },
  { title: "Signatures", description: "A block for both parties to sign", build: signatures },
];
