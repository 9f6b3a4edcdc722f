import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Reason } from "../../host/host.js";
import { isError } from "../../template/problem.js";
import { counted } from "../../template/words.js";
import { restoreTask } from "../generate/template-tasks.js";
import { type Ending, type Task, useTasks } from "../state/activity.js";
import { useDocument } from "../state/document.js";
import { useHost } from "../state/host.js";
import { ConfirmDialog } from "../ui/confirm-dialog.js";
import { Stack } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { ProblemList } from "../ui/problem-list.js";

const UNCHANGED = "The document has not been changed.";

function Reasons({ reasons }: { reasons: readonly Reason[] }): ReactNode {
  return reasons.map(({ message }, index) => <div key={index}>{message}</div>);
}

interface EndingProps {
  task: Task;
  consent: readonly string[];
  ending: Ending;
}

/** How a task ended, and what the user can do next. */
export function EndingNotice({ task, consent, ending }: EndingProps): ReactNode {
  const host = useHost();
  const { start, dismiss } = useTasks();
  const state = useDocument().current?.state;
  const agreed = ending.status === "needs-consent" ? [...consent, ...ending.reasons.map(({ code }) => code)] : [];
  const action = (label: string, next: Task, size: "small" | "medium" = "small"): ReactNode => (
    <Button size={size} onClick={() => void start(next, agreed)}>
      {label}
    </Button>
  );
  const alternative = (size?: "medium"): ReactNode =>
    task.alternative && action(task.alternative.label, task.alternative.task, size);

  switch (ending.status) {
    case "done": {
      const problems = ending.problems?.filter(({ severity }) => severity !== "info") ?? [];
      const count = problems.length + ending.warnings.length;
      const title = `${task.done ?? "Done"}${count > 0 ? `, with ${counted(count, "thing")} to check` : ""}`;
      return (
        <Notice intent={count > 0 ? "warning" : "success"} title={title} onDismiss={dismiss}>
          <Reasons reasons={ending.warnings} />
          {problems.length > 0 && <ProblemList problems={problems} />}
        </Notice>
      );
    }
    case "needs-consent":
      return (
        <ConfirmDialog
          title="Before you go on"
          confirm={task.proceed ?? "Continue"}
          actions={alternative("medium")}
          onConfirm={() => void start(task, agreed)}
          onCancel={dismiss}
        >
          <Stack>
            <Reasons reasons={ending.reasons} />
          </Stack>
        </ConfirmDialog>
      );
    case "declined":
      return (
        <Notice intent="warning" title={task.failed} actions={alternative()} onDismiss={dismiss}>
          <Reasons reasons={ending.reasons} />
          <div>{UNCHANGED}</div>
        </Notice>
      );
    case "error": {
      const errors = ending.problems.filter(isError);
      return errors.length > 0 ? (
        <Notice intent="error" title={task.failed} onDismiss={dismiss}>
          <div>
            Put {errors.length === 1 ? "this" : `these ${errors.length}`} right first. {UNCHANGED}
          </div>
          <ProblemList problems={errors} />
        </Notice>
      ) : (
        <Notice
          intent="error"
          title={task.failed}
          onDismiss={dismiss}
          actions={
            <>
              {action("Try again", task)}
              {alternative()}
            </>
          }
        >
          {ending.message}
        </Notice>
      );
    }
    case "cancelled":
    case "failed": {
      const title = ending.status === "cancelled" ? "Cancelled" : task.failed;
      if (ending.restored) {
        const failed = ending.status === "failed";
        return (
          <Notice
            intent={failed ? "error" : "info"}
            title={title}
            actions={failed && alternative()}
            onDismiss={dismiss}
          >
            <Reasons reasons={ending.reasons} />
            <div>The document is as it was before.</div>
          </Notice>
        );
      }
      const actions = (
        <>
          {state?.kind !== "template" && action("Restore template", restoreTask(host))}
          {alternative()}
          <Button size="small" onClick={dismiss}>
            Leave it as it is
          </Button>
        </>
      );
      return (
        <Notice intent="error" title={title} actions={actions}>
          <Reasons reasons={ending.reasons} />
          <div>Part of the document has been changed, so do not send it. What would you like to do?</div>
        </Notice>
      );
    }
  }
}
