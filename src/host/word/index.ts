// The open document in Word. Writing is loaded when it is first needed, which keeps the pane's first load small.
import { toBase64 } from "../../ooxml/flat-opc.js";
import type { Location } from "../../template/problem.js";
import type { Change, DocumentHost, DocumentState, Insertion, Position, WriteOptions, WriteOutcome } from "../host.js";
import { Watcher } from "./cursor/watch.js";
import { failures, refusals } from "./messages.js";
import type { Model } from "./model/types.js";
import { isWeb } from "./office.js";
import { readDocument } from "./read/read.js";
import { listEmbedded } from "./store/embedded.js";
import { readPaneSetting, removePaneSettings, writePaneSetting } from "./store/pane-settings.js";
import { holdsOutput, loadTemplate, readRecord, readState, settle } from "./store/vault.js";

/** Call after `Office.onReady`. */
export async function openWordHost(): Promise<DocumentHost> {
  return new WordHost();
}

class WordHost implements DocumentHost {
  readonly kind = "word";
  /** On the web, creating a content control has broken saving. */
  readonly capabilities = { contentControls: !isWeb(), opensDocuments: true };
  private readonly watcher = new Watcher();
  private lastRead: Model | undefined;

  async read(): Promise<Uint8Array> {
    const { bytes, model } = await readDocument("quick");
    this.lastRead = model;
    return bytes;
  }

  async readTemplate(): Promise<Uint8Array> {
    const record = await readRecord();
    return (holdsOutput(record) ? await loadTemplate(record) : undefined) ?? this.read();
  }

  state(): Promise<DocumentState> {
    return readState();
  }

  async isEdited(): Promise<boolean> {
    const record = await readRecord();
    if (!holdsOutput(record) || record.result === undefined) return false;
    const { fingerprintOf } = await import("./verify/fingerprint.js");
    return fingerprintOf((await readDocument("quick")).model) !== record.result;
  }

  onChange(listener: () => void): () => void {
    return this.watcher.add("change", listener);
  }

  onCursorMove(listener: () => void): () => void {
    return this.watcher.add("cursor", listener);
  }

  async cursor(): Promise<Position | undefined> {
    const { cursorPosition } = await import("./cursor/position.js");
    // Word cannot describe every selection, such as a floating picture.
    return cursorPosition(await this.model()).catch(() => undefined);
  }

  async select(location: Location): Promise<boolean> {
    const { selectLocation } = await import("./cursor/select.js");
    return selectLocation(await this.model(), location);
  }

  async insert(insertion: Insertion): Promise<void> {
    if (this.watcher.paused) throw new Error(refusals.busy.message);
    const { insertAtCursor } = await import("./cursor/insert.js");
    try {
      await insertAtCursor(insertion);
    } catch (error) {
      throw new Error(failures.refused(error).message, { cause: error });
    } finally {
      this.watcher.changed();
    }
  }

  write(change: Change, options: WriteOptions = {}): Promise<WriteOutcome> {
    return this.writing(async () => (await import("./write.js")).writeChange(change, options));
  }

  restore(options: WriteOptions = {}): Promise<WriteOutcome> {
    return this.writing(async () => (await import("./write.js")).restoreTemplate(options));
  }

  async finish(): Promise<void> {
    if (this.watcher.paused) throw new Error(refusals.busy.message);
    // Refuses what a newer version has stored.
    await readRecord();
    await settle(undefined);
    await removePaneSettings();
    if ((await listEmbedded()).length > 0) throw new Error("Word did not remove the template from the document.");
    this.watcher.changed();
  }

  /** Word names the new document itself. */
  openAsNew(docx: Uint8Array): Promise<void> {
    return Word.run(async (context) => {
      context.application.createDocument(toBase64(docx)).open();
      await context.sync();
    });
  }

  readSetting(name: string): Promise<unknown> {
    return readPaneSetting(name);
  }

  writeSetting(name: string, value: unknown): Promise<void> {
    return writePaneSetting(name, value);
  }

  private async model(): Promise<Model> {
    return (this.lastRead ??= (await readDocument("quick")).model);
  }

  private async writing(work: () => Promise<WriteOutcome>): Promise<WriteOutcome> {
    if (this.watcher.paused) return { status: "declined", reasons: [refusals.busy] };
    this.watcher.paused = true;
    try {
      const outcome = await work();
      if (outcome.status !== "declined" && outcome.status !== "needs-consent") {
        this.lastRead = undefined;
        this.watcher.changed();
      }
      return outcome;
    } finally {
      this.watcher.paused = false;
    }
  }
}
