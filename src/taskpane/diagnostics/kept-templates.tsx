import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { forgetKept, type KeptTemplate, listKept } from "../../host/template-store.js";
import { useTasks } from "../state/activity.js";
import { useHost } from "../state/host.js";
import { useAsync } from "../state/use-async.js";
import { ConfirmDialog } from "../ui/confirm-dialog.js";
import { Hint, Row, Section, Stack } from "../ui/layout.js";

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalL, margin: 0, padding: 0, listStyleType: "none" },
  name: { overflowWrap: "anywhere" },
});

const nameOf = (template: KeptTemplate): string => template.fileName || "Unsaved document";
const timeOf = (template: KeptTemplate): string =>
  new Date(template.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** The way back to a template whose document has been finished, overwritten or lost. */
export function KeptTemplates(): ReactNode {
  const styles = useStyles();
  const host = useHost();
  const { busy, start } = useTasks();
  const kept = useAsync(listKept);
  const [doomed, setDoomed] = useState<KeptTemplate>();

  const perform = (doing: string, failed: string, action: () => Promise<void>): Promise<unknown> =>
    start({ doing, failed, run: () => action().then(() => ({ status: "done", warnings: [] })) });
  const open = (template: KeptTemplate): void =>
    void perform("Opening", "The template was not opened", () => host.openAsNew(template.docx, nameOf(template)));
  const forget = (template: KeptTemplate): void => {
    setDoomed(undefined);
    void perform("Deleting", "The template was not deleted", () => forgetKept(template.id)).then(kept.retry);
  };

  return (
    <Section title="Templates kept on this computer">
      <Hint>
        {kept.error
          ? "This browser does not let Tagwright keep templates, so they are kept only inside their documents."
          : "Before Tagwright rewrites a document, it keeps a copy here."}
        {kept.value?.length === 0 && " There are none yet."}
      </Hint>
      <ul className={styles.list}>
        {kept.value?.map((template) => (
          <li key={template.id} aria-label={`${nameOf(template)}, ${timeOf(template)}`}>
            <Stack>
              <div className={styles.name}>
                {nameOf(template)}
                <Hint>{[timeOf(template), template.label].filter(Boolean).join(" · ")}</Hint>
              </div>
              <Row>
                <Button size="small" disabled={busy} onClick={() => open(template)}>
                  Open a copy
                </Button>
                <Button size="small" appearance="subtle" disabled={busy} onClick={() => setDoomed(template)}>
                  Delete
                </Button>
              </Row>
            </Stack>
          </li>
        ))}
      </ul>
      {doomed && (
        <ConfirmDialog
          title="Delete this template?"
          confirm="Delete"
          onConfirm={() => forget(doomed)}
          onCancel={() => setDoomed(undefined)}
        >
          This may be the only copy of the template of {nameOf(doomed)}. It cannot be brought back.
        </ConfirmDialog>
      )}
    </Section>
  );
}
