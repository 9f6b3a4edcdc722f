import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowDownload20Regular, ArrowUndo20Regular, FolderOpen20Regular } from "@fluentui/react-icons";
import { type ReactNode, useSyncExternalStore } from "react";
import { useTasks } from "../state/activity.js";
import { FileButton } from "../ui/file-button.js";
import { Hint, Row } from "../ui/layout.js";
import type { OpenFile } from "./open-file.js";

export const WORD_FILES = ".docx,.dotx,.docm,.dotm";

const useStyles = makeStyles({
  toolbar: {
    gridArea: "toolbar",
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  file: { flexGrow: 1, flexBasis: "200px", minWidth: 0 },
  name: { fontWeight: tokens.fontWeightSemibold, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

export function Toolbar({ file, onOpen }: { file: OpenFile; onOpen(file: File): void }): ReactNode {
  const styles = useStyles();
  const { busy, dismiss } = useTasks();
  const { canUndo, saved } = useSyncExternalStore(file.subscribe, file.host.snapshot);
  const unsaved = useSyncExternalStore(file.subscribe, file.hasUnsavedEdits);
  const generated = saved?.kind === "generated";
  const status = generated ? "Generated document" : "Template";

  return (
    <header className={styles.toolbar}>
      <img src="assets/icons/icon-64.png" width={32} height={32} alt="Tagwright" />
      <div className={styles.file}>
        <div className={styles.name}>{file.name}</div>
        <Hint>{unsaved ? `${status} · the template has changes that are not downloaded` : status}</Hint>
      </div>
      <Row>
        <Button
          appearance="subtle"
          icon={<ArrowUndo20Regular />}
          aria-label="Undo"
          title="Undo"
          disabledFocusable={!canUndo || busy}
          onClick={() => {
            dismiss();
            file.host.undo();
          }}
        />
        <FileButton icon={<FolderOpen20Regular />} accept={WORD_FILES} disabledFocusable={busy} onFile={onOpen}>
          Open
        </FileButton>
        {generated && unsaved && <Button onClick={() => file.downloadTemplate()}>Download template</Button>}
        <Button
          appearance={generated || unsaved ? "primary" : "secondary"}
          icon={<ArrowDownload20Regular />}
          disabledFocusable={busy}
          onClick={() => void file.downloadDocument()}
        >
          Download
        </Button>
      </Row>
    </header>
  );
}
