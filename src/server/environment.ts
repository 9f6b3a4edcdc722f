export type Environment = Record<string, string | undefined>;

/** A setting that cannot be used. The message names it. */
export class SettingError extends Error {
  override readonly name = "SettingError";
}

/** A base address from a setting, without its closing slash. Tokens go there, so only loopback may do without TLS. */
export function readAddress(env: Environment, name: string, fallback: string): string {
  const value = env[name]?.trim() || fallback;
  const url = URL.canParse(value) ? new URL(value) : undefined;
  const isLocal = url?.protocol === "http:" && ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname);
  if (!url || (url.protocol !== "https:" && !isLocal) || url.search || url.hash || url.username) {
    throw new SettingError(`${name} must be an https address, such as ${fallback}.`);
  }
  return url.href.replace(/\/+$/, "");
}

export function readCount(env: Environment, name: string, fallback: number, largest = Infinity): number {
  const value = env[name]?.trim();
  if (!value) return fallback;
  if (/^\d+$/.test(value) && Number(value) <= largest) return Number(value);
  throw new SettingError(
    `${name} must be a whole number${largest < Infinity ? ` up to ${largest}` : ""}, not "${value}".`,
  );
}
