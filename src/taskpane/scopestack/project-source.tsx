import { Button, Field, Input, Link, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { ArrowClockwise16Regular, Checkmark20Regular, Search20Regular } from "@fluentui/react-icons";
import { type ReactNode, useState } from "react";
import { mergeDataPageUrl } from "../../scopestack/api/assumptions.js";
import { useAsync } from "../state/use-async.js";
import { Hint, Row, Stack } from "../ui/layout.js";
import { Failure } from "../ui/states.js";
import { Connected, type SignedIn } from "./connected.js";
import { connection } from "./connection.js";
import { deployment } from "./deployment.js";
import { Item, ItemList } from "./item-list.js";
import { ProjectResults } from "./project-results.js";
import type { ProjectName } from "./recent-projects.js";
import { useAttempt } from "./use-attempt.js";

interface ProjectSourceProps {
  current: ProjectName | undefined;
  onData(project: ProjectName, data: object): void;
  onSignOut(): void;
}

const useStyles = makeStyles({
  // The list scrolls by itself, so that the other sources of data stay within reach below it.
  results: { display: "grid", gap: tokens.spacingVerticalS, maxHeight: "max(240px, 45vh)", overflowY: "auto" },
});

export function ProjectSource({ onSignOut, ...props }: ProjectSourceProps): ReactNode {
  return (
    <Connected purpose="use your own projects" onSignOut={onSignOut}>
      {(signedIn) => <ProjectPicker {...signedIn} {...props} />}
    </Connected>
  );
}

function detailOf({ id, clientName }: ProjectName): string {
  return [clientName, `#${id}`].filter(Boolean).join(" · ");
}

function ProjectPicker({
  client,
  account,
  current,
  onData,
}: SignedIn & Omit<ProjectSourceProps, "onSignOut">): ReactNode {
  const styles = useStyles();
  const [typed, setTyped] = useState("");
  const { subject, pending, error, start } = useAttempt<ProjectName>();
  const appUrl = useAsync(deployment).value?.appUrl;
  const text = typed.trim();
  const recent = text ? [] : connection().recent.of(account);

  function load(project: ProjectName): void {
    start(project, async (signal) => {
      const data = await client.projects.mergeData(project.id, signal);
      connection().recent.add(account, project);
      onData(project, data);
    });
  }

  function row(project: ProjectName, takesFocus = false): ReactNode {
    const isCurrent = project.id === current?.id;
    const isLoading = pending && project.id === subject?.id;
    return (
      <Item
        key={project.id}
        name={project.name}
        detail={isLoading ? "Loading its data…" : detailOf(project)}
        icon={isLoading ? <Spinner size="extra-tiny" aria-hidden /> : isCurrent ? <Checkmark20Regular /> : undefined}
        aria-current={isCurrent}
        autoFocus={takesFocus}
        onClick={() => load(project)}
      />
    );
  }

  return (
    <Stack>
      {current && (
        <>
          <Hint>In use: {current.name}</Hint>
          <Row>
            <Button
              size="small"
              icon={<ArrowClockwise16Regular />}
              disabledFocusable={pending}
              onClick={() => load(current)}
            >
              Refresh
            </Button>
            {appUrl && (
              <Link href={mergeDataPageUrl(appUrl, current.id)} target="_blank" rel="noreferrer">
                See its data in ScopeStack
              </Link>
            )}
          </Row>
        </>
      )}
      <Field label="Find a project">
        <Input
          type="search"
          placeholder="Project, client, number or link"
          contentBefore={<Search20Regular />}
          value={typed}
          onChange={(_, { value }) => setTyped(value)}
        />
      </Field>
      {error && subject && (
        <Failure title={`${subject.name} could not be loaded`} error={error} retry={() => load(subject)} />
      )}
      <div key={text} className={styles.results}>
        {recent.length > 0 && (
          <>
            <Hint>Used lately</Hint>
            <ItemList label="Used lately">{recent.map((project) => row(project))}</ItemList>
          </>
        )}
        <ProjectResults client={client} text={text} row={row} />
      </div>
    </Stack>
  );
}
