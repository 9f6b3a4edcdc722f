import type { calls } from "./calls.js";
import { type CallOptions, WorkerClient } from "./client.js";

type Calls = typeof calls;
export type InputOf<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
export type ResultOf<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

const client = new WorkerClient(() => new Worker(new URL("./worker.js", import.meta.url)));

/** Runs one of `calls` off the main thread. `TemplateError` and `FileError` arrive as themselves. */
export function callEngine<Name extends keyof Calls>(
  name: Name,
  input: InputOf<Name>,
  options?: CallOptions,
): Promise<ResultOf<Name>> {
  return client.call(name, input, options) as Promise<ResultOf<Name>>;
}
