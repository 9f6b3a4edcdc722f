import type { WordOptions } from "./host.js";
import { loadPane, PANE_ORIGIN, raiseInPane } from "./runtime/node-pane.js";
import { SimulatedWord } from "./simulated-word.js";

export type { SyncFault } from "./faults.js";
export type { WordOptions } from "./host.js";
export { ALL_SWITCHES, ONE_OFF_FAULTS, PROFILES, type Profile, type Switch } from "./profiles.js";
export { PANE_ORIGIN } from "./runtime/node-pane.js";
export type { SimulatedWord } from "./simulated-word.js";

class WordInNode extends SimulatedWord {
  reopenPane(): Promise<void> {
    return loadPane(this.connect(PANE_ORIGIN, raiseInPane));
  }
}

/** Opens a .docx, and puts `Office`, `Word` and `OfficeExtension` on `globalThis`. The latest pane owns them. */
export async function openWord(bytes: Uint8Array, options: WordOptions = {}): Promise<SimulatedWord> {
  const word = new WordInNode(bytes, options);
  await word.reopenPane();
  return word;
}
