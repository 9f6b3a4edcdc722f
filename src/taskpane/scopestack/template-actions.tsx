import { Button } from "@fluentui/react-components";
import { type ReactNode, use, useState } from "react";
import type { ScopeStackClient, StoredTemplate } from "../../scopestack/api/index.js";
import { keptNameFor } from "../../scopestack/publishing.js";
import { DONE } from "../generate/template-tasks.js";
import { useTasks } from "../state/activity.js";
import { useData } from "../state/data.js";
import { useHost } from "../state/host.js";
import { OpenFileContext } from "../state/open-file.js";
import { ConfirmDialog } from "../ui/confirm-dialog.js";
import { Hint, Row, Stack } from "../ui/layout.js";
import { ComparisonReport } from "./comparison-report.js";
import { useComparison } from "./use-comparison.js";
import type { Publishing } from "./use-publishing.js";

interface ActionsProps {
  client: ScopeStackClient;
  template: StoredTemplate;
  publishing: Publishing;
  onChanged(): void;
}

export function TemplateActions({ client, template, publishing, onChanged }: ActionsProps): ReactNode {
  const host = useHost();
  const openInBrowser = use(OpenFileContext);
  const { busy, start } = useTasks();
  const { choice } = useData();
  const [asking, setAsking] = useState<"replace" | "compare">();
  const comparison = useComparison(client, template);
  const { name, fileName } = template;
  const project = choice.kind === "scopestack" ? choice : undefined;
  const verdict = publishing.verdict.value;
  const close = (): void => setAsking(undefined);

  if (/\.(xls|ppt)\w?$/i.test(fileName))
    return <Hint>{fileName} is not a Word file, so Tagwright cannot work on it.</Hint>;

  function open(): void {
    void start({
      doing: "Opening",
      done: openInBrowser ? undefined : `“${name}” has been opened as a new document`,
      failed: `“${name}” was not opened`,
      async run({ signal }) {
        const file = await client.templates.download(template, signal);
        if (openInBrowser) openInBrowser(new File([new Uint8Array(file)], fileName));
        else await host.openAsNew(file, fileName);
        return DONE;
      },
    });
  }

  function replace(): void {
    close();
    comparison.clear();
    const keptName = keptNameFor(name, new Date());
    const done = `Replaced. The old file is kept as “${keptName}”`;
    void start(
      publishing.task(name, done, (upload) => client.templates.replace(template, upload, keptName).finally(onChanged)),
    );
  }

  return (
    <Stack>
      <Row>
        <Button size="small" disabledFocusable={busy} onClick={open}>
          {openInBrowser ? "Open here" : "Open in Word"}
        </Button>
        <Button
          size="small"
          disabledFocusable={busy || !verdict || verdict.refusal !== undefined}
          onClick={() => setAsking("replace")}
        >
          Replace…
        </Button>
        {template.kind === "tags" && (
          <Button size="small" disabledFocusable={busy || !project} onClick={() => setAsking("compare")}>
            Compare with ScopeStack…
          </Button>
        )}
      </Row>
      {verdict?.refusal && <Hint>This document cannot replace it yet. {verdict.refusal}</Hint>}
      {template.kind !== "tags" && (
        <Hint>To turn it into a tag template, open it and choose Convert from Mail Merge.</Hint>
      )}
      {template.kind === "tags" && !project && <Hint>To compare, first choose a ScopeStack project as the data.</Hint>}
      <ComparisonReport comparison={comparison} />

      {asking === "replace" && (
        <ConfirmDialog title={`Replace “${name}”?`} confirm="Replace" onConfirm={replace} onCancel={close}>
          Everyone in your account who uses it will get this document instead, with formatting{" "}
          {publishing.formatting ? "on" : "off"}. The old file is kept in the library as an inactive template.
        </ConfirmDialog>
      )}
      {asking === "compare" && project && (
        <ConfirmDialog
          title="Compare with ScopeStack?"
          confirm="Generate and compare"
          onConfirm={() => {
            close();
            comparison.start(project);
          }}
          onCancel={close}
        >
          ScopeStack will generate the stored “{name}” for {project.name}. That document stays in the project, and may
          take the place of one generated earlier from this template.
        </ConfirmDialog>
      )}
    </Stack>
  );
}
