import { ScopeStackError } from "./errors.js";

export interface TokenSource {
  /** The access token to send now. */
  current(): Promise<string>;
  /** A token to take the place of one that ScopeStack rejected. Rejects when there is none to be had. */
  renew(rejected: string): Promise<string>;
  /** The failure to report when a renewed token is rejected too. */
  giveUp(rejected: string): ScopeStackError;
}

/** A token that cannot be renewed. `advice` says how the user gets another. */
export function fixedToken(token: string, advice: string): TokenSource {
  const giveUp = (): ScopeStackError =>
    new ScopeStackError("signed-out", `ScopeStack did not accept the access token, which may have expired. ${advice}`);
  return { current: () => Promise.resolve(token), renew: () => Promise.reject(giveUp()), giveUp };
}

/** The token in what someone pasted, without the quotes, line breaks or "Bearer" that came along with it. */
export function cleanToken(pasted: string): string {
  const token = pasted.replace(/^["'\s]*(?:Authorization:\s*)?(?:Bearer\s+)?|["'\s]+$|\s*[\r\n]\s*/gi, "");
  if (/^[\x21-\x7e]+$/.test(token)) return token;
  throw new ScopeStackError("signed-out", "That is not an access token. Copy the whole token, and nothing else.");
}
