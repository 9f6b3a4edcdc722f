// The note, in the document's settings, that its template has been saved.
import type { Change } from "../../host.js";
import type { STORE_VERSION } from "../../template-store.js";
import { ask } from "../office.js";

export const RECORD_SETTING = "tagwright.state";

export type TrackingMode = "TrackAll" | "TrackMineOnly";

/** Kept from just before the first write until the template is back. */
export interface SaveRecord {
  version: typeof STORE_VERSION;
  /** The SHA-256 of the saved template. */
  id: string;
  kind: Change["kind"];
  /** The fingerprint of the document as it was written. Absent while it is being written. */
  result?: string;
  /** The mode that Track Changes was paused from. */
  tracking?: TrackingMode;
}

/** It may be of any version. */
export function storedRecord(): SaveRecord | undefined {
  return (Office.context.document.settings.get(RECORD_SETTING) as SaveRecord | null) ?? undefined;
}

/** Picks up what a co-author's pane has stored. Not every host can. */
export async function refreshRecord(): Promise<void> {
  await ask((answer) => Office.context.document.settings.refreshAsync(answer)).catch(() => undefined);
}

export async function writeRecord(record: SaveRecord | undefined): Promise<void> {
  const { settings } = Office.context.document;
  const assign = (value: SaveRecord | undefined): void =>
    value ? settings.set(RECORD_SETTING, value) : settings.remove(RECORD_SETTING);
  const previous = storedRecord();
  if (!record && !previous) return;
  assign(record);
  try {
    await ask<void>((answer) => settings.saveAsync(answer));
  } catch (error) {
    assign(previous);
    throw error;
  }
}
