import { Button, Field, Input, type InputProps, makeStyles, tokens } from "@fluentui/react-components";
import { Add16Regular, Delete16Regular } from "@fluentui/react-icons";
import { type ReactNode, useEffect, useRef } from "react";
import { Row } from "../ui/layout.js";
import type { Choices } from "./choices.js";

/** What each group of the form is given. */
export interface Form {
  choices: Choices;
  errors: ReadonlyMap<string, string>;
  update(changes: Partial<Choices>): void;
}

const useStyles = makeStyles({
  input: { minWidth: 0, "& input": { width: "100%" } },
  field: { minWidth: 0, overflowWrap: "anywhere" },
  pairs: { display: "grid", gridTemplateColumns: "1fr 1fr", alignItems: "start", gap: tokens.spacingHorizontalS },
  row: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalXS,
    minWidth: 0,
    margin: 0,
    padding: tokens.spacingHorizontalS,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  legend: { color: tokens.colorNeutralForeground2, fontSize: tokens.fontSizeBase200 },
});

interface TextFieldProps extends Pick<
  InputProps,
  "type" | "inputMode" | "placeholder" | "autoComplete" | "contentAfter"
> {
  label: string;
  value: string;
  error?: string;
  hint?: string;
  onChange(value: string): void;
}

export function TextField({ label, error, hint, onChange, ...input }: TextFieldProps): ReactNode {
  const styles = useStyles();
  return (
    <Field className={styles.field} label={label} hint={hint} validationMessage={error}>
      <Input className={styles.input} autoComplete="off" {...input} onChange={(_, { value }) => onChange(value)} />
    </Field>
  );
}

/** Short fields, two to a line. */
export function Pairs({ children }: { children: ReactNode }): ReactNode {
  return <div className={useStyles().pairs}>{children}</div>;
}

interface RowListProps<Item> {
  /** Such as "Replacement". */
  noun: string;
  addLabel: string;
  rows: Item[];
  blank: Item;
  onChange(rows: Item[]): void;
  children(row: Item, index: number, change: (changes: Partial<Item>) => void): ReactNode;
}

/** A list that the user adds to. Focus goes to a new row, and to the Add button when a row is removed. */
export function RowList<Item>({ noun, addLabel, rows, blank, onChange, children }: RowListProps<Item>): ReactNode {
  const styles = useStyles();
  const addButton = useRef<HTMLButtonElement>(null);
  const lastRow = useRef<HTMLFieldSetElement>(null);
  const wasAdded = useRef(false);
  useEffect(() => {
    if (wasAdded.current) lastRow.current?.querySelector("input")?.focus();
    wasAdded.current = false;
  }, [rows.length]);

  function add(): void {
    wasAdded.current = true;
    onChange([...rows, blank]);
  }
  function remove(index: number): void {
    onChange(rows.toSpliced(index, 1));
    addButton.current?.focus();
  }
  return (
    <>
      {rows.map((row, index) => (
        <fieldset key={index} ref={index === rows.length - 1 ? lastRow : undefined} className={styles.row}>
          <legend className={styles.legend}>{`${noun} ${index + 1}`}</legend>
          {children(row, index, (changes) => onChange(rows.with(index, { ...row, ...changes })))}
          <Row>
            <Button
              size="small"
              appearance="subtle"
              icon={<Delete16Regular />}
              aria-label={`Remove ${noun.toLowerCase()} ${index + 1}`}
              onClick={() => remove(index)}
            >
              Remove
            </Button>
          </Row>
        </fieldset>
      ))}
      <Row>
        <Button ref={addButton} size="small" icon={<Add16Regular />} onClick={add}>
          {addLabel}
        </Button>
      </Row>
    </>
  );
}
