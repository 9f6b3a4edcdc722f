import type { Fix, Location } from "../../template/problem.js";
import { callEngine } from "../engine/index.js";
import { useTasks } from "../state/activity.js";
import { useData } from "../state/data.js";
import { inspectOptionsOf } from "../state/engine-options.js";
import { useHost } from "../state/host.js";
import { useSettings } from "../state/settings.js";

export interface Fixes {
  busy: boolean;
  /** Every fix that is safe. */
  applyAll(): void;
  apply(location: Location, fix: Fix): void;
}

export function useFixes(): Fixes {
  const host = useHost();
  const { busy, start } = useTasks();
  const { settings } = useSettings();
  const data = useData().source?.data;

  function write(only?: { location: Location; replacement: string }): void {
    const options = { ...inspectOptionsOf(settings), data, only };
    void start({
      doing: "Fixing",
      done: only ? undefined : "All safe fixes were made",
      failed: only ? "The tag was not changed" : "The tags were not fixed",
      run: (writeOptions) => {
        const make = (template: Uint8Array): Promise<{ document: Uint8Array }> =>
          callEngine("fix", { template, options }, { signal: writeOptions.signal });
        return host.write({ kind: "fixed", label: "Fixes", make }, writeOptions);
      },
    });
  }
  return { busy, applyAll: () => write(), apply: (location, { replacement }) => write({ location, replacement }) };
}
