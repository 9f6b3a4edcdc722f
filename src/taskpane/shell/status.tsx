import type { ReactNode } from "react";
import { useActivity } from "../state/activity.js";
import { Progress } from "../ui/progress.js";
import { DocumentStatus } from "./document-status.js";
import { EndingNotice } from "./ending-notice.js";

/** The task under way; or else how the last one ended, and what the document now is. */
export function Status(): ReactNode {
  const activity = useActivity();
  if (activity?.running) {
    const { task, step, fraction, cancel } = activity;
    return <Progress title={`${task.doing}…`} step={step} fraction={fraction} onCancel={cancel} />;
  }
  // An ending that leaves the document half written makes the same offers itself.
  const isHalfWritten = activity && "restored" in activity.ending && !activity.ending.restored;
  // A long list of things to check must not push Restore and Finish out of sight.
  const isDone = activity?.ending.status === "done";
  return (
    <>
      {activity && !isDone && <EndingNotice {...activity} />}
      {!isHalfWritten && <DocumentStatus />}
      {activity && isDone && <EndingNotice {...activity} />}
    </>
  );
}
