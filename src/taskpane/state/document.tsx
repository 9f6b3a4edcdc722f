import { type ReactNode, useEffect, useMemo, useSyncExternalStore } from "react";
import { requiredContext } from "./context.js";
import { DocumentReader, type Reading } from "./document-reader.js";
import { useHost } from "./host.js";

const [ReaderContext, useDocumentReader] = requiredContext<DocumentReader>("The document");
export { useDocumentReader };

export function DocumentProvider({ children }: { children: ReactNode }): ReactNode {
  const host = useHost();
  const reader = useMemo(() => new DocumentReader(host), [host]);
  useEffect(() => {
    void reader.refresh();
    return host.onChange(() => void reader.refresh());
  }, [host, reader]);
  return <ReaderContext value={reader}>{children}</ReaderContext>;
}

/** The open document. It follows edits by itself; `refresh` is for the events that Word loses. */
export function useDocument(): Reading & { refresh(): Promise<void> } {
  const reader = useDocumentReader();
  return { ...useSyncExternalStore(reader.subscribe, reader.snapshot), refresh: reader.refresh };
}

/** Whether the template's tags stand in the open document, where they can be selected and changed. */
export function useIsTemplate(): boolean {
  const kind = useDocument().current?.state.kind;
  return kind === "template" || kind === "converted";
}
