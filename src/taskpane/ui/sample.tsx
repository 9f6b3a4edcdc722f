import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  sample: {
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
});

/** A value from the data, on one line under its name. */
export function Sample({ children }: { children: string }): ReactNode {
  return (
    <div className={useStyles().sample} title={children}>
      {children}
    </div>
  );
}
