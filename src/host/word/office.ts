// What this Word can do, and the plumbing that every call to it shares.
import { decodePath } from "../../ooxml/paths.js";
import type { Reason } from "../host.js";

export function supports(set: "WordApi" | "WordApiDesktop" | "WordApiOnline", version: string): boolean {
  return Office.context.requirements.isSetSupported(set, version);
}

export function isWeb(): boolean {
  return supports("WordApiOnline", "1.1");
}

/** Empty for a document that has never been saved. */
export function documentName(): string {
  return decodePath((Office.context.document.url ?? "").replace(/\?.*/, "").replace(/.*[/\\]/, ""));
}

/** Thrown while nothing has been written, so that the write can be declined. */
export class Refusal extends Error {
  constructor(readonly reason: Reason) {
    super(reason.message);
  }
}

/** Word on the web has been seen never to answer. */
const PATIENCE_MS = 60_000;

/** A call of the Common API, as a promise. */
export function ask<T>(call: (answer: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<T>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error("Word did not answer.")), PATIENCE_MS);
    call(({ status, value, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve(value);
      else reject(Object.assign(new Error(error.message), { code: error.code }));
    });
  }).finally(() => clearTimeout(timer));
}

export function codeOf(error: unknown): string {
  return error instanceof Object && "code" in error ? String(error.code) : "";
}

/** For what is safe to do twice. Word fails now and then for no reason. */
export async function withRetries<T>(attempt: () => Promise<T>, retries = 2): Promise<T> {
  try {
    return await attempt();
  } catch (error) {
    if (retries === 0 || error instanceof Refusal) throw error;
    return withRetries(attempt, retries - 1);
  }
}

/** Gives a function that runs tasks one after another. */
export function oneAtATime(): <T>(task: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
