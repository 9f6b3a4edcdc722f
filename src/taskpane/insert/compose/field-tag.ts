import type { SyntaxName } from "../../../template/syntax/index.js";
import { type Entry, ITEM } from "./entries.js";
import type { Writer } from "./writer.js";

export interface FieldTag {
  text: string;
  /** One plain value tag, which a content control can stand for. */
  isSingle: boolean;
}

/** What to insert for a field, wrapped in the loops it needs. Undefined when the syntax cannot name it from here. */
export function fieldTag(entry: Entry, writer: Writer, syntax: SyntaxName = "default"): FieldTag | undefined {
  if (syntax === "easy-template-x") return easyTemplateXTag(entry, writer);
  if (syntax === "docx-templates") return docxTemplatesTag(entry, writer);
  const { open, close, inside } = writer.enter(entry);
  const value = inside.value(entry);
  const isSingle =
    open.length === 0 &&
    value.lastIndexOf(writer.dialect.delimiters.start) === 0 &&
    entry.field.kind !== "html" &&
    entry.field.kind !== "image";
  return { text: [...open, value, separator(entry, open), ...close].join(""), isSingle };
}

/** The hours of three services would otherwise read as one number. */
function separator({ field: { kind } }: Pick<Entry, "field">, loops: readonly unknown[]): string {
  return loops.length > 0 && kind !== "html" && kind !== "image" ? "; " : "";
}

/** That syntax has names but no paths, so only lists can be stepped into. */
function easyTemplateXTag(entry: Entry, writer: Writer): FieldTag | undefined {
  if (entry.trail.some(({ kind, name }) => kind === "group" || name === ITEM)) return undefined;
  const lists = writer.listsBefore(entry).map(({ name }) => writer.condition(name));
  const text = [
    ...lists.map(({ open }) => open),
    writer.tag(entry.field.name),
    separator(entry, lists),
    ...lists.map(({ close }) => close).reverse(),
  ];
  return { text: text.join(""), isSingle: lists.length === 0 };
}

function docxTemplatesTag({ trail, field }: Entry, writer: Writer): FieldTag {
  const [open, close]: [string[], string[]] = [[], []];
  let code = "";
  for (const { name, kind } of trail) {
    const isName = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name);
    if (name !== ITEM)
      code = isName ? `${code && `${code}?.`}${name}` : `${code ? `${code}?.` : "this"}[${JSON.stringify(name)}]`;
    if (kind !== "list") continue;
    const item = `item${open.length + 1}`;
    open.push(writer.tag(`FOR ${item} IN ${code} ?? []`));
    close.unshift(writer.tag(`END-FOR ${item}`));
    code = `$${item}`;
  }
  const command = field.kind === "html" ? "HTML" : field.kind === "image" ? "IMAGE" : "INS";
  return {
    text: [...open, writer.tag(`${command} ${code}`), separator({ field }, open), ...close].join(""),
    isSingle: false,
  };
}
