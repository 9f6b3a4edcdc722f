import { Button, makeStyles, tokens } from "@fluentui/react-components";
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
  // The browser's own bar: Fluent's brings an animation library into the first load.
  bar: { gridColumn: "1 / -1", width: "100%", height: "12px", accentColor: tokens.colorCompoundBrandBackground },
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
      <progress className={styles.bar} value={fraction} aria-label={title} />
    </div>
  );
}
