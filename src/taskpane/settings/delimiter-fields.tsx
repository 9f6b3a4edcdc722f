import { Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { Delimiters } from "../../template/syntax/types.js";
import { usualDelimiters } from "../state/engine-options.js";
import { useSettings } from "../state/settings.js";

const useStyles = makeStyles({
  pair: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    alignItems: "start",
    gap: tokens.spacingHorizontalS,
  },
  input: { minWidth: 0 },
});

/** Marks of the author's own around each tag. Leaving both empty gives the syntax's usual ones. */
export function DelimiterFields(): ReactNode {
  const styles = useStyles();
  const { settings, update } = useSettings();
  const [typed, setTyped] = useState<Delimiters>(settings.delimiters ?? { start: "", end: "" });
  const usual = usualDelimiters(settings);

  function change(side: keyof Delimiters, mark: string): void {
    const next = { ...typed, [side]: mark.trim() };
    setTyped(next);
    update({ delimiters: next.start && next.end ? next : undefined });
  }

  const field = (side: keyof Delimiters, label: string): ReactNode => (
    <Field
      label={label}
      validationMessage={!typed[side] && (typed.start || typed.end) ? "Fill in both, or neither." : undefined}
    >
      <Input
        className={styles.input}
        value={typed[side]}
        placeholder={usual[side]}
        onChange={(_, { value }) => change(side, value)}
      />
    </Field>
  );
  return (
    <div className={styles.pair}>
      {field("start", "A tag starts with")}
      {field("end", "A tag ends with")}
    </div>
  );
}
