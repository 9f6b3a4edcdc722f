import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useCallback, useState } from "react";
import { isCursor } from "../../host/file/selection.js";
import { messageOf } from "../../ooxml/errors.js";
import { PreviewSlot } from "../pages/preview-slot.js";
import { ErrorBoundary } from "../shell/error-boundary.js";
import { onDemand } from "../ui/on-demand.js";
import { Pane } from "../shell/pane.js";
import { useIsTemplate } from "../state/document.js";
import { Notice } from "../ui/notice.js";
import type { OpenFile } from "./open-file.js";
import { Toolbar } from "./toolbar.js";

const PageEditor = onDemand(async () => (await import("./page-editor.js")).PageEditor);

const NO_TYPING = "Here you can insert tags and delete selected text. To type, download the file and open it in Word.";
const EDGE = `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`;
const NARROW = "@media (max-width: 719px)";

const useStyles = makeStyles({
  workspace: {
    display: "grid",
    height: "100%",
    gridTemplateAreas: '"toolbar toolbar" "pages pane"',
    gridTemplateRows: "auto minmax(0, 1fr)",
    gridTemplateColumns: "minmax(0, 1fr) clamp(320px, 32vw, 420px)",
    [NARROW]: {
      overflowY: "auto",
      gridTemplateAreas: '"toolbar" "pages" "pane"',
      gridTemplateRows: "auto 35vh minmax(480px, 1fr)",
      gridTemplateColumns: "minmax(0, 1fr)",
    },
  },
  pages: {
    gridArea: "pages",
    display: "flex",
    flexDirection: "column",
    backgroundColor: tokens.colorNeutralBackground4,
  },
  // A preview comes after the document's own pages, and takes their place.
  document: { ":has(+ :not(:empty))": { display: "none" } },
  preview: { ":empty": { display: "none" } },
  notices: {
    gridArea: "pages",
    placeSelf: "start center",
    zIndex: 2,
    width: "min(480px, 90%)",
    marginTop: tokens.spacingVerticalM,
    borderRadius: tokens.borderRadiusLarge,
    boxShadow: tokens.shadow16,
  },
  pane: { gridArea: "pane", borderLeft: EDGE, [NARROW]: { borderLeftStyle: "none", borderTop: EDGE } },
});

interface WorkspaceProps {
  file: OpenFile;
  onOpen(file: File): void;
  notice: ReactNode;
}

export function Workspace({ file, onOpen, notice }: WorkspaceProps): ReactNode {
  const styles = useStyles();
  const { host } = file;
  const isTemplate = useIsTemplate();
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const [advice, setAdvice] = useState<string>();

  const onInput = useCallback(
    (kind: "delete" | "other") => {
      if (kind !== "delete" || !isTemplate || isCursor(host.snapshot().selection)) return setAdvice(NO_TYPING);
      setAdvice(undefined);
      host.insert({ kind: "text", text: "" }).catch((error: unknown) => setAdvice(messageOf(error)));
    },
    [host, isTemplate],
  );

  return (
    <div className={styles.workspace}>
      <Toolbar file={file} onOpen={onOpen} />
      <div className={mergeClasses(styles.pages, styles.document)}>
        <ErrorBoundary>
          <PageEditor host={host} onInput={onInput} />
        </ErrorBoundary>
      </div>
      <div ref={setSlot} className={mergeClasses(styles.pages, styles.preview)} />
      {(notice || advice) && (
        <aside className={styles.notices} aria-label="Message">
          {notice || (
            <Notice intent="info" onDismiss={() => setAdvice(undefined)}>
              {advice}
            </Notice>
          )}
        </aside>
      )}
      <div className={styles.pane}>
        <PreviewSlot value={slot}>
          <ErrorBoundary>
            <Pane />
          </ErrorBoundary>
        </PreviewSlot>
      </div>
    </div>
  );
}
