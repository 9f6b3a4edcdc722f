import { randomUUID } from "node:crypto";
import { readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { messageOf } from "../ooxml/errors.js";

const reasons: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "you do not have permission",
  EPERM: "it is open in another program, or you do not have permission",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

function failure(verb: string, file: string, error: unknown): Error {
  const reason = reasons[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  return new Error(`Could not ${verb} ${file}: ${reason}.`);
}

export function readInput(file: string): Promise<Uint8Array> {
  return readFile(file).catch((error: unknown) => Promise.reject(failure("read", file, error)));
}

/** Refuses an output that is one of the inputs, under whatever name. */
export async function protectInputs(output: string, ...inputs: (string | undefined)[]): Promise<void> {
  const identify = (file: string): Promise<string | undefined> =>
    stat(file, { bigint: true }).then(
      (found) => (found.isFile() ? `${found.dev}:${found.ino}` : undefined),
      () => undefined,
    );
  const target = await identify(output);
  for (const input of inputs) {
    if (input && target && (await identify(input)) === target) {
      throw new Error(`--out would overwrite ${input}. Choose another name.`);
    }
  }
}

/** Writes beside the file and then renames, so that the file is whole or is as it was. */
export async function writeOutput(file: string, content: Uint8Array | string): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(file) : file;
  const draft = path.join(path.dirname(target), `.tagwright-${randomUUID()}.tmp`);
  try {
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (existing && !existing.isFile()) return await writeFile(file, content);
    await writeFile(draft, content, { flag: "wx", mode: existing?.mode, flush: true });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw failure("write", file, error);
  }
}
