// The one way in which the open document becomes another: check, ask, save the template, write, verify, or go back.
import type { Reason, WriteOptions, WriteOutcome } from "../host.js";
import { checkAccess, setTracking } from "./access.js";
import { Collision } from "./apply/apply.js";
import { straysIn } from "./apply/lists.js";
import type { Checkpoint } from "./apply/session.js";
import { refreshContents } from "./contents.js";
import { Cancelled, converge, type Result } from "./converge.js";
import { failures, questions, refusals, warnings } from "./messages.js";
import type { Model } from "./model/types.js";
import { Refusal, withRetries } from "./office.js";
import { changedMetadata, canBeSet } from "./plan/outside-stories.js";
import { changesNothing } from "./plan/plan.js";
import { caveats, placeOf } from "./plan/reasons.js";
import type { Plan } from "./plan/types.js";
import { readBeforeWriting } from "./read/read.js";
import { type SaveRecord, writeRecord } from "./store/record.js";
import { settle } from "./store/vault.js";
import { compare } from "./verify/compare.js";
import { fingerprintOf } from "./verify/fingerprint.js";

export interface Job {
  before: Model;
  wanted: Model;
  planned: Plan;
  /** The document's record as it stands. */
  record: SaveRecord | undefined;
  /** What the user must agree to first. */
  questions: Reason[];
  /** Saves the template. Gives the record to keep while writing, if one is needed, and any question that arose. */
  save(): Promise<{ record?: SaveRecord; question?: Reason }>;
  /** The record to keep afterwards. */
  recordAfter(saved: SaveRecord | undefined, result: string): SaveRecord | undefined;
  label?: string;
  refreshesContents: boolean;
}

/** Thrown while nothing has been written, to put a question to the user. */
export class Question extends Refusal {}

export function cancelledOutcome(): WriteOutcome {
  return { status: "cancelled", reasons: [failures.cancelled], restored: true };
}

export async function rewrite(job: Job, options: WriteOptions): Promise<WriteOutcome> {
  const { refusal, tracking: mode } = await checkAccess(job.before);
  const reasons = [...(refusal ? [refusal] : []), ...job.planned.obstacles];
  if (reasons.length > 0) return { status: "declined", reasons };
  const tracking = changesNothing(job.planned) ? undefined : mode;
  const asked = [...job.questions, ...(tracking ? [questions.pauseTracking] : [])];
  if (asked.some(({ code }) => !options.consent?.includes(code))) return { status: "needs-consent", reasons: asked };

  options.onProgress?.("Saving the template", 0.25);
  if (fingerprintOf((await readBeforeWriting()).model) !== fingerprintOf(job.before))
    throw new Refusal(refusals.changed);
  if (options.signal?.aborted) return cancelledOutcome();

  // An earlier run that was cut short may have left tracking paused.
  const resumed = tracking ?? job.record?.tracking;
  let saved: SaveRecord | undefined;
  let outcome: WriteOutcome;
  try {
    const saving = await job.save();
    saved = saving.record;
    const writing = saved && { ...saved, result: undefined, tracking: resumed };
    if (writing) await withRetries(() => writeRecord(writing)).catch(cannotSave);
    if (saving.question) throw new Question(saving.question);
    if (tracking && !(await setTracking("Off"))) throw new Refusal(refusals.trackingLocked);
    outcome = await writeAndVerify(job, saved, options);
  } catch (error) {
    if (error instanceof Refusal) await record(job.record, saved);
    if (tracking) await setTracking(tracking);
    throw error;
  }
  if (resumed && !(await setTracking(resumed))) {
    (outcome.status === "done" ? outcome.warnings : outcome.reasons).push(warnings.trackingOff);
  }
  return outcome;
}

function cannotSave(): never {
  throw new Refusal(refusals.cannotSave);
}

/** Leaves `after` as the document's record. Gives a warning if Word will not store it. */
function record(after: SaveRecord | undefined, saved: SaveRecord | undefined, label?: string): Promise<Reason[]> {
  const released = saved?.id === after?.id ? undefined : saved?.id;
  return withRetries(() => settle(after && { ...after, tracking: undefined }, { released, label })).then(
    () => [],
    () => [warnings.notRecorded],
  );
}

async function writeAndVerify(job: Job, saved: SaveRecord | undefined, options: WriteOptions): Promise<WriteOutcome> {
  const checkpoint: Checkpoint = (step, fraction) => {
    options.onProgress?.(step, 0.3 + 0.6 * fraction);
    if (options.signal?.aborted) throw new Cancelled();
  };
  const result = await converge(job.before, job.wanted, checkpoint, job.planned);
  if (result.verdict === "matches") {
    const found = warningsOf(job, result.model);
    if (job.refreshesContents && !changesNothing(job.planned)) found.push(...(await refreshContents(result.model)));
    found.push(...(await record(job.recordAfter(saved, fingerprintOf(result.model)), saved, job.label)));
    options.onProgress?.("Checked", 1);
    return { status: "done", warnings: found };
  }

  const status = result.error instanceof Cancelled ? "cancelled" : "failed";
  const reasons = reasonsFor(result, job.wanted);
  if (result.verdict === "differs") {
    options.onProgress?.("Putting the document back", 0.9);
    const back = await converge(result.model, job.before, () => undefined).catch(() => undefined);
    if (back?.verdict === "matches") {
      const { formatting } = compare(back.model, job.before);
      if (formatting.length > 0) reasons.push(warnings.formatting(formatting));
      return { status, reasons: [...reasons, ...(await record(job.record, saved))], restored: true };
    }
    if (back?.verdict !== "differs") reasons.push(back?.verdict === "unread" ? failures.unread : failures.foreign);
  }
  return { status, reasons: saved ? [...reasons, failures.halfWritten] : reasons, restored: false };
}

function warningsOf({ wanted, planned }: Job, model: Model): Reason[] {
  const { formatting } = compare(model, wanted);
  const strays = straysIn(model, wanted);
  const unset = planned.metadata.length > 0 ? changedMetadata(model.docx, wanted.docx).filter(canBeSet) : [];
  return [
    ...planned.caveats.filter(({ code }) => code === "left-unchanged"),
    ...(unset.length > 0 ? [caveats.outOfReach(unset.map((datum) => datum.label))] : []),
    ...strays.slice(0, 1).map(({ story, paragraph }) => warnings.numbering(placeOf(story, [paragraph]))),
    ...(formatting.length > 0 ? [warnings.formatting(formatting)] : []),
  ];
}

function reasonsFor({ verdict, model, error }: Result, wanted: Model): Reason[] {
  if (verdict === "unread") return [failures.unread];
  if (verdict === "foreign")
    return [failures.foreign, ...(error instanceof Collision ? error.rescued : []).map(failures.rescued)];
  if (error instanceof Cancelled) return [failures.cancelled];
  if (error) return [failures.refused(error)];
  return [failures.mismatch(compare(model, wanted).content[0] ?? "the document")];
}
