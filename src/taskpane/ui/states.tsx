import { Button, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Hint } from "./layout.js";
import { Notice } from "./notice.js";

const useStyles = makeStyles({
  centred: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    gap: tokens.spacingVerticalS,
    padding: `${tokens.spacingVerticalXXXL} ${tokens.spacingHorizontalXL}`,
    textAlign: "center",
  },
  icon: { color: tokens.colorNeutralForeground3, fontSize: "40px", lineHeight: 0 },
  title: { fontWeight: tokens.fontWeightSemibold },
});

export function Loading({ label }: { label: string }): ReactNode {
  return (
    <div className={useStyles().centred}>
      <Spinner size="small" label={label} delay={200} />
    </div>
  );
}

interface EmptyProps {
  icon?: ReactNode;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon, title, children, action }: EmptyProps): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.centred}>
      {icon && <div className={styles.icon}>{icon}</div>}
      <div className={styles.title}>{title}</div>
      {children && <Hint>{children}</Hint>}
      {action}
    </div>
  );
}

export function Failure({ title, error, retry }: { title: string; error: string; retry?: () => void }): ReactNode {
  const again = retry && (
    <Button size="small" onClick={retry}>
      Try again
    </Button>
  );
  return (
    <Notice intent="error" title={title} actions={again}>
      {error}
    </Notice>
  );
}
