// Random Mail Merge templates are read by a small model of Mail Merge. Converted, they must give the same text here
// and in docxtemplater, which is what ScopeStack renders with.
import Docxtemplater from "docxtemplater";
import expressionParser from "docxtemplater/expressions.js";
import fc from "fast-check";
import PizZip from "pizzip";
import { expect, it } from "vitest";
import { render } from "../../../src/index.js";
import { convertMailMerge } from "../../../src/scopestack/mail-merge/index.js";
import { docx, table } from "../../support/docx.js";
import { outline } from "../../support/outline.js";
import { faultsOf } from "../../support/validity.js";
import { withFields } from "./merge-fields.js";

function item(name: string, depth: number, flag: boolean) {
  const kids = depth === 0 ? [] : [item(`${name}a`, depth - 1, !flag), item(`${name}b`, 0, flag)];
  return { name, flag, kids, owner: { name: `owner of ${name}` } };
}
const project = item("p", 3, true);

/** Each node names a variable in reach: the project, or the item of any loop around it. */
function nodes(variables: string[], depth: number) {
  const variable = fc.constantFrom(...variables);
  const value = fc.record({ variable, value: fc.constantFrom("name", "owner.name") });
  if (depth === 0) return fc.array(value, { minLength: 1, maxLength: 2 });
  const inner = nodes(variables, depth - 1);
  const test = fc.record({ variable, test: fc.constantFrom("flag", "kids"), blank: fc.boolean(), body: inner });
  const condition = fc.record({
    branches: fc.array(test, { minLength: 1, maxLength: 2 }),
    otherwise: fc.option(inner),
  });
  // A list is never looped over inside itself: docxtemplater would then mix up the assignments of the two loops.
  const loop = fc.record({
    variable: fc.constant(variables.at(-1)),
    each: fc.constant(`v${depth}`),
    body: nodes([...variables, `v${depth}`], depth - 1),
  });
  return fc.array(fc.oneof(value, condition, loop), { minLength: 1, maxLength: 2 });
}

function fieldsOf(list): string[] {
  return list.flatMap(({ variable, value, each, body, branches, otherwise }) => {
    if (value) return `«=${variable}.${value}»;`;
    if (each) return [`«${variable}.kids:each(${each})»`, ...fieldsOf(body), `«${variable}.kids:endEach»`];
    const name = `${branches[0].variable}.${branches[0].test}`;
    const opened = branches.flatMap((branch, index) => {
      const predicate = { kids: ["(any?)", "(empty?)"], flag: ["", "(blank?)"] }[branch.test][Number(branch.blank)];
      return [`«${branch.variable}.${branch.test}:${index ? "elsif" : "if"}${predicate}»`, ...fieldsOf(branch.body)];
    });
    return [...opened, ...(otherwise ? [`«${name}:else»`, ...fieldsOf(otherwise)] : []), `«${name}:endIf»`];
  });
}

function merged(list, scope): string {
  const holds = ({ variable, test, blank }) =>
    (test === "kids" ? scope[variable].kids.length > 0 : scope[variable].flag) !== blank;
  const texts = list.map(({ variable, value, each, body, branches, otherwise }) => {
    if (value) return `${value === "name" ? scope[variable].name : scope[variable].owner.name};`;
    if (each) return scope[variable].kids.map((kid) => merged(body, { ...scope, [each]: kid })).join("");
    return merged(branches.find(holds)?.body ?? otherwise ?? [], scope);
  });
  return texts.join("");
}

const layouts = {
  "one paragraph": (fields: string[]) => [withFields(fields.join(""))],
  paragraphs: (fields: string[]) => fields.map(withFields),
  rows: (fields: string[]) => [table(["", ""], ...fields.map((field) => [withFields(field), ""]))],
};

const textOf = (file: Uint8Array) => JSON.stringify(outline(file)).replace(/"table":|[[\]{}",]/g, "");

function renderInDocxtemplater(template: Uint8Array) {
  const engine = new Docxtemplater(new PizZip(template), {
    parser: expressionParser,
    paragraphLoop: true,
    errorLogging: false,
  });
  return engine.render(structuredClone({ project })).getZip().generate({ type: "uint8array" });
}

it.each(Object.entries(layouts))("keeps the meaning of loops and conditions in %s", (_name, layOut) =>
  fc.assert(
    fc.asyncProperty(nodes(["project"], 3), async (list) => {
      const { document, left } = await convertMailMerge(docx([...layOut(fieldsOf(list)), ""]));
      expect([left, faultsOf(document)]).toEqual([0, []]);
      const expected = merged(list, { project });
      expect(textOf((await render(document, { project })).document)).toBe(expected);
      expect(textOf(renderInDocxtemplater(document))).toBe(expected);
    }),
    { seed: 6, numRuns: 15 },
  ),
);
