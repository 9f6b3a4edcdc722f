import type { Protection } from "./document/document.js";
import { fileOf } from "./document/output.js";
import type { SyncFault } from "./faults.js";
import { Host, newCounters, type WordOptions } from "./host.js";
import type { Profile, Switch } from "./profiles.js";
import { Connection, type Reply } from "./runtime/connection.js";
import { Dialogs } from "./runtime/dialogs.js";
import { User } from "./user.js";

/** A test's handle on Word. Subclasses say where the pane runs. */
export abstract class SimulatedWord {
  readonly user: User;
  readonly dialog = new Dialogs();
  /** Settles when a "closed" fault closes the pane. */
  paneClosed!: Promise<void>;
  protected readonly host: Host;

  constructor(bytes: Uint8Array, options: WordOptions) {
    this.host = new Host(bytes, options);
    this.user = new User(this.host);
    this.expectClosing();
  }

  /** Unsaved settings, handlers, proxies and file handles are gone. The document stays. */
  abstract reopenPane(): Promise<void>;

  get profile(): Profile {
    return this.host.quirks.profile;
  }

  /** `syncs` leaves out the requests that office.js makes for itself. Sizes are in bytes. */
  get counters() {
    return { ...this.host.counters };
  }

  /** The calls that the simulator does not know. */
  get unsupported(): readonly string[] {
    return this.host.unsupported;
  }

  /** The files opened by `createDocument(base64).open()`. */
  get openedDocuments(): readonly Uint8Array[] {
    return this.host.openedDocuments;
  }

  /** The addresses given to `openBrowserWindow`. */
  get openedLinks(): readonly string[] {
    return this.host.openedLinks;
  }

  get readOnly(): boolean {
    return this.host.readOnly;
  }

  /** Takes effect at once, though `Office.context.document.mode` changes only when the pane is reopened. */
  set readOnly(readOnly: boolean) {
    this.host.readOnly = readOnly;
  }

  get tracking(): boolean {
    return this.host.document.tracking;
  }

  set tracking(on: boolean) {
    this.host.document.tracking = on;
  }

  setProtection(kind: Protection | undefined): void {
    this.host.document.protection = kind;
  }

  /** What AutoSave would store, with the add-in's settings and custom XML. */
  save(): Uint8Array {
    if (this.unsupported.length > 0) throw new Error(`Not simulated: ${this.unsupported.join("; ")}`);
    return fileOf(this.host.document);
  }

  resetCounters(): void {
    Object.assign(this.host.counters, newCounters());
  }

  /** A one-off fault strikes at its `nth` chance from now. */
  turnOn(name: Switch, nth = 1): void {
    this.host.quirks.turnOn(name, nth);
  }

  turnOff(name: Switch): void {
    this.host.quirks.turnOff(name);
  }

  /**
   * Fails the `n`th sync from now. "rejected" applies nothing. "applied" applies everything and reports an error.
   * "closed" applies everything and never answers, then or later, until the pane is reopened.
   */
  failSync(n: number, fault: SyncFault): void {
    this.host.faults.failSync(n, fault);
  }

  /** Runs `action`, and waits for it, just before the `n`th sync from now. */
  beforeSync(n: number, action: () => unknown): void {
    this.host.faults.beforeSync(n, action);
  }

  /** Forgets the `failSync` and `beforeSync` calls whose turn has not come. */
  clearFaults(): void {
    this.host.faults.clear();
  }

  /** Cuts off the previous pane, and connects a new one. */
  protected connect(origin: string, raise: (event: number, payload: Reply) => void): Connection {
    const previous = this.host.connection;
    if (previous?.closed) this.expectClosing();
    if (previous) previous.closed = true;
    this.dialog.dismiss();
    return (this.host.connection = new Connection(this.host, this.dialog, origin, raise));
  }

  private expectClosing(): void {
    this.paneClosed = new Promise((resolve) => (this.host.onPaneClosed = resolve));
  }
}
