import { Button, Spinner } from "@fluentui/react-components";
import { SearchRegular } from "@fluentui/react-icons";
import { type ReactNode, useCallback, useState } from "react";
import type { Page, Project, ScopeStackClient } from "../../scopestack/api/index.js";
import { pause } from "../../scopestack/api/waiting.js";
import { counted } from "../../template/words.js";
import { useAsync } from "../state/use-async.js";
import { Hint, ScreenReaderOnly } from "../ui/layout.js";
import { Empty, Failure, Loading } from "../ui/states.js";
import { ItemList } from "./item-list.js";
import { findProjects, withoutRepeats } from "./project-search.js";
import { useAttempt } from "./use-attempt.js";

const TYPING_PAUSE_MS = 250;

interface ResultsProps {
  client: ScopeStackClient;
  text: string;
  row(project: Project, takesFocus: boolean): ReactNode;
}

/** Give it `text` as its key: a new search then starts afresh, and cancels this one. */
export function ProjectResults({ client, text, row }: ResultsProps): ReactNode {
  const first = useAsync(
    useCallback(
      async (signal: AbortSignal) => {
        if (text) await pause(TYPING_PAUSE_MS, signal);
        return findProjects(client, text, 1, signal);
      },
      [client, text],
    ),
  );
  const [later, setLater] = useState<Page<Project>[]>([]);
  const more = useAttempt<void>();

  if (first.error) return <Failure title="The search did not work" error={first.error} retry={first.retry} />;
  if (!first.value) return <Loading label="Searching…" />;

  const pages = [first.value, ...later];
  const projects = withoutRepeats(pages.flatMap(({ items }) => items));
  const firstAdded = later.at(-1)?.items[0]?.id;
  const showMore = (): void =>
    more.start(undefined, async (signal) =>
      setLater([...later, await findProjects(client, text, pages.length + 1, signal)]),
    );

  if (projects.length === 0) {
    return (
      <div role="status">
        <Empty icon={<SearchRegular />} title={text ? "No project matches" : "This account has no projects yet"}>
          {text && "Try fewer words, or paste the project’s link from ScopeStack."}
        </Empty>
      </div>
    );
  }
  return (
    <>
      <div role="status">
        {text ? (
          <ScreenReaderOnly>{counted(projects.length, "project")} shown</ScreenReaderOnly>
        ) : (
          <Hint>Newest first</Hint>
        )}
      </div>
      <ItemList label="Projects">{projects.map((project) => row(project, project.id === firstAdded))}</ItemList>
      {more.error && <Failure title="No more could be loaded" error={more.error} />}
      {pages.at(-1)?.hasMore && (
        <Button
          disabledFocusable={more.pending}
          icon={more.pending ? <Spinner size="extra-tiny" /> : undefined}
          onClick={showMore}
        >
          Show more projects
        </Button>
      )}
    </>
  );
}
