// Whether the document may be written, and Track Changes.
import type { Reason } from "../host.js";
import { refusals } from "./messages.js";
import { isProtected, tracksChanges } from "./model/settings.js";
import type { Model } from "./model/types.js";
import { supports, withRetries } from "./office.js";
import type { TrackingMode } from "./store/record.js";

/** Bits of `properties.security`. */
const READ_ONLY_FILE = 4;
const RESTRICTED_TO_READING = 8;

export interface Access {
  refusal?: Reason;
  /** Set when Track Changes is on and can be paused. */
  tracking?: TrackingMode;
}

/** Every sign is only a hint. A document that shows none may still refuse the first write. */
export async function checkAccess({ docx }: Model): Promise<Access> {
  if (Office.context.document.mode === Office.DocumentMode.ReadOnly) return { refusal: refusals.readOnly };
  const { security, isReadOnly, protectionType, changeTrackingMode } = await withRetries(loadHints).catch(
    (): Hints => ({}),
  );
  if (
    isProtected(docx) ||
    (security ?? 0) & RESTRICTED_TO_READING ||
    (protectionType ?? "NoProtection") !== "NoProtection"
  ) {
    return { refusal: refusals.protected };
  }
  if (isReadOnly || (security ?? 0) & READ_ONLY_FILE) return { refusal: refusals.readOnly };
  if (changeTrackingMode === undefined) return tracksChanges(docx) ? { refusal: refusals.tracking } : {};
  return changeTrackingMode === "Off" ? {} : { tracking: changeTrackingMode as TrackingMode };
}

interface Hints {
  security?: number;
  isReadOnly?: boolean;
  protectionType?: string;
  changeTrackingMode?: string;
}

function loadHints(): Promise<Hints> {
  const names = [
    ...(supports("WordApi", "1.4") ? ["changeTrackingMode"] : []),
    ...(supports("WordApiDesktop", "1.4") ? ["isReadOnly", "protectionType"] : []),
  ] as (keyof Hints & keyof Word.Document)[];
  return Word.run(async (context) => {
    const properties = context.document.properties.load("security");
    if (names.length > 0) context.document.load(names);
    await context.sync();
    return {
      security: properties.security,
      ...Object.fromEntries(names.map((name) => [name, context.document[name]])),
    };
  });
}

/** True when Word has taken the mode. */
export function setTracking(mode: TrackingMode | "Off"): Promise<boolean> {
  const attempt = (): Promise<boolean> =>
    Word.run(async (context) => {
      context.document.changeTrackingMode = mode;
      context.document.load("changeTrackingMode");
      await context.sync();
      return context.document.changeTrackingMode === mode;
    });
  return withRetries(attempt).catch(() => false);
}
