import { StoredRecord } from "../../scopestack/auth/stored-record.js";

/** Word on the web asks add-ins to keep storage apart for each site that frames them. */
export function storedRecord(name: string): StoredRecord {
  const partition = typeof Office === "undefined" ? undefined : Office.context?.partitionKey;
  return new StoredRecord(() => localStorage, `${partition ?? ""}tagwright.scopestack.${name}`);
}
