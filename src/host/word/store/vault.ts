// Where a document's template is while something else stands in its place. docs/word.md gives the stored formats.
import type { DocumentState } from "../../host.js";
import { digestOf, findKept, keep, STORE_VERSION } from "../../template-store.js";
import { refusals } from "../messages.js";
import { documentName, Refusal } from "../office.js";
import { embed, findEmbedded, listEmbedded } from "./embedded.js";
import { type SaveRecord, storedRecord, writeRecord } from "./record.js";

/** Refuses if a newer Tagwright has stored anything. */
export async function readRecord(): Promise<SaveRecord | undefined> {
  const record = storedRecord();
  const embedded = await listEmbedded().catch(() => []);
  const versions = [...embedded, ...(record ? [record] : [])].map(({ version }) => version);
  if (versions.some((version) => version !== STORE_VERSION)) throw new Refusal(refusals.newerVersion);
  // Settings belong to one installation of the add-in, and can be lost where the embedded template is not.
  const orphan = embedded.find(({ docx }) => docx);
  return record ?? (orphan && { version: STORE_VERSION, id: orphan.id, kind: "generated" });
}

/** A converted document is a template in its own right. */
export function holdsOutput(record: SaveRecord | undefined): record is SaveRecord {
  return record !== undefined && (record.kind !== "converted" || record.result === undefined);
}

export async function loadTemplate({ id }: SaveRecord): Promise<Uint8Array | undefined> {
  return (await findKept(id))?.docx ?? findEmbedded(id);
}

export async function readState(): Promise<DocumentState> {
  const elsewhere = { label: "data chosen on another computer", embedded: false, restorable: false };
  const record = await readRecord().catch(() => "newer" as const);
  if (record === "newer") return { kind: "generated", ...elsewhere, embedded: true };
  if (!record) return { kind: "template" };
  const [kept, embedded] = [await findKept(record.id), (await findEmbedded(record.id)) !== undefined];
  const kind = record.result === undefined || record.kind === "fixed" ? "interrupted" : record.kind;
  return { kind, label: kept?.label || elsewhere.label, embedded, restorable: embedded || kept !== undefined };
}

/** Saves a template in both places, as far as each allows, and reads each copy back. */
export async function saveTemplate(docx: Uint8Array): Promise<{ id: string; kept: boolean; embedded: boolean }> {
  const id = digestOf(docx);
  return { id, kept: await keepHere(id, docx, false), embedded: await embed(id, docx) };
}

/**
 * Makes `record` the document's, and takes every other template out of the document. Those stay on this computer: for
 * good, unless the document has just gone back to being that template, and it is named as `released`.
 */
export async function settle(
  record: SaveRecord | undefined,
  { released, label }: { released?: string; label?: string } = {},
): Promise<void> {
  const embedded = await listEmbedded();
  for (const id of new Set([record?.id, released, ...embedded.map((each) => each.id)])) {
    const docx = id && ((await findKept(id))?.docx ?? embedded.find((each) => each.id === id)?.docx);
    if (id && docx) await keepHere(id, docx, id === released, id === record?.id ? label : undefined);
  }
  await writeRecord(record);
  for (const each of embedded) if (each.id !== record?.id) await each.remove();
}

async function keepHere(id: string, docx: Uint8Array, released: boolean, label?: string): Promise<boolean> {
  return keep({ id, docx, released, label: label ?? (await findKept(id))?.label ?? "", fileName: documentName() });
}
