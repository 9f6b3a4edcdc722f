// Generating, converting, fixing and restoring: what each rewrites the document to, and what it records.
import { Package } from "../../ooxml/package.js";
import type { Change, Reason, WriteOptions, WriteOutcome } from "../host.js";
import { STORE_VERSION } from "../template-store.js";
import { planHere, planOptions } from "./converge.js";
import { questions, refusals } from "./messages.js";
import { modelOf } from "./model/document.js";
import type { Model } from "./model/types.js";
import { isWeb, Refusal } from "./office.js";
import { splitIntoLots } from "./plan/lots.js";
import { changesNothing } from "./plan/plan.js";
import { readBeforeWriting, type Reading } from "./read/read.js";
import { cancelledOutcome, type Job, Question, rewrite } from "./rewrite.js";
import { fitsInDocument } from "./store/embedded.js";
import { refreshRecord, type SaveRecord } from "./store/record.js";
import { holdsOutput, loadTemplate, readRecord, saveTemplate } from "./store/vault.js";
import { fingerprintOf } from "./verify/fingerprint.js";

export function writeChange(change: Change, options: WriteOptions): Promise<WriteOutcome> {
  return withDocument(options, async (record, before) => {
    if (holdsOutput(record) && change.kind !== "generated") throw new Refusal(refusals.restoreFirst);
    const template = holdsOutput(record) ? await savedTemplate(record) : before.bytes;
    const { document } = await change.make(template);
    if (options.signal?.aborted) return cancelledOutcome();

    options.onProgress?.("Working out the changes", 0.2);
    const wanted = modelOf(Package.open(document));
    const planned = planHere(before.model, wanted);
    const isFix = change.kind === "fixed";
    const original = holdsOutput(record) ? modelOf(Package.open(template)) : before.model;
    if (planned.obstacles.length === 0) planned.obstacles.push(...laterObstacles(before, wanted, original));
    const lost = holdsOutput(record) ? discardedEdits(record, before.model, original) : [];
    const unembedded = isFix || holdsOutput(record) || fitsInDocument(template) ? [] : [questions.notEmbedded];
    const save: Job["save"] = async () => {
      // Each text edit is made whole or not at all.
      if (isFix && planned.regions.length === 0) return {};
      const { id, kept, embedded } = await saveTemplate(template);
      if (!kept && !embedded) throw new Refusal(refusals.cannotSave);
      const mayStayHere = isFix || holdsOutput(record) || options.consent?.includes(questions.notEmbedded.code);
      const question = embedded || mayStayHere ? undefined : questions.notEmbedded;
      return { record: { version: STORE_VERSION, id, kind: change.kind }, question };
    };
    return rewrite(
      {
        before: before.model,
        wanted,
        planned,
        record,
        questions: [...lost, ...planned.caveats, ...unembedded],
        save,
        recordAfter: (saved, result) => (isFix ? record : saved && { ...saved, result }),
        label: isFix ? undefined : change.label,
        refreshesContents: change.kind === "generated",
      },
      options,
    );
  });
}

export function restoreTemplate(options: WriteOptions): Promise<WriteOutcome> {
  return withDocument(options, async (record, before) => {
    if (!record) throw new Refusal(refusals.nothingSaved);
    const wanted = modelOf(Package.open(await savedTemplate(record)));
    return rewrite(
      {
        before: before.model,
        wanted,
        planned: planHere(before.model, wanted),
        record,
        questions: discardedEdits(record, before.model, wanted),
        save: async () => ({ record }),
        recordAfter: () => undefined,
        refreshesContents: false,
      },
      options,
    );
  });
}

async function withDocument(
  options: WriteOptions,
  work: (record: SaveRecord | undefined, before: Reading) => Promise<WriteOutcome>,
): Promise<WriteOutcome> {
  try {
    if (options.signal?.aborted) return cancelledOutcome();
    options.onProgress?.("Reading the document", 0);
    await refreshRecord();
    return await work(await readRecord(), await readBeforeWriting());
  } catch (error) {
    if (error instanceof Refusal)
      return { status: error instanceof Question ? "needs-consent" : "declined", reasons: [error.reason] };
    if (options.signal?.aborted && error === options.signal.reason) return cancelledOutcome();
    throw error;
  }
}

async function savedTemplate(record: SaveRecord): Promise<Uint8Array> {
  const template = await loadTemplate(record);
  if (!template) throw new Refusal(refusals.savedElsewhere);
  return template;
}

function discardedEdits(record: SaveRecord, current: Model, template: Model): Reason[] {
  if (record.result === fingerprintOf(current) || changesNothing(planHere(current, template))) return [];
  return [record.result === undefined ? questions.discardUnknown : questions.discardEdits];
}

/** Nothing is written that could not be checked afterwards, or undone. */
function laterObstacles(before: Reading, wanted: Model, template: Model): Reason[] {
  if (isWeb() && !before.hasFile) {
    const lots = splitIntoLots(wanted.body.blocks, wanted.docx, wanted.body.part);
    if (lots.reduce((sum, lot) => sum + lot.bytes, 0) > planOptions().largestInsertion) return [refusals.cannotCheck];
  }
  return planHere(wanted, template).obstacles.map(refusals.noWayBack);
}
