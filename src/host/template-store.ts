// Templates kept in this browser. One stays after its document is restored or finished, because AutoSave may have
// overwritten the only other copy, and a copy of the document may still need it.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { createStore, del, entries, get, set, type UseStore } from "idb-keyval";

export const STORE_VERSION = 1;
/** How many are kept that no document is known to need. */
const MOST_RELEASED = 30;

export interface KeptTemplate {
  version: typeof STORE_VERSION;
  /** The SHA-256 of `docx`, in hexadecimal. */
  id: string;
  docx: Uint8Array;
  fileName: string;
  /** What was last made from it. It is a project's name, so it is kept here and never in the document. */
  label: string;
  savedAt: number;
  /** Its document has gone back to being this template, so this is no longer the only copy. */
  released: boolean;
}

export function digestOf(content: Uint8Array | string): string {
  return bytesToHex(sha256(typeof content === "string" ? new TextEncoder().encode(content) : content));
}

const stores = new WeakMap<IDBFactory, UseStore>();

/** Throws where the browser allows no storage. */
function store(): UseStore {
  const opened = stores.get(indexedDB) ?? createStore("tagwright-templates", "templates");
  stores.set(indexedDB, opened);
  return opened;
}

function isWhole(entry: KeptTemplate | undefined): entry is KeptTemplate {
  return entry?.version === STORE_VERSION && digestOf(entry.docx) === entry.id;
}

export async function findKept(id: string): Promise<KeptTemplate | undefined> {
  try {
    const entry = await get<KeptTemplate>(id, store());
    return isWhole(entry) ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** True when it has been stored and read back. */
export async function keep(template: Omit<KeptTemplate, "version" | "savedAt">): Promise<boolean> {
  try {
    const existing = await get<{ version: number }>(template.id, store());
    if (existing && existing.version !== STORE_VERSION) return false;
    // A view would be stored with the whole of its buffer.
    await set(
      template.id,
      { ...template, docx: template.docx.slice(), version: STORE_VERSION, savedAt: Date.now() },
      store(),
    );
    const released = (template.released ? await listKept() : []).filter((entry) => entry.released);
    await Promise.all(released.slice(MOST_RELEASED).map((entry) => forgetKept(entry.id)));
    return (await findKept(template.id)) !== undefined;
  } catch {
    return false;
  }
}

/** The newest first. */
export async function listKept(): Promise<KeptTemplate[]> {
  const all = await entries<string, KeptTemplate>(store());
  return all
    .map(([, entry]) => entry)
    .filter((entry) => entry.version === STORE_VERSION)
    .sort((a, b) => b.savedAt - a.savedAt);
}

export function forgetKept(id: string): Promise<void> {
  return del(id, store());
}
