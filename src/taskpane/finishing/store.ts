import type { DocumentHost } from "../../host/host.js";
import { messageOf } from "../../ooxml/errors.js";
import { type Choices, NO_CHOICES, parseChoices, SETTING_NAME, storeChoices } from "./choices.js";

export interface FinishingState {
  /** Undefined until the document has been asked for them, and when they cannot be read. */
  choices?: Choices;
  /** In memory only, until the pane closes. */
  password: string;
  /** The choices have changed since the open document was last generated. */
  isUnapplied?: boolean;
  /** Why the choices could not be read, or could not be saved. */
  trouble?: string;
}

/** One document's finishing. It outlives the Generate view, so that a visit to Preview does not lose the password. */
class FinishingStore {
  private state: FinishingState = { password: "" };
  private readonly listeners = new Set<() => void>();
  private loading: Promise<void> | undefined;
  private saving = Promise.resolve();
  private saved = NO_CHOICES;

  constructor(private readonly host: DocumentHost) {}

  readonly snapshot = (): FinishingState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    void this.load();
    return () => void this.listeners.delete(listener);
  };

  /** The state once it is read and every change is saved. A read that failed is tried again. */
  async settled(): Promise<FinishingState> {
    await this.load();
    await this.saving;
    return this.state;
  }

  setPassword(password: string): void {
    this.set({ password, isUnapplied: true });
  }

  markApplied(): void {
    this.set({ isUnapplied: false });
  }

  /** What could not be read is never overwritten. */
  update(changes: Partial<Choices>): void {
    if (!this.state.choices) return;
    this.set({ choices: { ...this.state.choices, ...changes }, isUnapplied: true });
    this.saving = this.saving.then(() => this.save());
  }

  private load(): Promise<void> {
    return (this.loading ??= this.host
      .readSetting(SETTING_NAME)
      .then((stored) => this.set({ choices: (this.saved = parseChoices(stored)), trouble: undefined }))
      .catch((error: unknown) => {
        this.loading = undefined;
        this.set({ trouble: messageOf(error) });
      }));
  }

  /** Keys that are pressed while one save is under way share the next. */
  private async save(): Promise<void> {
    const { choices } = this.state;
    if (!choices || choices === this.saved) return;
    try {
      await this.host.writeSetting(SETTING_NAME, storeChoices(choices));
      this.saved = choices;
      if (this.state.trouble) this.set({ trouble: undefined });
    } catch (error) {
      this.set({ trouble: `These choices apply now, but could not be saved with the template. ${messageOf(error)}` });
    }
  }

  private set(changes: Partial<FinishingState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}

const stores = new WeakMap<DocumentHost, FinishingStore>();

export function storeOf(host: DocumentHost): FinishingStore {
  const store = stores.get(host) ?? new FinishingStore(host);
  stores.set(host, store);
  return store;
}
