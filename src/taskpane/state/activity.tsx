import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import type { Reason, WriteOptions, WriteOutcome } from "../../host/host.js";
import { messageOf } from "../../ooxml/errors.js";
import { type Problem, TemplateError } from "../../template/problem.js";
import { requiredContext } from "./context.js";
import { useDocumentReader } from "./document.js";
import { useHost } from "./host.js";
import { useNavigation } from "./navigation.js";

/** Something that changes the document. The shell shows its progress, its questions and how it ended. */
export interface Task {
  /** Such as "Generating". */
  doing: string;
  /** Such as "Template restored". Without it, a success that has no warnings passes in silence. */
  done?: string;
  /** Such as "The document was not generated". */
  failed: string;
  /** The button that agrees to what the host asks. */
  proceed?: string;
  /** Offered whenever this task does not succeed. */
  alternative?: { label: string; task: Task };
  run(options: Required<WriteOptions>): Promise<WriteOutcome & { problems?: Problem[] }>;
}

/** Thrown by a task, before anything is written, to put a question of its own. */
export class NeedsConsent extends Error {
  constructor(readonly reasons: Reason[]) {
    super(reasons[0]?.message);
  }
}

export type Ending =
  | (WriteOutcome & { problems?: Problem[] })
  /** The task threw, which it does only before anything is written. */
  | { status: "error"; message: string; problems: Problem[] };

export type Activity = { task: Task; consent: readonly string[] } & (
  { running: true; step: string; fraction?: number; cancel(): void } | { running: false; ending: Ending }
);

interface Tasks {
  busy: boolean;
  /** Resolves, and never rejects, when the task has ended and the document has been read again. */
  start(task: Task, consent?: readonly string[]): Promise<Ending>;
  dismiss(): void;
}

const [TasksContext, useTasks] = requiredContext<Tasks>("Tasks");
const [ActivityContext, useActivity] = requiredContext<Activity | null>("The activity");
export { useActivity, useTasks };

const BUSY: Ending = { status: "declined", reasons: [{ code: "busy", message: "Wait for the change under way." }] };

export function ActivityProvider({ children }: { children: ReactNode }): ReactNode {
  const reader = useDocumentReader();
  const [activity, setActivity] = useState<Activity | null>(null);
  const occupied = useRef(false);
  const busy = activity?.running ?? false;

  // Good news has been read by the time the user moves on. Anything else stays until it is dismissed.
  const place = useNavigation();
  const [lastPlace, setLastPlace] = useState(place);
  if (place !== lastPlace) {
    setLastPlace(place);
    const ending = activity?.running === false ? activity.ending : undefined;
    // The Tags view lists the template's errors itself, and needs the room.
    const isListedThere = place.tab === "tags" && !place.page && ending && blamesTemplate(ending);
    if (ending && (isPlainSuccess(ending) || isListedThere)) setActivity(null);
  }
  const host = useHost();
  useEffect(
    () =>
      host.onChange(() => setActivity((now) => (now?.running === false && blamesTemplate(now.ending) ? null : now))),
    [host],
  );

  const tasks = useMemo<Tasks>(() => {
    async function start(task: Task, consent: readonly string[] = []): Promise<Ending> {
      if (occupied.current) return BUSY;
      occupied.current = true;
      const controller = new AbortController();
      const { signal } = controller;
      const onProgress = (step: string, fraction?: number): void =>
        setActivity({ task, consent, running: true, step: signal.aborted ? "Cancelling" : step, fraction, cancel });
      function cancel(): void {
        controller.abort();
        onProgress("");
      }
      onProgress("");
      const ending = await reader
        .around(() => task.run({ consent, signal, onProgress }))
        .catch((error: unknown) => endingOf(error, signal));
      occupied.current = false;
      setActivity(!task.done && isPlainSuccess(ending) ? null : { task, consent, running: false, ending });
      return ending;
    }
    return { busy, start, dismiss: () => setActivity((now) => (now?.running ? now : null)) };
  }, [busy, reader]);

  return (
    <TasksContext value={tasks}>
      <ActivityContext value={activity}>{children}</ActivityContext>
    </TasksContext>
  );
}

function isPlainSuccess(ending: Ending): boolean {
  if (ending.status !== "done") return false;
  return ending.warnings.length === 0 && !ending.problems?.some(({ severity }) => severity !== "info");
}

function blamesTemplate(ending: Ending): boolean {
  return ending.status === "error" && ending.problems.some(({ location }) => location.paragraph !== undefined);
}

function endingOf(error: unknown, signal: AbortSignal): Ending {
  if (signal.aborted) return { status: "cancelled", reasons: [], restored: true };
  if (error instanceof NeedsConsent) return { status: "needs-consent", reasons: error.reasons };
  return { status: "error", message: messageOf(error), problems: error instanceof TemplateError ? error.problems : [] };
}
