import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pack, paragraph, run, table, value } from "../scripts/assets/markup.js";
import { numbering, styles } from "../scripts/assets/sample-styles.js";
import { filesOf } from "./measure.js";

export interface Workload {
  body: string[];
  data: Record<string, unknown>;
}

const vocabulary = (
  "we plan build test move and record each switch router tenant mailbox circuit cabinet before the agreed " +
  "cutover with your team then confirm every result in writing against its design on site or remotely"
).split(" ");
let seed = 1;

export function words(count: number): string {
  return list(count, () => vocabulary[(seed = (seed * 48271) % 0x7fffffff) % vocabulary.length]).join(" ");
}

export function list<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A paragraph as Word leaves it after editing: formatted runs, with each tag cut into three. */
export function typed(text: string, style = ""): string {
  const pieces = text.split(/(?<=\{)|(?=\})/);
  return paragraph(
    pieces.map((piece) => run(piece, value("color", "262626") + value("lang", "en-US"))),
    style,
  );
}

export const section = (name: string, ...blocks: string[]): string =>
  typed(`{#${name}}`) + blocks.join("") + typed(`{/${name}}`);

export function writeWorkload(folder: string, { body, data }: Workload): void {
  const { templateFile, dataFile } = filesOf(folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    templateFile,
    pack({ document: `<w:body>${body.join("")}<w:p/><w:sectPr/></w:body>`, styles, numbering }),
  );
  writeFileSync(dataFile, JSON.stringify(data));
}

export function priceList(count: number): Workload {
  const cells = ["{#lines}{item}", "{units}", "{rate}", "{amount}{/lines}"].map((text) => typed(text));
  const line = (index: number): object => ({
    item: words(4),
    units: (index % 9) + 1,
    rate: "$95.00",
    amount: `$${index}.00`,
  });
  return { body: [table("RuledTable", [5040, 1440, 1440, 1440], [{ cells }])], data: { lines: list(count, line) } };
}

function proposal(phases: number): Workload {
  const prices = priceList(phases * 25);
  const step = (): object => ({ step: words(14) });
  const service = (): object => ({ service: words(3), description: words(45), steps: list(4, step) });
  return {
    body: [
      section(
        "phases",
        typed("{phase} phase", "Heading2"),
        section(
          "services",
          typed("{service} for {client}", "Heading3"),
          typed("{description}"),
          section("steps", typed("Then {step}.")),
        ),
      ),
      ...prices.body,
      ...list(350, () => typed(`${words(25)} {client} ${words(15)}`)),
    ],
    data: {
      ...prices.data,
      client: "Quillfeather Freight & Storage",
      phases: list(phases, () => ({ phase: words(2), services: list(25, service) })),
    },
  };
}

function handbook(): Workload {
  const body = list(1800, (index) => typed(words(80) + (index % 36 === 0 ? " {client}" : "")));
  return { body, data: { client: "Quillfeather Freight & Storage" } };
}

/** The workloads that are used when no folder is given. */
export function writeDefaultWorkloads(folder: string): void {
  const workloads = {
    proposal: proposal(6),
    "proposal-x10": proposal(60),
    "price-list": priceList(10_000),
    handbook: handbook(),
  };
  for (const [name, workload] of Object.entries(workloads)) writeWorkload(path.join(folder, name), workload);
}
