import { makeStyles, tokens } from "@fluentui/react-components";
import { DocumentCheckmarkRegular } from "@fluentui/react-icons";
import { type ReactNode, useEffect, useRef } from "react";
import { useActivity } from "../state/activity.js";
import { useDocument } from "../state/document.js";
import { useNavigation } from "../state/navigation.js";
import { onDemand } from "../ui/on-demand.js";
import { Empty } from "../ui/states.js";
import { DataBar } from "./data-bar.js";
import { ErrorBoundary } from "./error-boundary.js";
import { PageHeader, TabHeader } from "./header.js";
import { Suggestions } from "./suggestions.js";
import { views } from "./views.js";

const Status = onDemand(async () => (await import("./status.js")).Status);

const useStyles = makeStyles({
  pane: {
    display: "flex",
    flexDirection: "column",
    height: "100%",
    minWidth: 0,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  notices: {
    display: "grid",
    gap: tokens.spacingVerticalS,
    flexShrink: 0,
    maxHeight: "55%",
    outlineStyle: "none",
    overflowY: "auto",
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalM} 0`,
    ":not(:has(> div))": { padding: 0 },
  },
  view: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0, overflowY: "auto" },
});

export function Pane(): ReactNode {
  const styles = useStyles();
  const { tab, page } = useNavigation();
  const { current, error } = useDocument();
  const activity = useActivity();
  const state = current?.state.kind ?? "template";
  const name = page ?? tab;
  const { title, Content } = views[name];
  const needsTemplate = (name === "tags" || name === "insert") && (state === "generated" || state === "interrupted");

  // The button that starts a task often goes away with it, and would take the keyboard's place in the pane along.
  const busy = activity?.running;
  const notices = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!busy) return;
    const keepFocus = (): void => {
      if (document.hasFocus() && document.activeElement === document.body) notices.current?.focus();
    };
    keepFocus();
    return keepFocus;
  }, [busy]);

  return (
    <main className={styles.pane} aria-label="Tagwright">
      {page ? <PageHeader title={title} /> : <TabHeader />}
      {(!page || page === "preview") && <DataBar />}
      <div ref={notices} className={styles.notices} aria-live="polite" tabIndex={-1}>
        <ErrorBoundary>{(activity || error || state !== "template") && <Status />}</ErrorBoundary>
        {!page && !needsTemplate && <Suggestions />}
      </div>
      <div
        key={name}
        className={styles.view}
        role={page ? undefined : "tabpanel"}
        aria-label={page ? undefined : title}
      >
        <ErrorBoundary>
          {needsTemplate ? (
            <Empty icon={<DocumentCheckmarkRegular />} title="The tags have been filled in">
              Restore the template to see its tags or to add more.
            </Empty>
          ) : (
            <Content />
          )}
        </ErrorBoundary>
      </div>
    </main>
  );
}
