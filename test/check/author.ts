// What an author does: checks a template, accepts a fix, and reads the result.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { fix, inspect, render } from "../../src/node.js";
import { docx } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { faultsOf } from "../support/validity.js";

export const project = JSON.parse(readFileSync("assets/sample/project.json", "utf8"));

const fileOf = (body) => (body instanceof Uint8Array ? body : docx(body));

export const problemsOf = async (body, options = {}) => (await inspect(fileOf(body), options)).problems;

/** Each problem as "severity code". */
export const found = async (body, options = {}) =>
  (await problemsOf(body, options)).map(({ severity, code }) => `${severity} ${code}`);

export const alarms = async (body, options = {}) =>
  (await problemsOf(body, options)).filter(({ severity }) => severity !== "info");

export const printed = async (body, data) => outline((await render(fileOf(body), data)).document).join("\n");

function textOf(document) {
  expect(faultsOf(document)).toEqual([]);
  return outline(document).join("\n");
}

export const afterFixes = async (body, options = {}) => textOf((await fix(fileOf(body), options)).document);

export interface Remedy {
  /** The whole text after the safe fix. */
  fixed?: string;
  /** The whole text after the first suggestion. Without this and `fixed`, nothing may be offered. */
  suggested?: string;
  /** Part of the message. */
  says?: string;
}

/** Tests that `body` has one error or warning, the `expected` one, or else that one note, and what mends it. */
export function reports(expected: string, body, options = {}, { fixed, suggested, says = "" }: Remedy = {}) {
  it(`reports ${titleOf(body, options)}`, async () => {
    const file = fileOf(body);
    const heard = expected.startsWith("info") ? problemsOf : alarms;
    const problems = await heard(file, options);
    expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([expected]);
    const [{ message, location, fix: safe, suggestions }] = problems;
    expect(message).toContain(says);
    expect(message).toContain(location.text.slice(0, 50));
    expect([safe !== undefined, suggestions !== undefined]).toEqual([fixed !== undefined, suggested !== undefined]);

    const all = await fix(file, options);
    if (fixed === undefined) expect(all.document).toBe(file);
    else expect([textOf(all.document), await heard(all.document, options)]).toEqual([fixed, []]);
    if (suggested === undefined) return;
    const one = await fix(file, { ...options, only: { location, replacement: suggestions[0].replacement } });
    expect(textOf(one.document)).toBe(suggested);
    expect(one.fixed).toEqual(problems);
    expect(one.problems.map(({ code }) => code)).not.toContain(problems[0].code);
  });
}

/** Tests that `body` has no error or warning. */
export function accepts(body, options = {}) {
  it(`accepts ${titleOf(body, options)}`, async () => expect(await alarms(body, options)).toEqual([]));
}

/** Tests that `body` has no problem at all. */
export function passes(body, options = {}) {
  it(`says nothing of ${titleOf(body, options)}`, async () => expect(await problemsOf(body, options)).toEqual([]));
}

function titleOf(body, { data, ...settings }) {
  const text = body instanceof Uint8Array ? outline(body).join(" ¶ ") : [body].flat().join(" ¶ ");
  const given = data === project ? "the sample project" : data ? JSON.stringify(data).slice(0, 60) : "no data";
  const set = Object.keys(settings).length > 0 ? ` and ${JSON.stringify(settings)}` : "";
  return `${text.replace(/<\/w:tc>/g, " | ").replace(/<\/?[a-z]+:[^>]*>/g, "")} with ${given}${set}`;
}
