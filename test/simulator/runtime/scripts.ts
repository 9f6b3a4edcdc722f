import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { typings } from "./typings.js";

export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const dist = path.dirname(createRequire(import.meta.url).resolve("@microsoft/office-js/dist/office.js"));
const beside = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

/** An expression for the function `poseAsWord(state, send)`. */
export const poseAsWord = `(() => {${beside("external.js")}\nreturn poseAsWord;})()`;

const newerMembers = `\n;(() => {${beside("newer-members.js")}\naddNewerMembers(JSON.parse(${JSON.stringify(JSON.stringify(typings))}));})();`;
/** The Windows files stand in for every host, so the platform has to be said separately. */
const platform = "\n;OfficeExt.HostName.Host.getInstance().getPlatform = () => simulatedWord.state.platform;";
const cache = new Map<string, string>();

/** Microsoft's file for an address under the CDN. Word's own file is followed by the members it lacks. */
export function officeScript(url: string): string {
  const name = new URL(url).pathname.replace(/^.*\/hosted\//, "").toLowerCase();
  if (!cache.has(name)) {
    const source = readFileSync(path.join(dist, name), "utf8");
    cache.set(name, source + (name.startsWith("word-") ? newerMembers : name === "office.js" ? platform : ""));
  }
  return cache.get(name)!;
}
