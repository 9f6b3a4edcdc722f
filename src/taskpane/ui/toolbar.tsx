import { Input, makeStyles, tokens } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  toolbar: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalS,
    flexShrink: 0,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
  },
});

/** What stays in view above or below a tree. */
export function Toolbar({ children }: { children: ReactNode }): ReactNode {
  return <div className={useStyles().toolbar}>{children}</div>;
}

export function Search({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  return (
    <Input
      type="search"
      aria-label={label}
      placeholder={label}
      contentBefore={<Search16Regular />}
      value={value}
      onChange={(_, data) => onChange(data.value)}
    />
  );
}
