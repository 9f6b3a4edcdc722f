import type { ReactNode } from "react";
import type { DocumentHost } from "../../host/host.js";
import { ActivityProvider } from "../state/activity.js";
import { DocumentProvider } from "../state/document.js";
import { HostContext } from "../state/host.js";
import { InspectionProvider } from "../state/inspection.js";
import { SettingsProvider } from "../state/settings.js";

/** All the state that belongs to one document. */
export function DocumentScope({ host, children }: { host: DocumentHost; children: ReactNode }): ReactNode {
  return (
    <HostContext value={host}>
      <DocumentProvider>
        <SettingsProvider>
          <InspectionProvider>
            <ActivityProvider>{children}</ActivityProvider>
          </InspectionProvider>
        </SettingsProvider>
      </DocumentProvider>
    </HostContext>
  );
}
