/** The Word API as @types/office-js declares it: the source of requirement sets, and of the members the old runtime lacks. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

export interface Member {
  kind: "scalar" | "object" | "method" | "event";
  /** The Word class that the member gives, if any. */
  gives?: string;
  /** Such as "WordApi 1.4". */
  set?: string;
}

export interface WordTypings {
  classes: Record<string, Record<string, Member>>;
  enums: Record<string, Record<string, string>>;
}

const PLUMBING = new Set(["context", "load", "set", "track", "untrack", "toJSON"]);
const MEMBER = /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*(?:readonly )?(\w+)(\([^]*?\))?: (.*);/g;

function readMembers(body: string, classNames: Set<string>): Record<string, Member> {
  const members: Record<string, Member> = {};
  for (const [, comment = "", name = "", parameters, type = ""] of body.matchAll(MEMBER)) {
    if (PLUMBING.has(name)) continue;
    const named = /^Word\.(\w+)(\[\])?$/.exec(type)?.[1];
    const gives = named && classNames.has(named) ? named : undefined;
    const kind = parameters ? "method" : type.includes("EventHandlers") ? "event" : gives ? "object" : "scalar";
    members[name] ??= { kind, gives, set: /\[Api set: (\w+ [\w.]+)/.exec(comment)?.[1] };
  }
  return members;
}

function read(): WordTypings {
  const file = readFileSync(createRequire(import.meta.url).resolve("@types/office-js/index.d.ts"), "utf8");
  const start = file.indexOf("declare namespace Word {");
  const source = file.slice(start, file.indexOf("\n}", start));
  const blocks = (heading: RegExp) =>
    [...source.matchAll(heading)].map(
      ({ 1: name, index }) => [name!, source.slice(index, source.indexOf("\n    }", index))] as const,
    );
  const classes = blocks(/^ {4}class (\w+) extends OfficeExtension\.ClientObject/gm);
  const classNames = new Set(classes.map(([name]) => name));
  const values = (body: string) =>
    Object.fromEntries([...body.matchAll(/^ +(\w+) = "(.*)"/gm)].map((match) => match.slice(1)));
  return {
    classes: Object.fromEntries(classes.map(([name, body]) => [name, readMembers(body, classNames)])),
    enums: Object.fromEntries(blocks(/^ {4}enum (\w+)/gm).map(([name, body]) => [name, values(body)])),
  };
}

export const typings = read();
