import type { DocumentHost, DocumentState } from "../../host/host.js";
import { messageOf } from "../../ooxml/errors.js";

export interface OpenDocument {
  /** The document as it stands. */
  bytes: Uint8Array;
  state: DocumentState;
}

export interface Reading {
  /** Undefined until the first read ends. */
  current?: OpenDocument;
  /** Why the last read failed. */
  error?: string;
}

/** Keeps a copy of the open document up to date: one read at a time, and none while the document is being written. */
export class DocumentReader {
  private reading: Reading = {};
  private readonly listeners = new Set<() => void>();
  private running: Promise<void> | undefined;
  private stale = false;
  private paused = false;

  constructor(private readonly host: DocumentHost) {}

  readonly snapshot = (): Reading => this.reading;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Resolves when the copy is at least as new as this call. */
  readonly refresh = async (): Promise<void> => {
    this.stale = true;
    if (this.paused) return;
    await (this.running ??= this.readUntilFresh());
  };

  /** Runs `write` with no read beside it, and reads afterwards. */
  async around<Result>(write: () => Promise<Result>): Promise<Result> {
    this.paused = true;
    try {
      await this.running;
      return await write();
    } finally {
      this.paused = false;
      await this.refresh();
    }
  }

  private async readUntilFresh(): Promise<void> {
    while (this.stale && !this.paused) {
      this.stale = false;
      this.reading = await this.read();
      for (const listener of this.listeners) listener();
    }
    this.running = undefined;
  }

  private async read(): Promise<Reading> {
    try {
      const state = await this.host.state();
      return { current: { bytes: await this.host.read(), state } };
    } catch (error) {
      return { current: this.reading.current, error: messageOf(error) };
    }
  }
}
