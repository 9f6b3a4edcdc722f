import { type ReactNode, useCallback, useMemo, useState } from "react";
import { messageOf } from "../../ooxml/errors.js";
import { requiredContext } from "./context.js";
import { useHost } from "./host.js";
import {
  DEFAULT_SETTINGS,
  type DocumentSettings,
  parseSettings,
  SETTINGS_NAME,
  storeSettings,
} from "./settings-format.js";
import { useAsync } from "./use-async.js";
import { useLatest } from "./use-latest.js";

interface SettingsState {
  settings: DocumentSettings;
  /** For a task, which may outlive the view that made it. */
  latest(): DocumentSettings;
  /** False until the document has been asked for its settings. */
  ready: boolean;
  /** Why the settings in use are not the ones kept with the document. */
  trouble: string | undefined;
  update(changes: Partial<DocumentSettings>): void;
}

const [SettingsContext, useSettings] = requiredContext<SettingsState>("The settings");
export { useSettings };

export function SettingsProvider({ children }: { children: ReactNode }): ReactNode {
  const host = useHost();
  const stored = useAsync(useCallback(async () => parseSettings(await host.readSetting(SETTINGS_NAME)), [host]));
  const [changed, setChanged] = useState<DocumentSettings>();
  const [saveError, setSaveError] = useState<string>();
  const settings = changed ?? stored.value ?? DEFAULT_SETTINGS;

  const latest = useLatest(settings);

  const state = useMemo<SettingsState>(
    () => ({
      settings,
      latest,
      ready: !stored.pending,
      trouble: stored.error ?? saveError,
      update(changes) {
        const next = { ...settings, ...changes };
        setChanged(next);
        // What could not be read is never overwritten; the change lasts until the pane closes.
        if (!stored.value) return;
        host.writeSetting(SETTINGS_NAME, storeSettings(next)).then(
          () => setSaveError(undefined),
          (error: unknown) => setSaveError(`The settings could not be saved with the document. ${messageOf(error)}`),
        );
      },
    }),
    [host, settings, latest, stored.pending, stored.error, stored.value, saveError],
  );
  return <SettingsContext value={state}>{children}</SettingsContext>;
}
