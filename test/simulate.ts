// npm run simulate -- --profile windows|windows-1.3|mac|web --cases DIR --out OUT [--switches]
//
// Takes each case under DIR (a folder with template.docx, data.json and perhaps options.json) through the product's
// Word host in the simulated Word. Writes OUT/NAME.docx after Generate and OUT/NAME.restored.docx after Restore, and
// nothing for a case that is declined. Exits with 1 if a write failed, and 2 if the command was wrong.
import "fake-indexeddb/auto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parseArgs } from "node:util";
import type { WriteOutcome } from "../src/host/host.js";
import { openWordHost } from "../src/host/word/index.js";
import { render, TemplateError } from "../src/node.js";
import { agreeing } from "./host/agreeing.js";
import { ALL_SWITCHES, openWord, type Profile, PROFILES, type WordOptions } from "./simulator/index.js";

type Tally = "written" | "declined" | "rejected" | "failed";

function usage(fault: string): never {
  console.error(
    `${fault}\nUsage: npm run simulate -- --profile ${PROFILES.join("|")} --cases DIR --out OUT [--switches]`,
  );
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" } as const;
  try {
    const { values } = parseArgs({ options: { profile: text, cases: text, out: text, switches: { type: "boolean" } } });
    const { profile = "windows", cases, out, switches } = values;
    if (!PROFILES.includes(profile as Profile)) usage(`There is no profile named "${profile}".`);
    if (!cases || !out) usage("Both --cases and --out are needed.");
    if (!existsSync(cases)) usage(`There is no folder ${cases}.`);
    return { cases, out, word: { profile: profile as Profile, switches: switches ? ALL_SWITCHES : [] } };
  } catch (error) {
    return usage((error as Error).message);
  }
}

const json = (file: string) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined);

/** The cost of the dearest Generate. */
const most = { syncs: 0, insertOoxml: 0 };

function report(name: string, step: string, outcome: WriteOutcome): void {
  const reasons = outcome.status === "done" ? outcome.warnings : outcome.reasons;
  for (const { code, message } of reasons) console.log(`${name}: ${step} ${outcome.status} (${code}): ${message}`);
}

async function simulate(folder: string, out: string, options: WordOptions): Promise<Tally> {
  const name = basename(folder);
  const [generatedFile, restoredFile] = [join(out, `${name}.docx`), join(out, `${name}.restored.docx`)];
  for (const file of [generatedFile, restoredFile]) rmSync(file, { force: true });
  const word = await openWord(new Uint8Array(readFileSync(join(folder, "template.docx"))), options);
  const host = await openWordHost();
  const make = (template: Uint8Array) =>
    render(template, json(join(folder, "data.json")), json(join(folder, "options.json")));

  const generated = await agreeing((consent) => host.write({ kind: "generated", label: name, make }, consent));
  report(name, "Generate", generated);
  for (const call of ["syncs", "insertOoxml"] as const) most[call] = Math.max(most[call], word.counters[call]);
  if (generated.status === "declined") return "declined";
  writeFileSync(generatedFile, word.save());
  const restored = await host.restore();
  report(name, "Restore", restored);
  writeFileSync(restoredFile, word.save());
  return generated.status === "done" && restored.status === "done" ? "written" : "failed";
}

const { cases, out, word } = readArguments();
const templates = readdirSync(cases, { recursive: true, encoding: "utf8" }).filter(
  (path) => basename(path) === "template.docx",
);
if (templates.length === 0) usage(`There is no template.docx under ${cases}.`);
mkdirSync(out, { recursive: true });
const tally: Record<Tally, number> = { written: 0, declined: 0, rejected: 0, failed: 0 };
for (const folder of templates.sort().map((path) => dirname(join(cases, path)))) {
  const result = await simulate(folder, out, word).catch((error): Tally => {
    if (error instanceof TemplateError) return "rejected";
    console.log(`${basename(folder)}: ${error.stack}`);
    return "failed";
  });
  tally[result]++;
}
console.log(`One Generate took at most ${most.syncs} syncs and ${most.insertOoxml} insertOoxml calls.`);
console.log(
  `${word.profile}: ${tally.written} written and restored, ${tally.declined} declined, ` +
    `${tally.rejected} with errors in the template, ${tally.failed} failed`,
);
process.exit(tally.failed > 0 ? 1 : 0);
