/** One window serves every pane in a process: loading office.js costs a tenth of a second and is never collected. */
import { setImmediate as nextTurn } from "node:timers/promises";
import { JSDOM, type DOMWindow } from "jsdom";
import type { Connection, Message, Reply } from "./connection.js";
import { OFFICE_CDN, officeScript, poseAsWord } from "./scripts.js";

/** The origin of the pane in Node, and so of its dialogs. */
export const PANE_ORIGIN = "https://localhost:3000";

let loading: Promise<DOMWindow> | undefined;
let pane: DOMWindow | undefined;
let latest: Connection;

async function send(message: Message): Promise<Reply> {
  const connection = latest;
  await nextTurn();
  return connection.receive(message);
}

async function loadOffice(): Promise<DOMWindow> {
  const { window } = new JSDOM(`<head><script src="${OFFICE_CDN}office.js"></script></head>`, {
    url: `${PANE_ORIGIN}/taskpane.html`,
    runScripts: "outside-only",
  });
  // In a pane the add-in and office.js share one realm, so `error instanceof Error` holds.
  Object.setPrototypeOf(window.Error.prototype, Error.prototype);
  new window.MutationObserver((records) => {
    for (const node of records.flatMap((record) => [...record.addedNodes])) {
      if (!(node instanceof window.HTMLScriptElement)) continue;
      window.eval(officeScript(node.src));
      node.dispatchEvent(new window.Event("load"));
    }
  }).observe(window.document.head, { childList: true });
  (window.eval(poseAsWord) as (...values: unknown[]) => void)(latest.state(), send);
  window.eval(officeScript(`${OFFICE_CDN}office.js`));
  await window.Office.onReady();
  return window;
}

export async function loadPane(connection: Connection): Promise<void> {
  const previous = loading && latest;
  if (previous) previous.closed = true;
  latest = connection;
  pane = await (loading ??= loadOffice());
  if (previous) pane.simulatedWord.restart(connection.state());
  Object.assign(globalThis, { Office: pane.Office, Word: pane.Word, OfficeExtension: pane.OfficeExtension });
}

export function raiseInPane(event: number, payload: Reply): void {
  pane?.simulatedWord.raise(event, payload);
}
