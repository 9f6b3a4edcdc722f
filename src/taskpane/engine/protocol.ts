import { FileError, type FileErrorCode, messageOf } from "../../ooxml/errors.js";
import { type Problem, TemplateError } from "../../template/problem.js";

/** What a call in the worker is given besides its input. */
export interface CallContext {
  signal: AbortSignal;
  /** From 0 to 1. */
  report(fraction: number): void;
}

export type Request = { id: number; name: string; input: unknown } | { id: number; cancel: true };

export type Reply = { id: number } & ({ progress: number } | { result: unknown } | { error: PackedError });

/** An error loses its class and its own fields on the way out of a worker, so it travels as plain data. */
export interface PackedError {
  message: string;
  problems?: Problem[];
  file?: { code: FileErrorCode; part: string };
}

export function packError(error: unknown): PackedError {
  const message = messageOf(error);
  if (error instanceof TemplateError) return { message, problems: error.problems };
  if (error instanceof FileError) return { message, file: { code: error.code, part: error.part } };
  return { message };
}

export function unpackError({ message, problems, file }: PackedError): Error {
  if (problems) return new TemplateError(problems);
  return file ? new FileError(file.code, message, file.part) : new Error(message);
}
