// Measures one engine on one template. It is plain JavaScript in a process of its own, so the memory is the engine's.
import { readFileSync, writeFileSync } from "node:fs";
import { engines } from "./engines.js";

const { engine, templateFile, dataFile, outputFile, finishedFile } = JSON.parse(process.argv[2]);
const call = await engines[engine](finishedFile && readFileSync(finishedFile));
const template = readFileSync(templateFile);
const json = readFileSync(dataFile, "utf8");

async function timedCall() {
  const [bytes, data] = [Buffer.from(template), JSON.parse(json)];
  const start = performance.now();
  const output = await call(bytes, data);
  return { output, milliseconds: performance.now() - start };
}

const idleBytes = process.memoryUsage.rss();
const first = await timedCall();
// On Linux, maxRSS starts from the size of the parent process; VmHWM does not.
const peakKilobytes =
  process.platform === "linux"
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1])
    : process.resourceUsage().maxRSS;
if (first.output) writeFileSync(outputFile, first.output);

const times = [];
const until = performance.now() + 2000;
while (times.length < 3 || performance.now() < until) times.push((await timedCall()).milliseconds);
const milliseconds = times.sort((a, b) => a - b)[times.length >> 1];

console.log(
  JSON.stringify({
    milliseconds,
    firstMilliseconds: first.milliseconds,
    idleBytes,
    peakBytes: peakKilobytes * 1024,
    size: first.output?.length,
  }),
);
