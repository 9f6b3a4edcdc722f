import path from "node:path";
import { drawPng } from "../scripts/assets/draw.js";
import { filesOf, measure, type Measurement } from "./measure.js";
import { judged, megabytes, printTable, time, times } from "./report.js";
import { list, priceList, section, typed, words, writeWorkload, type Workload } from "./workloads.js";

const description = (): string =>
  `<h3>${words(3)}</h3><p>${words(20)} <strong>${words(2)}</strong> <a href="https://example.com/">${words(2)}</a></p>` +
  `<ol><li>${words(6)}<ul><li>${words(5)}</li></ul></li><li>${words(6)}</li></ol>` +
  `<table><tr><th>${words(1)}</th><td style="color: teal">${words(4)}</td></tr></table>`;

function picture(index: number): string {
  const png = drawPng(`<circle cx="16" cy="16" r="14" fill="#${index.toString(16).padStart(6, "0")}"/>`, 64);
  return `data:image/png;base64,${png.toString("base64")}`;
}

const loopOver =
  (tag: string, make: (index: number) => string) =>
  (count: number): Workload => ({
    body: [section("items", typed(tag))],
    data: { items: list(count, (index) => ({ content: make(index) })) },
  });

const manyTags =
  (arrange: (texts: string[]) => string[]) =>
  (count: number): Workload => ({
    body: arrange(list(count, (index) => `${words(6)} {field_${index}} `)).map((text) => typed(text)),
    data: Object.fromEntries(list(count, (index) => [`field_${index}`, words(2)])),
  });

const kinds = [
  { name: "Table rows", count: 5000, make: priceList },
  { name: "HTML values", count: 500, make: loopOver("{~~content}", description) },
  { name: "Different images", count: 500, make: loopOver("{%content}", picture) },
  { name: "Tags in one paragraph", count: 2000, make: manyTags((texts) => [texts.join("")]) },
  { name: "Tags in one paragraph", count: 5000, make: manyTags((texts) => [texts.join("")]) },
  { name: "Tags in separate paragraphs", count: 2000, make: manyTags((texts) => texts) },
];

export function reportScaling(scratch: string): void {
  const rows = kinds.map(({ name, count, make }) => {
    const at = (size: number): Measurement => {
      const folder = path.join(scratch, `${name} (${size})`);
      writeWorkload(folder, make(size));
      return measure({ engine: "tagwright", ...filesOf(folder), outputFile: path.join(folder, "output.docx") });
    };
    const [small, large] = [at(count), at(count * 10)];
    const growth = (of: (measured: Measurement) => number, show: (figure: number) => string): string[] => {
      const ratio = of(large) / of(small);
      return [`${show(of(small))} → ${show(of(large))}`, judged(times(ratio), ratio <= 12)];
    };
    return [
      name,
      [count, count * 10].map((size) => size.toLocaleString("en-US")).join(" → "),
      ...growth((it) => it.firstMilliseconds, time),
      ...growth((it) => it.milliseconds, time),
      ...growth((it) => it.peakBytes - it.idleBytes, megabytes),
    ];
  });
  printTable(
    "Ten times the data",
    ["Kind", "Count", "First call", "Growth", "Later calls", "Growth", "Added memory", "Growth"],
    rows,
  );
}
