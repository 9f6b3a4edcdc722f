import { Script } from "node:vm";
import { JSDOM } from "jsdom";
import type { WordOptions } from "./host.js";
import type { Message } from "./runtime/connection.js";
import { OFFICE_CDN, officeScript, poseAsWord } from "./runtime/scripts.js";
import { SimulatedWord } from "./simulated-word.js";

export type { SyncFault } from "./faults.js";
export type { WordOptions } from "./host.js";
export { ALL_SWITCHES, ONE_OFF_FAULTS, PROFILES, type Profile, type Switch } from "./profiles.js";
export type { SimulatedWord } from "./simulated-word.js";

/** The origin of the pane in Node, and so of its dialogs. */
export const PANE_ORIGIN = "https://localhost:3000";

const poseScript = new Script(poseAsWord);
const compiled = new Map<string, Script>();
let closeLatestPane = () => {};

function scriptAt(url: string): Script {
  if (!compiled.has(url)) compiled.set(url, new Script(officeScript(url), { filename: url }));
  return compiled.get(url)!;
}

class WordInNode extends SimulatedWord {
  /** Every pane is a new window with a new office.js, so nothing carries over but the compiled scripts. */
  async reopenPane(): Promise<void> {
    const connection = this.connect(PANE_ORIGIN, (event, payload) => window.simulatedWord.raise(event, payload));
    closeLatestPane();
    const dom = new JSDOM(`<head><script src="${OFFICE_CDN}office.js"></script></head>`, {
      url: `${PANE_ORIGIN}/taskpane.html`,
      runScripts: "outside-only",
    });
    const { window } = dom;
    const context = dom.getInternalVMContext();
    closeLatestPane = () => {
      connection.closed = true;
      window.close();
    };
    // In a pane the add-in and office.js share one realm, so `error instanceof Error` holds.
    Object.setPrototypeOf(window.Error.prototype, Error.prototype);

    const send = async (message: Message) => {
      await new Promise(setImmediate);
      return connection.receive(message);
    };
    new window.MutationObserver((records) => {
      for (const node of records.flatMap((record) => [...record.addedNodes])) {
        if (!(node instanceof window.HTMLScriptElement)) continue;
        scriptAt(node.src).runInContext(context);
        node.dispatchEvent(new window.Event("load"));
      }
    }).observe(window.document.head, { childList: true });
    poseScript.runInContext(context)(connection.state(), send);
    scriptAt(`${OFFICE_CDN}office.js`).runInContext(context);
    await window.Office.onReady();
    Object.assign(globalThis, { Office: window.Office, Word: window.Word, OfficeExtension: window.OfficeExtension });
  }
}

/** Opens a .docx, and puts `Office`, `Word` and `OfficeExtension` on `globalThis`. The latest pane owns them. */
export async function openWord(bytes: Uint8Array, options: WordOptions = {}): Promise<SimulatedWord> {
  const word = new WordInNode(bytes, options);
  await word.reopenPane();
  return word;
}
