import { Package } from "../../ooxml/package.js";
import { paragraphsOf } from "../../ooxml/paragraphs.js";
import type { Location } from "../../template/problem.js";
import type { Change, DocumentHost, DocumentState, Insertion, Position, WriteOptions, WriteOutcome } from "../host.js";
import { advance, cursorAt, type Selection } from "./selection.js";
import { readSettings, withoutSettings, withSettings } from "../settings-part.js";

/** The document at one moment. Bytes are never changed in place, so two that are the same object are the same file. */
export interface Version {
  bytes: Uint8Array;
  /** What the document was made from, and what it was when it had just been made. */
  saved?: { kind: "generated" | "converted"; label: string; original: Uint8Array; result: Uint8Array };
}

export interface FileSnapshot extends Version {
  selection: Selection;
  canUndo: boolean;
}

const UNDO_DEPTH = 30;
const DONE: WriteOutcome = { status: "done", warnings: [] };
const CANCELLED: WriteOutcome = { status: "cancelled", reasons: [], restored: true };
const LATER_EDITS = { code: "discard-edits", message: "The document has been edited since. Those edits will be lost." };
const ASK_ABOUT_EDITS: WriteOutcome = { status: "needs-consent", reasons: [LATER_EDITS] };
const CHANGED = { code: "document-changed", message: "The document changed in the meantime. Try again." };
const RESTORE_FIRST = { code: "restore-first", message: "This is a generated document. Restore the template first." };
const NOTHING_SAVED = { code: "no-saved-template", message: "This document is the template already." };

/** The template in a version: a converted document is one, and a generated one was made from one. */
export function templateOf({ bytes, saved }: Version): Uint8Array {
  return saved?.kind === "generated" ? saved.original : bytes;
}

/** A .docx in memory. */
export class FileHost implements DocumentHost {
  readonly kind = "file";
  readonly capabilities = { contentControls: true, opensDocuments: false };
  private now: FileSnapshot;
  private readonly history: FileSnapshot[] = [];
  private readonly listeners = { change: new Set<() => void>(), cursor: new Set<() => void>() };
  private queue: Promise<unknown> = Promise.resolve();

  /** Throws a `FileError` unless `bytes` is a Word document. */
  constructor(
    bytes: Uint8Array,
    private readonly download: (docx: Uint8Array, fileName: string) => void,
  ) {
    this.now = { bytes, selection: startOf(bytes), canUndo: false };
  }

  readonly snapshot = (): FileSnapshot => this.now;
  readonly onChange = (listener: () => void): (() => void) => this.listen("change", listener);
  readonly onCursorMove = (listener: () => void): (() => void) => this.listen("cursor", listener);

  async read(): Promise<Uint8Array> {
    return this.now.bytes;
  }

  async readTemplate(): Promise<Uint8Array> {
    return templateOf(this.now);
  }

  async state(): Promise<DocumentState> {
    const { saved } = this.now;
    return saved ? { kind: saved.kind, label: saved.label, embedded: false, restorable: true } : { kind: "template" };
  }

  async isEdited(): Promise<boolean> {
    const { bytes, saved } = this.now;
    return saved?.kind === "generated" && saved.result !== bytes;
  }

  async cursor(): Promise<Position> {
    return this.now.selection.start;
  }

  setSelection(selection: Selection): void {
    this.now = { ...this.now, selection };
    this.tell("cursor");
  }

  async select({ part, paragraph, offset, text = "" }: Location): Promise<boolean> {
    const docx = Package.open(this.now.bytes);
    if (paragraph === undefined || !docx.has(part)) return false;
    const paragraphs = paragraphsOf(docx.xml(part));
    if (paragraphs[paragraph]?.name !== "w:p") return false;
    const start = { part, paragraph, offset: offset ?? 0 };
    this.setSelection({ start, end: advance(paragraphs, start, offset === undefined ? 0 : text.length) });
    return true;
  }

