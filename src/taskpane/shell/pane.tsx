import { makeStyles, tokens } from "@fluentui/react-components";
import { DocumentCheckmarkRegular } from "@fluentui/react-icons";
import { type ReactNode, Suspense } from "react";
import { useDocument } from "../state/document.js";
import { useNavigation } from "../state/navigation.js";
import { Empty, Loading } from "../ui/states.js";
import { ActivityStatus } from "./activity-status.js";
import { DataBar } from "./data-bar.js";
import { DocumentStatus } from "./document-status.js";
import { ErrorBoundary } from "./error-boundary.js";
import { PageHeader, TabHeader } from "./header.js";
import { Suggestions } from "./suggestions.js";
import { views } from "./views.js";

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
    overflowY: "auto",
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalM} 0`,
    ":empty": { padding: 0 },
  },
  view: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0, overflowY: "auto" },
});

export function Pane(): ReactNode {
  const styles = useStyles();
  const { tab, page } = useNavigation();
  const state = useDocument().current?.state.kind;
  const name = page ?? tab;
  const { title, Content } = views[name];
  const needsTemplate = (name === "tags" || name === "insert") && (state === "generated" || state === "interrupted");

  return (
    <main className={styles.pane} aria-label="Tagwright">
      {page ? <PageHeader title={title} /> : <TabHeader />}
      {(!page || page === "preview") && <DataBar />}
      <div className={styles.notices} aria-live="polite">
        <ActivityStatus />
        <DocumentStatus />
        {!page && !needsTemplate && <Suggestions />}
      </div>
      <div
        key={name}
        className={styles.view}
        role={page ? undefined : "tabpanel"}
        aria-label={page ? undefined : title}
      >
        <ErrorBoundary>
          <Suspense fallback={<Loading label="Loading…" />}>
            {needsTemplate ? (
              <Empty icon={<DocumentCheckmarkRegular />} title="The tags have been filled in">
                Restore the template to see its tags or to add more.
              </Empty>
            ) : (
              <Content />
            )}
          </Suspense>
        </ErrorBoundary>
      </div>
    </main>
  );
}
