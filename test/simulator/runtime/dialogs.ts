import type { Connection } from "./connection.js";

const DIALOG_EVENT = 10;
const CODES = { otherOrigin: 12004, notHttps: 12005, closedByUser: 12006, alreadyOpen: 12007 };

/** The one dialog that a pane may have open. */
export class Dialogs {
  /** The first address of the open dialog. */
  url?: string;
  /** Set by a browser test's attachment, which shows the dialog as a page. */
  window?: { open(url: string): void; close(): void };
  private parent?: Connection;
  private refusal?: number;

  /** The next dialog does not open: 12009 when the user declines the prompt, 12011 when pop-ups are blocked. */
  refuseNext(code: 12009 | 12011): void {
    this.refusal = code;
  }

  /** What the dialog's page does with `Office.context.ui.messageParent`. Only the pane's own origin is heard. */
  messageParent(message: string, origin = this.parent?.origin): void {
    if (this.url && origin === this.parent?.origin) this.parent?.raise(DIALOG_EVENT, [0, message, origin]);
  }

  /** The user closes the dialog, or, with 12002 or 12003, its page cannot be shown. */
  close(code = CODES.closedByUser): void {
    if (!this.url) return;
    this.dismiss();
    this.parent?.raise(DIALOG_EVENT, [code, ""]);
  }

  /** Returns the status of `displayDialogAsync`. */
  open(parent: Connection, url: string): number {
    const { refusal } = this;
    this.refusal = undefined;
    if (this.url) return CODES.alreadyOpen;
    if (!url.startsWith("https://")) return CODES.notHttps;
    if (!URL.canParse(url) || new URL(url).origin !== parent.origin) return CODES.otherOrigin;
    if (refusal) return refusal;
    const address = new URL(url);
    address.search += `${address.search ? "&" : ""}_host_Info=Word$Win32$16.01$en-US$$isDialog$disableLogging`;
    this.parent = parent;
    this.url = address.href;
    this.window?.open(this.url);
    return 0;
  }

  dismiss(): void {
    this.url = undefined;
    this.window?.close();
  }
}
