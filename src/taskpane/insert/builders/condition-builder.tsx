import { Field, Input, Select } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { Hint } from "../../ui/layout.js";
import { conditionAround, testsFor } from "../compose/condition.js";
import type { Entry } from "../compose/entries.js";
import { sameEntry } from "../use-authoring.js";
import { BuilderFrame, type BuilderProps, chosenOf, EntryChoice, withoutRepeats } from "./parts.js";

/** Fields and lists that have one value here, so none from inside a list that is not open. */
function testable(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => (entry.field.kind === "group" ? testable(entry.children) : [entry]));
}

export function ConditionBuilder({ place, insert, close }: BuilderProps): ReactNode {
  const [fieldId, setFieldId] = useState<string>();
  const [label, setLabel] = useState<string>();
  const [value, setValue] = useState("");
  const [otherwise, setOtherwise] = useState("");
  const fields = withoutRepeats(testable(place.entries.flat()), place);
  const field = chosenOf(fields, fieldId);
  const tests = field ? testsFor(field) : [];
  const test = tests.find((candidate) => candidate.label === label) ?? tests[0];
  if (!field || !test) {
    return (
      <BuilderFrame title="Condition" close={close}>
        <Hint>This project has no fields to test.</Hint>
      </BuilderFrame>
    );
  }

  const isNumberWrong = test.takes === "number" && !/^-?\d+(\.\d+)?$/.test(value.trim());
  const { start, end } = place.writer.dialect.delimiters;
  const hasDelimiter = otherwise.includes(start) || otherwise.includes(end);
  const onInsert = (): Promise<boolean> =>
    insert("Inserted the condition.", (now) =>
      conditionAround({ field: sameEntry(field, now), test, value, otherwise }, now.writer),
    );
  return (
    <BuilderFrame
      title="Condition"
      action="Insert condition"
      ready={!isNumberWrong && !hasDelimiter}
      onInsert={onInsert}
      close={close}
    >
      <Hint>Select the text in the document first. It will show only when the test is met.</Hint>
      <EntryChoice label="Show the selection when" entries={fields} chosen={field} onChange={setFieldId} />
      <Select aria-label="Test" value={test.label} onChange={(_, data) => setLabel(data.value)}>
        {tests.map((candidate) => (
          <option key={candidate.label}>{candidate.label}</option>
        ))}
      </Select>
      {test.takes && (
        <Field
          label={test.takes === "number" ? "Number" : "Text"}
          hint={field.field.sample ? `In this project: ${field.field.sample}` : undefined}
          validationMessage={isNumberWrong && value ? "Type a plain number, such as 1500.50." : undefined}
        >
          <Input value={value} onChange={(_, data) => setValue(data.value)} />
        </Field>
      )}
      <Field
        label="Otherwise, show (optional)"
        validationMessage={hasDelimiter ? "Type plain text here, and add tags to it in the document." : undefined}
      >
        <Input value={otherwise} onChange={(_, data) => setOtherwise(data.value)} />
      </Field>
    </BuilderFrame>
  );
}
