import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Choice } from "../data/source.js";
import { useTasks } from "../state/activity.js";
import { useData } from "../state/data.js";
import { useNavigation } from "../state/navigation.js";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    flexShrink: 0,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    backgroundColor: tokens.colorNeutralBackground2,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  words: { flexGrow: 1, minWidth: 0, "> *": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" } },
  name: { fontWeight: tokens.fontWeightSemibold },
  origin: {
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  change: { flexShrink: 0 },
});

function originOf(choice: Choice): string {
  if (choice.kind === "sample") return "Sample project, with made-up figures";
  if (choice.kind === "file") return "Data from a file";
  return choice.clientName ? `ScopeStack project for ${choice.clientName}` : "ScopeStack project";
}

/** Always says whose numbers are in use. */
export function DataBar(): ReactNode {
  const styles = useStyles();
  const { choice, source, pending } = useData();
  const { show } = useNavigation();
  const { busy } = useTasks();
  const name = source?.name ?? (choice.kind === "sample" ? "Sample project" : choice.name);
  return (
    <div className={styles.bar} role="group" aria-label="Project">
      <div className={styles.words}>
        <div className={styles.name} title={name}>
          {name}
        </div>
        <div className={styles.origin}>{pending ? "Loading…" : originOf(choice)}</div>
      </div>
      <Button
        className={styles.change}
        size="small"
        aria-label="Change project"
        disabledFocusable={busy}
        onClick={() => show("data")}
      >
        Change
      </Button>
    </div>
  );
}
