export type FileErrorCode = "not-a-document" | "damaged-file" | "limit-exceeded";

/** A file that cannot be read or written. The message is for the user, and says what to do. */
export class FileError extends Error {
  override readonly name = "FileError";

  constructor(
    readonly code: FileErrorCode,
    message: string,
    readonly part = "",
  ) {
    super(message);
  }
}

export function damaged(fault: string, part = ""): FileError {
  const advice = "open it in Word, let Word repair it, and save it again";
  return new FileError("damaged-file", `The file is damaged (${fault}); ${advice}.`, part);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
