import { Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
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

export function DelimiterFields(): ReactNode {
  const { settings, update } = useSettings();
  return (
    <>
      <MarkPair
        labels={{ start: "A tag starts with", end: "A tag ends with" }}
        usual={usualDelimiters(settings)}
        initial={settings.delimiters}
        onChange={(delimiters) => update({ delimiters })}
      />
      {settings.syntax === "easy-template-x" && (
        <MarkPair
          labels={{ open: "A section opens with", close: "A section closes with" }}
          usual={{ open: "#", close: "/" }}
          initial={settings.sectionMarks}
          onChange={(sectionMarks) => update({ sectionMarks })}
        />
      )}
    </>
  );
}

interface PairProps<Marks> {
  labels: Marks;
  usual: Marks;
  initial: Marks | undefined;
  onChange(marks: Marks | undefined): void;
}

/** Two marks of the author's own. Leaving both empty gives the syntax's usual ones. */
function MarkPair<Side extends string>({
  labels,
  usual,
  initial,
  onChange,
}: PairProps<Record<Side, string>>): ReactNode {
  const styles = useStyles();
  const sides = Object.keys(labels) as Side[];
  const [typed, setTyped] = useState<Partial<Record<Side, string>>>(initial ?? {});

  function change(side: Side, mark: string): void {
    const next = { ...typed, [side]: mark.trim() };
    setTyped(next);
    onChange(sides.every((each) => next[each]) ? (next as Record<Side, string>) : undefined);
  }

  const isBegun = sides.some((side) => typed[side]);
  return (
    <div className={styles.pair}>
      {sides.map((side) => (
        <Field
          key={side}
          label={labels[side]}
          validationMessage={!typed[side] && isBegun ? "Fill in both, or neither." : undefined}
        >
          <Input
            className={styles.input}
            value={typed[side] ?? ""}
            placeholder={usual[side]}
            onChange={(_, { value }) => change(side, value)}
          />
        </Field>
      ))}
    </div>
  );
}
