// What the user is told about a write. What Word cannot do in place is worded in plan/reasons.ts.
import { messageOf } from "../../ooxml/errors.js";
import { shorten } from "../../template/problem.js";
import type { Reason } from "../host.js";

const reason = (code: string, message: string): Reason => ({ code, message });

export const refusals = {
  busy: reason("busy", "Tagwright is still changing this document. Wait for it to finish."),
  readOnly: reason("read-only", "This document is read-only. Switch to Editing, or save a copy and work in that."),
  protected: reason(
    "protected",
    "Editing is restricted in this document. Stop the protection under Review > Restrict Editing.",
  ),
  tracking: reason(
    "tracking-on",
    "Track Changes is on, and this Word does not let an add-in pause it. Turn it off under Review, then try again.",
  ),
  trackingLocked: reason(
    "tracking-locked",
    "Word would not pause Track Changes. It may be locked: see Review > Track Changes.",
  ),
  changed: reason(
    "document-changed",
    "The document changed while Tagwright was preparing. Wait until nobody is typing, then try again.",
  ),
  restoreFirst: reason("restore-first", "This is a generated document. Restore the template first."),
  nothingSaved: reason("no-saved-template", "No template has been saved for this document."),
  savedElsewhere: reason(
    "no-saved-template",
    "The template is saved only on the computer where this document was generated. Restore it there, or open an earlier version under File > Info > Version History.",
  ),
  cannotSave: reason(
    "cannot-save-template",
    "The template could not be saved first, so it has been left as it is. The document may be read-only.",
  ),
  newerVersion: reason(
    "newer-version",
    "A newer version of Tagwright saved the template in this document. Use that version to change it.",
  ),
  cannotCheck: reason("too-large", "The result is larger than Word on the web lets an add-in read back and check."),
  unreadable: (error: unknown) =>
    reason("unreadable", `Word would not hand over the document (${messageOf(error)}). Try again in a moment.`),
  noWayBack: (why: Reason) => reason("cannot-restore", `The template could not be put back afterwards. ${why.message}`),
};

export const questions = {
  discardEdits: reason(
    "discard-edits",
    "The document has been edited since Tagwright wrote it. Those edits will be lost.",
  ),
  discardUnknown: reason(
    "discard-edits",
    "Tagwright was stopped part of the way. Any edits made since then will be lost.",
  ),
  pauseTracking: reason(
    "pause-tracking",
    "Track Changes is on. It will be paused while Tagwright writes, then turned on again.",
  ),
  notEmbedded: reason(
    "template-not-embedded",
    "The template cannot be kept inside this document, usually because it is too large. It will be kept on this computer only, so save a copy of it first.",
  ),
};

export const failures = {
  cancelled: reason("cancelled", "You cancelled."),
  mismatch: (place: string) => reason("not-as-wanted", `What Word wrote is not what was asked for, in ${place}.`),
  refused: (error: unknown) =>
    reason(
      "word-refused",
      `Word refused a change (${messageOf(error)}). Check that the document is not in Viewing mode or protected.`,
    ),
  foreign: reason(
    "edited-meanwhile",
    "The document was edited while Tagwright was writing. Tagwright has stopped, so that the edit is not erased.",
  ),
  rescued: (text: string) =>
    reason(
      "edit-moved",
      `A paragraph was edited just as it was replaced. The edited version is now at the end: "${shorten(text)}"`,
    ),
  unread: reason("unverified", "Word would not hand over the result, so it has not been checked."),
  halfWritten: reason(
    "half-written",
    "The document is only partly written. The template is saved, and can be restored.",
  ),
};

export const warnings = {
  formatting: ([first, ...rest]: string[]) =>
    reason(
      "formatting-differs",
      `Word changed some formatting in ${first}${rest.length > 0 ? `, and in ${rest.length} more ${rest.length > 1 ? "places" : "place"}` : ""}.`,
    ),
  numbering: (place: string) =>
    reason(
      "numbering-restarted",
      `Word has started a list's numbers again in ${place}. Right-click the number, and choose Continue Numbering.`,
    ),
  contents: reason(
    "contents-not-refreshed",
    "This Word does not let an add-in refresh the table of contents. Click in it, and choose References > Update Table.",
  ),
  trackingOff: reason("tracking-left-off", "Track Changes could not be turned on again. Turn it on under Review."),
  notRecorded: reason(
    "not-recorded",
    "Word would not record that the work is complete, so Tagwright may later report it as interrupted.",
  ),
};
