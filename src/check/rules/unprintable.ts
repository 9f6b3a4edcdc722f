import { formattedMembers, isRecord } from "../../template/filters/values.js";
import { expressionOf } from "../../template/tree.js";
import { isContent } from "../data/kinds.js";
import { Shape } from "../data/shape.js";
import { asReference, isFormattingWrapper, pathText } from "../references.js";
import { withInner, withSource } from "../rewrite.js";
import { astOf, type Finding, isPlainValue, type Rule, type Subject } from "../rule.js";

/** A list or an object printed as a value. */
export const unprintable: Rule = (subject) => {
  const { tag, outcome, isScopeInDoubt } = subject;
  const isRich = tag.command.kind === "value" && tag.command.content === "html";
  if (!outcome || isScopeInDoubt || !(isRich || isPlainValue(subject)) || tag.place.kind === "chart") return undefined;
  // Rich text may come as a list of pieces.
  const isList = (value: unknown): boolean => Array.isArray(value) && (!isRich || value.some(isRecord));
  const values = outcome.values.filter((value) => isList(value) || (isRecord(value) && !isContent(value)));
  if (values.length === 0) return undefined;
  const shape = new Shape(values, undefined);
  return shape.isList ? listPrinted(subject, shape.items) : objectPrinted(subject, shape);
};

function printableFields({ fields }: Shape): string[] {
  const names = [...fields].filter(([, { kind }]) => kind !== "list" && kind !== "group").map(([name]) => name);
  return [...new Set([...names.filter((name) => isFormattingWrapper(name) || name.endsWith("name")), ...names])];
}

function listPrinted({ tag, setting }: Subject, items: Shape): Finding {
  const reason = 'is a list; repeat its items with a section, or use the "join" filter';
  const finding: Finding = { code: "list-printed", severity: "warning", reason };
  if (!setting.isDefaultSyntax || tag.place.kind !== "text") return finding;
  const source = expressionOf(tag)?.source.trim() ?? "";
  const [field] = printableFields(items);
  const loop = [`#${source}`, pathText(field ? [field] : []), `/${source}`].map((inner) => withInner(tag, inner));
  const joined = `${source} | join${field ? `:", ":${JSON.stringify(field)}` : ""}`;
  return { ...finding, suggestions: [loop.join(""), withSource(tag, joined)] };
}

function objectPrinted(subject: Subject, shape: Shape): Finding {
  const steps = asReference(astOf(subject))?.steps;
  const condition = subject.around.at(-1)?.command;
  const tested =
    condition?.name !== subject.context?.level.name && !condition?.inverted && asReference(condition?.expression?.ast);
  if (steps?.length === 0 && tested) {
    const path = pathText(tested.steps);
    const reason = `prints nothing, because "${path}" is not a list and so has no items; write ${path} in its place`;
    return { code: "object-printed", severity: "warning", reason, suggestions: [withSource(subject.tag, path)] };
  }
  const paths = steps ? printableFields(shape).map((field) => pathText([...steps, field])) : [];
  const what = formattedMembers.some((member) => shape.fields.has(member))
    ? "has several forms"
    : "is a group of fields";
  const reason = `${what}, so it prints nothing; name one of them${paths[0] ? `, such as ${paths[0]}` : ""}`;
  const suggestions = paths.map((path) => withSource(subject.tag, path));
  return { code: "object-printed", severity: "warning", reason, suggestions };
}
