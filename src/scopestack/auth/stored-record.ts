import { isRecord } from "../../template/filters/values.js";

export type KeyValueStorage = Pick<Storage, "getItem" | "setItem" | "removeItem">;

const VERSION = 1;

/**
 * One versioned JSON record in the browser's storage. Where storage is blocked or full, or holds a newer version that
 * must not be overwritten, the record lasts only as long as the page.
 */
export class StoredRecord {
  private unsaved?: { fields?: object };

  constructor(
    private readonly storage: () => KeyValueStorage,
    readonly key: string,
  ) {}

  read(): Record<string, unknown> | undefined {
    if (this.unsaved) return this.unsaved.fields && { ...this.unsaved.fields };
    const stored = this.stored();
    return stored?.version === VERSION ? stored : undefined;
  }

  /** Undefined removes the record. */
  write(fields: object | undefined): void {
    this.unsaved = { fields };
    const { version = VERSION } = this.stored() ?? {};
    if (version !== VERSION) return;
    try {
      if (fields) this.storage().setItem(this.key, JSON.stringify({ version: VERSION, ...fields }));
      else this.storage().removeItem(this.key);
      this.unsaved = undefined;
    } catch {
      // It stays in memory.
    }
  }

  private stored(): Record<string, unknown> | undefined {
    try {
      const value: unknown = JSON.parse(this.storage().getItem(this.key) ?? "null");
      return isRecord(value) ? value : undefined;
    } catch {
      return undefined;
    }
  }
}
