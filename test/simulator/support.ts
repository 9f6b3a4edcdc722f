/** Helpers for the simulator's own tests. */
import { expect } from "vitest";
import { docx, type Extras } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { faultsOf } from "../support/validity.js";
import { openWord, type SimulatedWord, type WordOptions } from "./index.js";
import { readDocx, writeFlatOpc } from "./package/formats.js";

export const open = (body: string | string[], options?: WordOptions, extras?: Extras) =>
  openWord(docx(body, extras), options);

export const payload = (body: string | string[], extras?: Extras) => writeFlatOpc(readDocx(docx(body, extras)));

/** The outline of the saved document, which must be one that Word would open without repair. */
export function saved(word: SimulatedWord, part?: string) {
  const file = word.save();
  expect(faultsOf(file)).toEqual([]);
  return outline(file, part);
}

export const inBody = <T>(action: (body: Word.Body, context: Word.RequestContext) => T | Promise<T>) =>
  Word.run(async (context) => action(context.document.body, context));

export async function loaded<T extends OfficeExtension.ClientObject>(object: T, names?: string): Promise<T> {
  object.context.load(object, names);
  await object.context.sync();
  return object;
}

export const withParagraphs = <T>(action: (items: Word.Paragraph[], context: Word.RequestContext) => T | Promise<T>) =>
  inBody(async (body, context) => action((await loaded(body.paragraphs, "items/text")).items, context));

export const valueOf = <T>(ask: (body: Word.Body) => OfficeExtension.ClientResult<T>) =>
  inBody(async (body, context) => {
    const result = ask(body);
    await context.sync();
    return result.value;
  });

export const codeOf = (attempt: Promise<unknown>) =>
  attempt.then(
    () => "no error",
    (error) => error.code,
  );

/** A Common API call as a promise, which rejects with Office's error. */
export const called = <T>(call: (done: (result: Office.AsyncResult<T>) => void) => void) =>
  new Promise<T>((resolve, reject) => call((result) => (result.error ? reject(result.error) : resolve(result.value))));

export const getFile = (sliceSize = 65_536) =>
  called<Office.File>((done) => Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize }, done));

export async function readFile(sliceSize?: number): Promise<Uint8Array> {
  const file = await getFile(sliceSize);
  const slices: Uint8Array[] = [];
  for (let index = 0; index < file.sliceCount; index++) {
    slices.push(Uint8Array.from((await called<Office.Slice>((done) => file.getSliceAsync(index, done))).data));
  }
  await called((done) => file.closeAsync(done));
  return Buffer.concat(slices);
}
