import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import {
  CheckmarkCircle16Filled,
  Dismiss16Regular,
  ErrorCircle16Filled,
  Info16Regular,
  Warning16Filled,
} from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { Row } from "./layout.js";

export type Intent = "error" | "warning" | "info" | "success";

const ICONS = {
  error: ErrorCircle16Filled,
  warning: Warning16Filled,
  info: Info16Regular,
  success: CheckmarkCircle16Filled,
};
const NAMES = { error: "Error", warning: "Warning", info: "Note", success: "Done" };

const useIconStyles = makeStyles({
  icon: { flexShrink: 0, marginTop: "2px" },
  error: { color: tokens.colorStatusDangerForeground1 },
  warning: { color: tokens.colorStatusWarningForeground3 },
  info: { color: tokens.colorNeutralForeground3 },
  success: { color: tokens.colorStatusSuccessForeground1 },
});

export function IntentIcon({ intent }: { intent: Intent }): ReactNode {
  const styles = useIconStyles();
  const Icon = ICONS[intent];
  return <Icon className={mergeClasses(styles.icon, styles[intent])} aria-label={NAMES[intent]} />;
}

const border = (color: string): string => `${tokens.strokeWidthThin} solid ${color}`;

const useStyles = makeStyles({
  notice: {
    display: "flex",
    alignItems: "flex-start",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalMNudge}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  body: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalSNudge,
    flexGrow: 1,
    minWidth: 0,
    overflowWrap: "anywhere",
  },
  title: { fontWeight: tokens.fontWeightSemibold },
  close: { margin: "-2px -4px -2px 0" },
  error: { backgroundColor: tokens.colorStatusDangerBackground1, border: border(tokens.colorStatusDangerBorder1) },
  warning: { backgroundColor: tokens.colorStatusWarningBackground1, border: border(tokens.colorStatusWarningBorder1) },
  info: { backgroundColor: tokens.colorNeutralBackground2, border: border(tokens.colorNeutralStroke2) },
  success: { backgroundColor: tokens.colorStatusSuccessBackground1, border: border(tokens.colorStatusSuccessBorder1) },
});

interface NoticeProps {
  intent: Intent;
  title?: string;
  children?: ReactNode;
  /** Small buttons. */
  actions?: ReactNode;
  onDismiss?: () => void;
}

/** Like Fluent's MessageBar, but it holds lists and keeps its buttons under the text in a narrow pane. */
export function Notice({ intent, title, children, actions, onDismiss }: NoticeProps): ReactNode {
  const styles = useStyles();
  return (
    <div className={mergeClasses(styles.notice, styles[intent])} role={intent === "error" ? "alert" : "status"}>
      <IntentIcon intent={intent} />
      <div className={styles.body}>
        {title && <div className={styles.title}>{title}</div>}
        {children}
        {actions && <Row>{actions}</Row>}
      </div>
      {onDismiss && (
        <Button
          className={styles.close}
          appearance="transparent"
          size="small"
          icon={<Dismiss16Regular />}
          aria-label="Dismiss"
          onClick={onDismiss}
        />
      )}
    </div>
  );
}
