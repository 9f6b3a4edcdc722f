import { ScopeStackError } from "../scopestack/api/errors.js";
import type { AddressCheck } from "../scopestack/files/download.js";
import { SettingError } from "./environment.js";

type Matcher = (url: URL) => boolean;

/** An entry is a host, "*." and a domain, or a whole origin. Without a scheme it means https. */
function toMatcher(entry: string): Matcher {
  const [, scheme = "https://", wildcard, host = ""] = /^(https?:\/\/)?(\*\.)?([^/*@?#]+)\/?$/i.exec(entry) ?? [];
  if (!URL.canParse(scheme + host) || (wildcard && !host.includes("."))) {
    throw new SettingError(`TAGWRIGHT_FILE_HOSTS holds "${entry}". Write hosts as cdn.example.com or *.example.com.`);
  }
  const { protocol, hostname, port } = new URL(scheme + host);
  return (url) =>
    url.protocol === protocol &&
    url.port === port &&
    (wildcard ? url.hostname.endsWith(`.${hostname}`) : url.hostname === hostname);
}

export function allowOnly(entries: string[]): AddressCheck {
  const matchers = entries.map(toMatcher);
  return (url) => {
    if (matchers.some((matches) => matches(url))) return;
    const advice =
      url.protocol === "https:"
        ? `Ask your administrator to add ${url.host} to TAGWRIGHT_FILE_HOSTS.`
        : "Use an https:// address.";
    throw new ScopeStackError(
      "refused",
      `Tagwright's server may not fetch files from ${url.protocol}//${url.host}. ${advice}`,
    );
  };
}