  insert(insertion: Insertion): Promise<void> {
    return this.inTurn(async () => {
      const { insertAt } = await import("./insert.js");
      const docx = Package.open(this.now.bytes);
      const selection = insertAt(docx, this.now.selection, insertion);
      this.moveTo({ ...this.now, bytes: await docx.save() }, selection);
    });
  }

  undo(): void {
    this.now = this.history.pop() ?? this.now;
    this.now = { ...this.now, canUndo: this.history.length > 0 };
    this.tell("change", "cursor");
  }

  async write(change: Change, { consent = [], signal, onProgress }: WriteOptions = {}): Promise<WriteOutcome> {
    await this.queue;
    const { bytes, saved } = this.now;
    if (saved?.kind === "generated") {
      if (change.kind !== "generated") return { status: "declined", reasons: [RESTORE_FIRST] };
      if (saved.result !== bytes && !consent.includes(LATER_EDITS.code)) return ASK_ABOUT_EDITS;
    }
    if (signal?.aborted) return CANCELLED;
    const original = templateOf(this.now);
    const { kind, label } = change;
    const { document } = await change.make(original);
    const result = kind === "generated" ? await withoutSettings(document) : document;
    if (signal?.aborted) return CANCELLED;
    if (this.now.bytes !== bytes || templateOf(this.now) !== original)
      return { status: "declined", reasons: [CHANGED] };

    this.moveTo({ bytes: result, saved: kind === "fixed" ? saved : { kind, label, original, result } });
    onProgress?.("Done", 1);
    return DONE;
  }

  async restore({ consent = [], signal }: WriteOptions = {}): Promise<WriteOutcome> {
    await this.queue;
    const { bytes, saved } = this.now;
    if (!saved) return { status: "declined", reasons: [NOTHING_SAVED] };
    if (saved.result !== bytes && !consent.includes(LATER_EDITS.code)) return ASK_ABOUT_EDITS;
    if (signal?.aborted) return CANCELLED;
    this.moveTo({ bytes: saved.original });
    return DONE;
  }

  finish(): Promise<void> {
    return this.inTurn(async () => this.moveTo({ bytes: await withoutSettings(this.now.bytes) }));
  }

  async openAsNew(docx: Uint8Array, fileName: string): Promise<void> {
    this.download(docx, fileName);
  }

  async readSetting(name: string): Promise<unknown> {
    await this.queue;
    return readSettings(Package.open(templateOf(this.now)))[name];
  }

  /** Settings are kept in the template, so that a generated document holds nothing of ours. */
  writeSetting(name: string, value: unknown): Promise<void> {
    return this.inTurn(async () => {
      const template = await withSettings(templateOf(this.now), { [name]: value });
      const { saved } = this.now;
      const changed = saved?.kind === "generated" ? { saved: { ...saved, original: template } } : { bytes: template };
      // Undo would otherwise take back a setting that the pane still shows.
      this.history.length = 0;
      this.now = { ...this.now, ...changed, canUndo: false };
      this.tell("change");
    });
  }

  /** Each edit starts from the result of the one before, however quickly they come. */
  private inTurn(edit: () => Promise<void>): Promise<void> {
    const done = this.queue.then(edit);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private moveTo({ bytes, saved }: Version, selection = startOf(bytes)): void {
    this.history.push(this.now);
    if (this.history.length > UNDO_DEPTH) this.history.shift();
    this.now = { bytes, saved, selection, canUndo: true };
    this.tell("change", "cursor");
  }

  private listen(event: "change" | "cursor", listener: () => void): () => void {
    this.listeners[event].add(listener);
    return () => this.listeners[event].delete(listener);
  }

  private tell(...events: ("change" | "cursor")[]): void {
    for (const event of events) for (const listener of [...this.listeners[event]]) listener();
  }
}

function startOf(bytes: Uint8Array): Selection {
  return cursorAt({ part: Package.open(bytes).mainPart, paragraph: 0, offset: 0 });
}
