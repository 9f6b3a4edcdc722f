import { Button, Field, Input, Switch } from "@fluentui/react-components";
import { type FormEvent, type ReactNode, useState } from "react";
import type { ScopeStackClient, StoredTemplate } from "../../scopestack/api/index.js";
import { refusalOfName } from "../../scopestack/publishing.js";
import { counted } from "../../template/words.js";
import { useTasks } from "../state/activity.js";
import { Hint, Row, Section, Stack } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { ProblemList } from "../ui/problem-list.js";
import { Failure } from "../ui/states.js";
import type { Publishing } from "./use-publishing.js";

interface PublishProps {
  client: ScopeStackClient;
  publishing: Publishing;
  existing: StoredTemplate[];
  onChanged(): void;
}

export function PublishSection({ client, publishing, existing, onChanged }: PublishProps): ReactNode {
  const { busy, start } = useTasks();
  const [typed, setTyped] = useState("");
  const [nameRefusal, setNameRefusal] = useState<string>();
  const { value: verdict, error, retry } = publishing.verdict;
  const warnings = verdict?.problems.filter(({ severity }) => severity === "warning") ?? [];
  const disabled = busy || !verdict || verdict.refusal !== undefined;

  async function publish(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (disabled) return;
    const name = typed.trim();
    const refusal = refusalOfName(name, existing);
    setNameRefusal(refusal);
    if (refusal) return;
    const task = publishing.task(name, `Published as “${name}”`, (upload) =>
      client.templates.create(name, upload).finally(onChanged),
    );
    if ((await start(task)).status === "done") setTyped("");
  }

  return (
    <Section title="Publish this document">
      {error && <Failure title="The template could not be checked" error={error} retry={retry} />}
      {verdict?.refusal && (
        <Notice intent="warning" title="It cannot be published yet">
          <div>{verdict.refusal}</div>
          {verdict.problems.length > 0 && <ProblemList problems={verdict.problems} />}
        </Notice>
      )}
      <form onSubmit={(event) => void publish(event)}>
        <Stack>
          <Field label="Name in ScopeStack" validationMessage={nameRefusal}>
            <Input
              value={typed}
              onChange={(_, { value }) => {
                setTyped(value);
                setNameRefusal(undefined);
              }}
            />
          </Field>
          <Switch
            label="Formatting for Tag Templates"
            checked={publishing.formatting}
            onChange={(_, { checked }) => publishing.setFormatting(checked)}
          />
          <Hint>
            {publishing.formatting
              ? "Every amount and date then needs .to_currency, .to_short_date or the like."
              : "Turn this on if your tags use .to_currency, .to_short_date or the like."}
          </Hint>
          {warnings.length > 0 && (
            <Notice intent="warning" title={`${counted(warnings.length, "warning")} to look at first`}>
              <ProblemList problems={warnings} />
            </Notice>
          )}
          <Row>
            <Button type="submit" appearance="primary" disabledFocusable={disabled}>
              Publish as new
            </Button>
          </Row>
        </Stack>
      </form>
    </Section>
  );
}
