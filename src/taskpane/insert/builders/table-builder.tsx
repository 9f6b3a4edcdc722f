import { Button, Checkbox, makeStyles } from "@fluentui/react-components";
import { ArrowDown16Regular, ArrowUp16Regular } from "@fluentui/react-icons";
import { type ReactNode, useState } from "react";
import { Hint } from "../../ui/layout.js";
import { isSummable, listTable, usualColumns } from "../compose/blocks.js";
import { allOf, type Entry, fieldsIn, trailTitleOf } from "../compose/entries.js";
import { hasTotalRow } from "../compose/writer.js";
import { sameEntry } from "../use-authoring.js";
import { blocksOf, BuilderFrame, type BuilderProps, chosenOf, EntryChoice, withoutRepeats } from "./parts.js";

const useStyles = makeStyles({
  columns: {
    margin: 0,
    padding: 0,
    borderTopStyle: "none",
    borderRightStyle: "none",
    borderBottomStyle: "none",
    borderLeftStyle: "none",
    minWidth: 0,
  },
  legend: { padding: 0 },
  column: { display: "flex", alignItems: "center" },
  check: { flexGrow: 1, minWidth: 0, marginLeft: "-8px", overflowWrap: "anywhere" },
});

export function TableBuilder({ place, insert, close }: BuilderProps): ReactNode {
  const styles = useStyles();
  const [listId, setListId] = useState<string>();
  const [choice, setChoice] = useState<{ listId: string; ids: string[] }>();
  const [wantsTotal, setWantsTotal] = useState(true);
  const isPriced = (entry: Entry): number => Number(entry.children.some(({ field }) => field.kind === "money"));
  const lists = withoutRepeats(allOf(place.entries.flat()), place)
    .filter(({ field, children }) => field.kind === "list" && fieldsIn(children).length >= 2)
    .sort((a, b) => a.level - b.level || isPriced(b) - isPriced(a));
  const list = chosenOf(lists, listId);
  if (!list) {
    return (
      <BuilderFrame title="Table from a list" close={close}>
        <Hint>This project has no list whose items have two or more fields.</Hint>
      </BuilderFrame>
    );
  }

  const fields = fieldsIn(list.children);
  const ids = choice?.listId === list.id ? choice.ids : usualColumns(list).map(({ id }) => id);
  const columns = ids.flatMap((id) => fields.find((entry) => entry.id === id) ?? []);
  const choose = (next: string[]): void => setChoice({ listId: list.id, ids: next });
  const move = (from: number, to: number): void =>
    choose(ids.toSpliced(from, 1).toSpliced(to, 0, ...ids.slice(from, from + 1)));
  const canTotal = columns.some(isSummable);
  const withTotal = wantsTotal && canTotal;
  const onInsert = (): Promise<boolean> =>
    insert("Inserted the table.", (now) => {
      const plan = { list: sameEntry(list, now), columns: columns.map((column) => sameEntry(column, now)), withTotal };
      return blocksOf(listTable(plan, now.writer));
    });

  return (
    <BuilderFrame
      title="Table from a list"
      action="Insert table"
      ready={columns.length >= 2}
      onInsert={onInsert}
      close={close}
    >
      <EntryChoice label="One row for each of" entries={lists} chosen={list} onChange={setListId} />
      <fieldset className={styles.columns}>
        <legend className={styles.legend}>Columns, from left to right</legend>
        {[...columns, ...fields.filter((entry) => !columns.includes(entry))].map(({ id, trail, field }, index) => {
          const title = trailTitleOf(trail.slice(list.trail.length));
          const isChosen = index < columns.length;
          return (
            <div key={id} className={styles.column}>
              <Checkbox
                className={styles.check}
                label={field.isSensitive ? `${title} (internal)` : title}
                checked={isChosen}
                onChange={() => choose(isChosen ? ids.toSpliced(index, 1) : [...ids, id])}
              />
              {isChosen && (
                <>
                  <Button
                    appearance="subtle"
                    size="small"
                    icon={<ArrowUp16Regular />}
                    aria-label={`Move ${title} earlier`}
                    disabledFocusable={index === 0}
                    onClick={() => move(index, index - 1)}
                  />
                  <Button
                    appearance="subtle"
                    size="small"
                    icon={<ArrowDown16Regular />}
                    aria-label={`Move ${title} later`}
                    disabledFocusable={index === columns.length - 1}
                    onClick={() => move(index, index + 1)}
                  />
                </>
              )}
            </div>
          );
        })}
      </fieldset>
      {columns.length < 2 && <Hint>Choose two or more columns. For one, use a bulleted list.</Hint>}
      <Checkbox
        className={styles.check}
        label="Add a total row"
        checked={withTotal}
        disabled={!canTotal}
        onChange={() => setWantsTotal(!withTotal)}
      />
      {withTotal && place.writer.dialect.forScopeStack && !hasTotalRow(list.field) && (
        <Hint>
          Tagwright adds this total up itself, which ScopeStack may not be able to do. The ready pricing table uses
          ScopeStack’s own total.
        </Hint>
      )}
    </BuilderFrame>
  );
}
