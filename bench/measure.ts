import { execFileSync } from "node:child_process";
import path from "node:path";

export interface Job {
  engine: string;
  templateFile: string;
  dataFile: string;
  outputFile: string;
  /** For the floor: a finished document to compress. */
  finishedFile?: string;
}

export interface Measurement {
  milliseconds: number;
  /** Of the first call in a fresh process, which is all that the command makes. */
  firstMilliseconds: number;
  idleBytes: number;
  peakBytes: number;
  size: number;
}

export function filesOf(workload: string): Pick<Job, "templateFile" | "dataFile"> {
  return { templateFile: path.join(workload, "template.docx"), dataFile: path.join(workload, "data.json") };
}

export function measure(job: Job): Measurement {
  console.error(`${path.basename(path.dirname(job.dataFile))}: ${job.engine}`);
  const args = [path.join(import.meta.dirname, "child.js"), JSON.stringify(job)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
}
