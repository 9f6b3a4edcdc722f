import { type ReactNode, useMemo } from "react";
import { callEngine, type ResultOf } from "../engine/index.js";
import { requiredContext } from "./context.js";
import { useData } from "./data.js";
import { useDocument } from "./document.js";
import { inspectOptionsOf } from "./engine-options.js";
import { useHost } from "./host.js";
import { useSettings } from "./settings.js";
import { type Async, useAsync } from "./use-async.js";

/** What `inspect` says, with the bytes that its locations refer to. */
export type TemplateInspection = ResultOf<"inspect"> & { template: Uint8Array };

const [InspectionContext, useInspection] = requiredContext<Async<TemplateInspection>>("The inspection");
export { useInspection };

/** Inspects the template again whenever the document, the data or the settings change. */
export function InspectionProvider({ children }: { children: ReactNode }): ReactNode {
  const host = useHost();
  const { current } = useDocument();
  const { source, pending } = useData();
  const { settings, ready } = useSettings();

  const load = useMemo(() => {
    if (!current || pending || !ready) return undefined;
    const { state, bytes } = current;
    const isTemplate = state.kind === "template" || state.kind === "converted" || !state.restorable;
    return async (signal: AbortSignal) => {
      const template = isTemplate ? bytes : await host.readTemplate();
      const options = { ...inspectOptionsOf(settings), data: source?.data };
      return { ...(await callEngine("inspect", { template, options }, { signal })), template };
    };
  }, [host, current, source, pending, settings, ready]);

  return <InspectionContext value={useAsync(load)}>{children}</InspectionContext>;
}
