import type { Field } from "../../../check/data/fields.js";
import { isAmountName } from "../../../check/data/kinds.js";
import type { ScopeLevel } from "../../../library/picker.js";

/** A field, with the way to it from one level of the scope. */
export interface Entry {
  id: string;
  /** An index into the levels: 0 is the innermost, and the last is the data itself. */
  level: number;
  /** The groups and lists on the way, and last the field. Empty for the level's own item. */
  trail: Field[];
  field: Field;
  children: Entry[];
}

/** The name under which a list of plain values offers its item. */
export const ITEM = ".";

export function isContainer({ kind }: Field): boolean {
  return kind === "list" || kind === "group";
}

/** An amount or a count. Other digits sent as text, such as a postcode, are not. */
export function isFigure({ field: { kind, name } }: Entry): boolean {
  return (
    kind === "money" || kind === "number" || (kind === "numeric text" && (isAmountName(name) || /quantity/i.test(name)))
  );
}

function itemField(kind: Field["kind"], sample: string): Field {
  return { name: ITEM, kind, sample, isSensitive: false };
}

function childrenOf({ fields = [], items }: Field): Field[] {
  const isPlain = items && items.kind !== "group" && items.kind !== "list" && items.kind !== "empty";
  return isPlain ? [itemField(items.kind, items.sample)] : fields;
}

export function entriesOf(levels: readonly ScopeLevel[], level: number): Entry[] {
  const { fields = [], kind = "group", section } = levels[level] ?? {};
  const build = (field: Field, above: Field[]): Entry => {
    const trail = [...above, field];
    const id = JSON.stringify([section?.text, ...trail.map(({ name }) => name)]);
    return { id, level, trail, field, children: childrenOf(field).map((child) => build(child, trail)) };
  };
  const isPlain = kind !== "group" && kind !== "list" && kind !== "empty";
  return (isPlain ? [itemField(kind, "")] : fields).map((field) => build(field, []));
}

export function allOf(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...allOf(entry.children)]);
}

/** The plain fields of an item or a group, those of its groups too, but none that lies in a further list. */
export function fieldsIn(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => {
    if (entry.field.kind === "group") return fieldsIn(entry.children);
    return entry.field.kind === "list" ? [] : [entry];
  });
}

/** "formatted_service_description" gives "Service description". */
export function titleOf(name: string): string {
  if (name === ITEM) return "Each item";
  const words =
    name
      .replace(/^formatted_/, "")
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .replace(/[_$\s]+/g, " ")
      .trim() || name;
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function trailTitleOf(trail: readonly Field[]): string {
  return trail.map(({ name }) => titleOf(name)).join(" › ");
}
