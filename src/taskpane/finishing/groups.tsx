import { Button, Checkbox, Field, Select } from "@fluentui/react-components";
import { Eye16Regular, EyeOff16Regular } from "@fluentui/react-icons";
import { type ReactNode, useState } from "react";
import { Hint } from "../ui/layout.js";
import { asRestriction, BLANK_COMMENT, BLANK_RANGE, BLANK_REPLACEMENT, RESTRICTIONS } from "./choices.js";
import { type Form, Pairs, RowList, TextField } from "./fields.js";

const SIDES = { top: "Top", bottom: "Bottom", left: "Left", right: "Right" } as const;

type Switched = "diagonal" | "dropEmptyLastPage" | "restartLists" | "refreshTableOfContents";

function Tick({ form, name, label }: { form: Form; name: Switched; label: string }): ReactNode {
  return (
    <Checkbox
      label={label}
      checked={form.choices[name]}
      onChange={(_, { checked }) => form.update({ [name]: checked === true })}
    />
  );
}

export function WatermarkGroup({ form }: { form: Form }): ReactNode {
  return (
    <>
      <TextField
        label="Watermark text"
        hint="Shown behind every page, such as DRAFT."
        value={form.choices.watermark}
        error={form.errors.get("watermark.text")}
        onChange={(watermark) => form.update({ watermark })}
      />
      <Tick form={form} name="diagonal" label="Diagonal" />
    </>
  );
}

interface ProtectionProps {
  form: Form;
  password: string;
  onPassword(password: string): void;
}

export function ProtectionGroup({
  form: { choices, errors, update },
  password,
  onPassword,
}: ProtectionProps): ReactNode {
  const [isShown, setShown] = useState(false);
  const { restriction } = choices;
  return (
    <>
      <Field
        label="Editing"
        hint="This is not encryption. Anyone can read the file, and a determined person can edit it."
      >
        <Select value={restriction} onChange={(_, { value }) => update({ restriction: asRestriction(value) })}>
          {Object.entries(RESTRICTIONS).map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
      {restriction !== "none" && restriction !== "readOnlyOpen" && (
        <TextField
          label="Password"
          hint="At least 6 characters. You will need to type it again each time you open Tagwright."
          type={isShown ? "text" : "password"}
          autoComplete="new-password"
          value={password}
          error={errors.get("protect.password")}
          onChange={onPassword}
          contentAfter={
            <Button
              appearance="transparent"
              size="small"
              icon={isShown ? <EyeOff16Regular /> : <Eye16Regular />}
              aria-label={isShown ? "Hide what is typed" : "Show what is typed"}
              onClick={() => setShown(!isShown)}
            />
          }
        />
      )}
    </>
  );
}

export function MarginsGroup({ form: { choices, errors, update } }: { form: Form }): ReactNode {
  const { margins } = choices;
  return (
    <>
      <Hint>In inches, for every section. Leave one empty to keep the template’s.</Hint>
      <Pairs>
        {(Object.keys(SIDES) as (keyof typeof SIDES)[]).map((side) => (
          <TextField
            key={side}
            label={SIDES[side]}
            inputMode="decimal"
            value={margins[side]}
            error={errors.get(`margins.${side}`)}
            onChange={(value) => update({ margins: { ...margins, [side]: value } })}
          />
        ))}
      </Pairs>
    </>
  );
}

export function PagesGroup({ form }: { form: Form }): ReactNode {
  const { choices, errors, update } = form;
  return (
    <>
      <Tick form={form} name="restartLists" label="Restart numbered lists for each repeated item" />
      <Tick form={form} name="refreshTableOfContents" label="Have Word refresh the table of contents on opening" />
      <Tick form={form} name="dropEmptyLastPage" label="Drop the last page if it is empty" />
      <RowList
        noun="Pages to drop"
        addLabel="Drop pages between breaks"
        rows={choices.dropBetweenBreaks}
        blank={BLANK_RANGE}
        onChange={(dropBetweenBreaks) => update({ dropBetweenBreaks })}
      >
        {(row, index, change) => {
          const path = `dropBetweenBreaks[${index}]`;
          return (
            <>
              <Pairs>
                <TextField
                  label="From break"
                  placeholder="start"
                  value={row.from}
                  error={errors.get(`${path}.from`)}
                  onChange={(from) => change({ from })}
                />
                <TextField
                  label="To break"
                  placeholder="end"
                  value={row.to}
                  error={errors.get(`${path}.to`) ?? errors.get(path)}
                  onChange={(to) => change({ to })}
                />
              </Pairs>
              <Hint>Page breaks count from 1 in the generated document. From the start to 1 drops a cover page.</Hint>
            </>
          );
        }}
      </RowList>
    </>
  );
}

interface Search {
  find: string;
  isPattern: boolean;
}

function SearchFields(props: { row: Search; error?: string; change(changes: Partial<Search>): void }): ReactNode {
  const { row, error, change } = props;
  return (
    <>
      <TextField label="Find" value={row.find} error={error} onChange={(find) => change({ find })} />
      <Checkbox
        label="Regular expression"
        checked={row.isPattern}
        onChange={(_, { checked }) => change({ isPattern: checked === true })}
      />
    </>
  );
}

export function TextGroup({ form: { choices, errors, update } }: { form: Form }): ReactNode {
  return (
    <>
      <Hint>Applies to every match in the generated text. Capitals count.</Hint>
      <RowList
        noun="Replacement"
        addLabel="Add a replacement"
        rows={choices.replace}
        blank={BLANK_REPLACEMENT}
        onChange={(replace) => update({ replace })}
      >
        {(row, index, change) => (
          <>
            <SearchFields row={row} error={errors.get(`replace[${index}].find`)} change={change} />
            <TextField label="Replace with" value={row.with} onChange={(text) => change({ with: text })} />
          </>
        )}
      </RowList>
      <RowList
        noun="Comment"
        addLabel="Add a comment"
        rows={choices.comments}
        blank={BLANK_COMMENT}
        onChange={(comments) => update({ comments })}
      >
        {(row, index, change) => (
          <>
            <SearchFields row={row} error={errors.get(`comments[${index}].find`)} change={change} />
            <TextField
              label="Comment"
              value={row.comment}
              error={errors.get(`comments[${index}].comment`)}
              onChange={(comment) => change({ comment })}
            />
            <TextField
              label="Author"
              placeholder="Tagwright"
              value={row.author}
              onChange={(author) => change({ author })}
            />
            <TextField
              label="Date"
              hint="Leave it empty for the day of generating."
              type="date"
              value={row.date}
              error={errors.get(`comments[${index}].date`)}
              onChange={(date) => change({ date })}
            />
          </>
        )}
      </RowList>
    </>
  );
}

export function LanguageGroup({ form: { choices, errors, update } }: { form: Form }): ReactNode {
  return (
    <>
      <TextField
        label="Proofing language"
        hint="For the spelling checker, such as en-GB."
        value={choices.language}
        error={errors.get("language")}
        onChange={(language) => update({ language })}
      />
      <TextField
        label="Hyperlink base"
        hint="The web address that relative links start from."
        inputMode="url"
        value={choices.hyperlinkBase}
        error={errors.get("hyperlinkBase")}
        onChange={(hyperlinkBase) => update({ hyperlinkBase })}
      />
    </>
  );
}
