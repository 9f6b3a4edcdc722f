import type { Environment } from "../server/environment.js";

export interface Terminal {
  env: Environment;
  /** Standard output, for the result. */
  print(text: string): void;
  /** Standard error, for everything else. */
  warn(text: string): void;
}

export const exitCodes = { success: 0, faultyInput: 1, otherFailure: 2 } as const;
export type ExitCode = (typeof exitCodes)[keyof typeof exitCodes];

/** What a command works with. It calls `exitWith` to fail without a further message. */
export interface Session extends Terminal {
  exitWith(code: ExitCode): void;
}
