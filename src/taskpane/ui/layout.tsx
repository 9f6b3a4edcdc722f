import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useId } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, minWidth: 0 },
  view: { gap: tokens.spacingVerticalXL, padding: `${tokens.spacingVerticalL} ${tokens.spacingHorizontalM}` },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
  filled: { "> *": { flexGrow: 1 } },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  hint: {
    margin: 0,
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  unseen: { position: "absolute", width: "1px", height: "1px", margin: 0, overflow: "hidden", clipPath: "inset(50%)" },
  tag: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200, overflowWrap: "anywhere" },
});

interface Parent {
  children: ReactNode;
}

/** The padded column in which a view's sections stand. */
export function View({ children }: Parent): ReactNode {
  const styles = useStyles();
  return <div className={mergeClasses(styles.stack, styles.view)}>{children}</div>;
}

export function Stack({ children }: Parent): ReactNode {
  return <div className={useStyles().stack}>{children}</div>;
}

/** Buttons side by side, on more lines when the pane is narrow. */
export function Row({ filled, children }: Parent & { filled?: boolean }): ReactNode {
  const styles = useStyles();
  return <div className={mergeClasses(styles.row, filled && styles.filled)}>{children}</div>;
}

export function Section({ title, children }: Parent & { title: string }): ReactNode {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.stack} aria-labelledby={id}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

export function Hint({ children }: Parent): ReactNode {
  return <p className={useStyles().hint}>{children}</p>;
}

export function TagText({ children }: Parent): ReactNode {
  return <code className={useStyles().tag}>{children}</code>;
}

export function ScreenReaderOnly({ as: Element = "span", children }: Parent & { as?: "span" | "h1" }): ReactNode {
  return <Element className={useStyles().unseen}>{children}</Element>;
}
