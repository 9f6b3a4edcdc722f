import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { textOf, toDocxTemplatesSyntax } from "./docx-templates-syntax.js";
import { filesOf, measure, type Job, type Measurement } from "./measure.js";
import { judged, kilobytes, megabytes, printTable, time, times } from "./report.js";

interface Result {
  name: string;
  ours: Measurement;
  docxtemplater: Measurement;
  peers: Measurement[];
  fastest: Measurement;
  floor: Measurement;
  check: Measurement;
}

const otherPeers = ["easy-template-x", "docx-templates"];

function bodyText(file: string): string {
  const body = unzipSync(readFileSync(file))["word/document.xml"] ?? new Uint8Array();
  return textOf(strFromU8(body)).replace(/\s|&[#\w]+;|["'>]/g, "");
}

function compare(workload: string, scratch: string): Result {
  const name = path.basename(workload);
  const { templateFile, dataFile } = filesOf(workload);
  const job = (engine: string): Job => ({ engine, templateFile, dataFile, outputFile: path.join(scratch, engine) });
  const translated = path.join(scratch, "translated.docx");
  writeFileSync(
    translated,
    toDocxTemplatesSyntax(readFileSync(templateFile), JSON.parse(readFileSync(dataFile, "utf8"))),
  );

  const ours = measure(job("tagwright"));
  const finishedFile = job("tagwright").outputFile;
  const measurePeer = (peer: string): Measurement => {
    const measured = measure({ ...job(peer), templateFile: peer === "docx-templates" ? translated : templateFile });
    if (bodyText(job(peer).outputFile) === bodyText(finishedFile)) return measured;
    throw new Error(`On ${name}, ${peer} and Tagwright wrote different text, so their times cannot be compared.`);
  };
  const docxtemplater = measurePeer("docxtemplater");
  const peers = [docxtemplater, ...otherPeers.map(measurePeer)];
  const fastest = peers.reduce((best, peer) => (peer.milliseconds < best.milliseconds ? peer : best));
  const floor = measure({ ...job("floor"), finishedFile });
  return { name, ours, docxtemplater, peers, fastest, floor, check: measure(job("check")) };
}

/** Runs every engine on each subfolder of `folder` that holds a template.docx and a data.json. */
export function reportPeers(folder: string, scratch: string): void {
  const workloads = readdirSync(folder)
    .map((name) => path.join(folder, name))
    .filter((workload) => Object.values(filesOf(workload)).every((file) => existsSync(file)));
  if (workloads.length === 0) throw new Error(`No subfolder of ${folder} holds a template.docx and a data.json.`);
  const results = workloads.map((workload) => compare(workload, scratch));

  printTable(
    "Time to render",
    ["Workload", "Tagwright", "docxtemplater", ...otherPeers, "Floor", "Against the fastest peer"],
    results.map(({ name, ours, peers, fastest, floor }) => {
      const gain = fastest.milliseconds / ours.milliseconds;
      return [name, ...[ours, ...peers, floor].map((it) => time(it.milliseconds)), judged(times(gain), gain >= 4)];
    }),
  );
  printTable(
    "Size and memory",
    ["Workload", "Output", "Fastest peer's output", "Peak memory", "docxtemplater's peak memory"],
    results.map(({ name, ours, fastest, docxtemplater }) => [
      name,
      judged(kilobytes(ours.size), ours.size <= 1.25 * fastest.size),
      kilobytes(fastest.size),
      judged(megabytes(ours.peakBytes), ours.peakBytes < docxtemplater.peakBytes),
      megabytes(docxtemplater.peakBytes),
    ]),
  );
  printTable(
    "Time to check",
    ["Workload", "Check with data", "Against docxtemplater's render"],
    results.map(({ name, check, docxtemplater }) => {
      const share = check.milliseconds / docxtemplater.milliseconds;
      return [name, time(check.milliseconds), judged(times(share), share < 0.5)];
    }),
  );
}
