import { Button } from "@fluentui/react-components";
import { type ReactNode, useState, useSyncExternalStore } from "react";
import type { DocumentState } from "../../host/host.js";
import { storeOf } from "../finishing/store.js";
import { finishTask, restoreTask, templateCopy, undoConversionTask } from "../generate/template-tasks.js";
import { useTasks } from "../state/activity.js";
import { useDocument } from "../state/document.js";
import { useHost } from "../state/host.js";
import { ConfirmDialog } from "../ui/confirm-dialog.js";
import { Hint } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { Failure } from "../ui/states.js";

type Made = Exclude<DocumentState, { kind: "template" }>;

/** Stays above every view while the document is something other than a plain template. */
export function DocumentStatus(): ReactNode {
  const { current, error, refresh } = useDocument();
  return (
    <>
      {error && <Failure title="The document could not be read" error={error} retry={() => void refresh()} />}
      {current && current.state.kind !== "template" && <MadeNotice state={current.state} />}
    </>
  );
}

function MadeNotice({ state }: { state: Made }): ReactNode {
  const host = useHost();
  const { start } = useTasks();
  const [finishing, setFinishing] = useState(false);
  const { kind, label, embedded, restorable } = state;
  const converted = kind === "converted";
  const copy = templateCopy(host);
  const store = storeOf(host);
  const { isUnapplied } = useSyncExternalStore(store.subscribe, store.snapshot);
  // Finishing a half-written document would only take away the way back.
  const mayFinish = kind !== "interrupted" || !restorable;
  const titles = {
    generated: `Generated from ${label}`,
    converted: "Converted from Mail Merge",
    interrupted: "The last change did not finish",
  };

  const actions = (
    <>
      {restorable && (
        <Button size="small" onClick={() => void start(converted ? undoConversionTask(host) : restoreTask(host))}>
          {converted ? "Undo the conversion" : "Restore template"}
        </Button>
      )}
      {restorable && kind === "interrupted" && (
        <Button size="small" onClick={() => void start(copy.task)}>
          {copy.label}
        </Button>
      )}
      {/* A file made in the browser holds nothing that would have to be taken out. */}
      {mayFinish && (host.kind === "word" || converted) && (
        <Button size="small" onClick={() => setFinishing(true)}>
          {converted ? "Keep…" : "Finish…"}
        </Button>
      )}
    </>
  );

  return (
    <Notice intent={kind === "interrupted" ? "warning" : "success"} title={titles[kind]} actions={actions}>
      {kind === "interrupted" && <div>The document may be only partly filled in, so do not send it.</div>}
      {kind === "generated" && isUnapplied && (
        <div>Your latest Finishing choices are not in this document. Generate again to apply them.</div>
      )}
      {embedded && kind === "generated" && (
        <Hint>The template is stored inside this file. Finish before you send it.</Hint>
      )}
      {!restorable && <Hint>The original was saved on another computer, and can only be restored there.</Hint>}
      {finishing && <FinishDialog state={state} onClose={() => setFinishing(false)} />}
    </Notice>
  );
}

function FinishDialog({ state, onClose }: { state: Made; onClose(): void }): ReactNode {
  const host = useHost();
  const { start } = useTasks();
  const copy = templateCopy(host);
  const converted = state.kind === "converted";
  const finish = (): void => {
    onClose();
    void start(finishTask(host, converted ? "Conversion kept" : "Finished: the template is no longer in this file"));
  };
  if (converted) {
    return (
      <ConfirmDialog title="Keep the conversion?" confirm="Keep" onConfirm={finish} onCancel={onClose}>
        Tagwright forgets the Mail Merge version, so the conversion can no longer be undone.
      </ConfirmDialog>
    );
  }
  const keepCopy = state.restorable && <Button onClick={() => void start(copy.task)}>{copy.label}</Button>;
  return (
    <ConfirmDialog
      title="Finish this document?"
      confirm="Finish"
      actions={keepCopy}
      onConfirm={finish}
      onCancel={onClose}
    >
      This takes the saved template and Tagwright’s settings out of this file, so that your client cannot see them. The
      template can then no longer be restored from it. If this is your only copy, keep another first.
    </ConfirmDialog>
  );
}
