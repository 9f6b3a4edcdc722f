export type SyncFault = "rejected" | "applied" | "closed";

/** What is to happen at coming syncs. `n` counts from now: 1 is the next. */
export class Faults {
  private syncs = 0;
  private readonly failures = new Map<number, SyncFault>();
  private actions: { at: number; action: () => unknown }[] = [];

  failSync(n: number, fault: SyncFault): void {
    this.failures.set(this.syncs + n, fault);
  }

  beforeSync(n: number, action: () => unknown): void {
    this.actions.push({ at: this.syncs + n, action });
  }

  clear(): void {
    this.failures.clear();
    this.actions = [];
  }

  async nextSync(): Promise<SyncFault | undefined> {
    const sync = ++this.syncs;
    for (const { at, action } of this.actions) if (at === sync) await action();
    return this.failures.get(sync);
  }
}
