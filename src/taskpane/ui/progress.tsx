import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Hint } from "./layout.js";

const useStyles = makeStyles({
  progress: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalMNudge,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  title: { fontWeight: tokens.fontWeightSemibold },
  bar: { gridColumn: "1 / -1" },
});

interface ProgressProps {
  title: string;
  step: string;
  /** From 0 to 1; undefined while it is not known. */
  fraction: number | undefined;
  onCancel(): void;
}

export function Progress({ title, step, fraction, onCancel }: ProgressProps): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.progress}>
      <div role="status">
        <div className={styles.title}>{title}</div>
        <Hint>{step || "Starting"}</Hint>
      </div>
      <Button size="small" onClick={onCancel}>
        Cancel
      </Button>
      <ProgressBar className={styles.bar} thickness="large" value={fraction} aria-label={title} />
    </div>
  );
}
