import { Button } from "@fluentui/react-components";
import { type ReactNode, useEffect, useState } from "react";
import { messageOf } from "../../ooxml/errors.js";
import { DocumentScope } from "../shell/document-scope.js";
import { OpenFileContext } from "../state/open-file.js";
import { useAsync } from "../state/use-async.js";
import { ConfirmDialog } from "../ui/confirm-dialog.js";
import { FileButton } from "../ui/file-button.js";
import { Row, View } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { Failure, Loading } from "../ui/states.js";
import { DropZone } from "./drop-zone.js";
import { OpenFile } from "./open-file.js";
import { WORD_FILES } from "./toolbar.js";
import { Workspace } from "./workspace.js";

/** Tagwright without Word: the pane beside the pages of a file. */
export function BrowserMode(): ReactNode {
  const sample = useAsync(OpenFile.sample);
  const [chosen, setChosen] = useState<OpenFile>();
  const [waiting, setWaiting] = useState<OpenFile>();
  const [refused, setRefused] = useState<{ name: string; reason: string }>();
  const file = chosen ?? sample.value;

  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => {
      if (file?.hasUnsavedEdits()) event.preventDefault();
    };
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [file]);

  function switchTo(next: OpenFile): void {
    setChosen(next);
    setWaiting(undefined);
  }

  function open(picked: File): void {
    setRefused(undefined);
    OpenFile.from(picked).then(
      (next) => (file?.hasUnsavedEdits() ? setWaiting(next) : switchTo(next)),
      (error: unknown) => setRefused({ name: picked.name, reason: messageOf(error) }),
    );
  }

  const refusal = refused && (
    <Notice intent="error" title={`${refused.name} could not be opened`} onDismiss={() => setRefused(undefined)}>
      {refused.reason}
    </Notice>
  );

  return (
    <DropZone onDrop={open}>
      {file && (
        <DocumentScope key={file.id} host={file.host}>
          <OpenFileContext value={open}>
            <Workspace file={file} onOpen={open} notice={refusal} />
          </OpenFileContext>
        </DocumentScope>
      )}
      {!file && !sample.error && <Loading label="Opening the sample…" />}
      {!file && sample.error && (
        <View>
          <Failure title="There is no document open" error={sample.error} retry={sample.retry} />
          {refusal}
          <Row>
            <FileButton accept={WORD_FILES} onFile={open}>
              Open a template
            </FileButton>
          </Row>
        </View>
      )}
      {file && waiting && (
        <ConfirmDialog
          title="Download your changes first?"
          confirm="Download, then open"
          onConfirm={() => {
            file.downloadTemplate();
            switchTo(waiting);
          }}
          actions={<Button onClick={() => switchTo(waiting)}>Discard changes</Button>}
          onCancel={() => setWaiting(undefined)}
        >
          Your changes to {file.name} exist only in this window. Opening {waiting.name} replaces them.
        </ConfirmDialog>
      )}
    </DropZone>
  );
}
