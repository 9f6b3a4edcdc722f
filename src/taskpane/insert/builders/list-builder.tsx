import { type ReactNode, useState } from "react";
import { Hint } from "../../ui/layout.js";
import { bulletedList, usualColumns } from "../compose/blocks.js";
import { allOf, fieldsIn } from "../compose/entries.js";
import { sameEntry } from "../use-authoring.js";
import { blocksOf, BuilderFrame, type BuilderProps, chosenOf, EntryChoice, withoutRepeats } from "./parts.js";

export function ListBuilder({ place, insert, close }: BuilderProps): ReactNode {
  const [listId, setListId] = useState<string>();
  const [fieldId, setFieldId] = useState<string>();
  const lists = withoutRepeats(allOf(place.entries.flat()), place).filter(
    ({ field, children }) => field.kind === "list" && fieldsIn(children).length > 0,
  );
  const list = chosenOf(lists, listId);
  const fields = list ? [...new Set([...usualColumns(list).slice(0, 1), ...fieldsIn(list.children)])] : [];
  const field = chosenOf(fields, fieldId);
  if (!list || !field) {
    return (
      <BuilderFrame title="Bulleted list" close={close}>
        <Hint>This project has no list with items in it.</Hint>
      </BuilderFrame>
    );
  }
  const onInsert = (): Promise<boolean> =>
    insert("Inserted the list.", (now) => blocksOf(bulletedList(sameEntry(field, now), now.writer)));
  return (
    <BuilderFrame title="Bulleted list" action="Insert list" ready onInsert={onInsert} close={close}>
      <EntryChoice label="One bullet for each of" entries={lists} chosen={list} onChange={setListId} />
      <EntryChoice label="Showing" entries={fields} chosen={field} skip={list.trail.length} onChange={setFieldId} />
      {field.field.sample && <Hint>For example: {field.field.sample}</Hint>}
    </BuilderFrame>
  );
}
