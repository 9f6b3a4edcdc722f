import type { ReactNode } from "react";
import { useActivity } from "../state/activity.js";
import { Progress } from "../ui/progress.js";
import { EndingNotice } from "./ending-notice.js";

export function ActivityStatus(): ReactNode {
  const activity = useActivity();
  if (!activity) return null;
  if (!activity.running) return <EndingNotice {...activity} />;
  const { task, step, fraction, cancel } = activity;
  return <Progress title={`${task.doing}…`} step={step} fraction={fraction} onCancel={cancel} />;
}
