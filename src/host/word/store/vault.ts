// Where a document's template is while something else stands in its place. docs/word.md gives the stored formats.
import { decodePath } from "../../../ooxml/paths.js";
import type { DocumentState } from "../../host.js";
import { digestOf, findKept, keep, STORE_VERSION } from "../../template-store.js";
import { refusals } from "../messages.js";
import { Refusal } from "../office.js";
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
  const elsewhere = { label: "a project", embedded: false, restorable: false };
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
  return { id, kept: await keepHere(id, docx, { released: false }), embedded: await embed(id, docx) };
}

/** Makes `record` the document's, and lets go of every other template that was saved for it. */
export async function settle(
  record: SaveRecord | undefined,
  others: (string | undefined)[],
  label?: string,
): Promise<void> {
  const embedded = await listEmbedded().catch(() => []);
  for (const id of new Set([record?.id, ...others, ...embedded.map((each) => each.id)])) {
    const docx = id && ((await findKept(id))?.docx ?? embedded.find((each) => each.id === id)?.docx);
    if (id && docx) await keepHere(id, docx, id === record?.id ? { released: false, label } : { released: true });
  }
  await writeRecord(record);
  for (const each of embedded) if (each.id !== record?.id) await each.remove();
}

async function keepHere(
  id: string,
  docx: Uint8Array,
  details: { released: boolean; label?: string },
): Promise<boolean> {
  const label = details.label ?? (await findKept(id))?.label ?? "";
  return keep({ id, docx, label, released: details.released, fileName: fileName() });
}

function fileName(): string {
  return decodePath((Office.context.document.url ?? "").replace(/\?.*/, "").replace(/.*[/\\]/, ""));
}
