import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { AriaAttributes, ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  list: {
    margin: 0,
    padding: 0,
    listStyleType: "none",
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    "> li + li": { borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  },
  button: {
    width: "100%",
    justifyContent: "space-between",
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalMNudge}`,
    color: tokens.colorNeutralForeground1,
    textAlign: "start",
  },
  words: { display: "grid", minWidth: 0, overflowWrap: "anywhere" },
  detail: {
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightRegular,
    lineHeight: tokens.lineHeightBase200,
  },
  below: { padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalMNudge} ${tokens.spacingVerticalMNudge}` },
});

export function ItemList({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ul className={useStyles().list} aria-label={label}>
      {children}
    </ul>
  );
}

interface ItemProps extends Pick<AriaAttributes, "aria-expanded" | "aria-current"> {
  name: string;
  detail: string;
  icon?: ReactElement;
  autoFocus?: boolean;
  onClick(): void;
  /** Shown under the button. */
  children?: ReactNode;
}

export function Item({ name, detail, children, ...button }: ItemProps): ReactNode {
  const styles = useStyles();
  return (
    <li>
      <Button className={styles.button} appearance="subtle" iconPosition="after" {...button}>
        <span className={styles.words}>
          <span>{name}</span> <span className={styles.detail}>{detail}</span>
        </span>
      </Button>
      {children && <div className={styles.below}>{children}</div>}
    </li>
  );
}
