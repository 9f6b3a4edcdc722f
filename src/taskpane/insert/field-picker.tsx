import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useMemo, useState } from "react";
import type { Field } from "../../check/data/fields.js";
import type { Insertion } from "../../host/host.js";
import { LONGEST_CONTROL_NAME } from "../../ooxml/limits.js";
import { counted } from "../../template/words.js";
import { useHost } from "../state/host.js";
import { useSettings } from "../state/settings.js";
import { Sample } from "../ui/sample.js";
import { toggled as withToggled } from "../ui/search.js";
import { Empty } from "../ui/states.js";
import { Search, Toolbar } from "../ui/toolbar.js";
import { Tree } from "../ui/tree.js";
import { type Entry, isContainer, titleOf } from "./compose/entries.js";
import { fieldTag } from "./compose/field-tag.js";
import { type FieldRow, fieldRows } from "./field-rows.js";
import { type Authoring, type Place, sameEntry } from "./use-authoring.js";

const KIND_NAMES: Partial<Record<Field["kind"], string>> = {
  html: "Rich text",
  image: "Image",
  money: "Money",
  date: "Date",
  boolean: "Yes or no",
};

const useStyles = makeStyles({
  line: { display: "flex", alignItems: "baseline", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  name: { overflowWrap: "anywhere" },
  heading: { fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  kind: { flexShrink: 0, color: tokens.colorNeutralForeground2, fontSize: tokens.fontSizeBase200 },
  option: { margin: "-6px -8px" },
});

export function FieldPicker({ place, insert }: { place: Place; insert: Authoring["insert"] }): ReactNode {
  const styles = useStyles();
  const { capabilities } = useHost();
  const { syntax } = useSettings().settings;
  const [search, setSearch] = useState("");
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const [currentId, setCurrentId] = useState<string>();
  const [asControl, setAsControl] = useState(false);
  const rows = useMemo(() => fieldRows(place, search, toggled), [place, search, toggled]);
  const toggle = ({ id }: FieldRow): void => setToggled(withToggled(toggled, id));

  function insertionOf(entry: Entry, now: Place): Insertion {
    const tag = fieldTag(sameEntry(entry, now), now.writer, syntax);
    if (!tag) throw new Error(`The ${syntax} syntax has no way to name this field.`);
    const fitsControl = asControl && tag.isSingle && tag.text.length <= LONGEST_CONTROL_NAME;
    return fitsControl
      ? { kind: "control", tag: tag.text, title: titleOf(entry.field.name) }
      : { kind: "text", text: tag.text };
  }

  function choose(row: FieldRow): void {
    const { entry } = row;
    if (!entry || isContainer(entry.field)) return toggle(row);
    const caution = entry.field.isSensitive ? " The client will see this internal figure." : "";
    const repeats =
      place.writer.listsBefore(entry).length > 0
        ? " It prints every item’s value. For rows or a total, use Table."
        : "";
    void insert(`Inserted ${fieldTag(entry, place.writer, syntax)?.text}.${repeats}${caution}`, (now) =>
      insertionOf(entry, now),
    );
  }

  return (
    <>
      <Toolbar>
        <Search label="Search fields" value={search} onChange={setSearch} />
        {capabilities.contentControls && (
          <Checkbox
            className={styles.option}
            label="Insert as a content control"
            checked={asControl}
            onChange={() => setAsControl(!asControl)}
          />
        )}
      </Toolbar>
      {rows.length === 0 ? (
        <Empty title={search ? "No field matches" : "This data has no fields"}>
          {search ? "Try fewer words, or part of a value." : "Choose another project."}
        </Empty>
      ) : (
        <Tree
          label="Fields"
          rows={rows}
          currentId={currentId}
          onMove={({ id }) => setCurrentId(id)}
          onChoose={choose}
          onToggle={toggle}
        >
          {({ entry, heading, trail }) =>
            entry ? (
              <>
                <div className={styles.line}>
                  <span className={isContainer(entry.field) ? styles.heading : styles.name}>
                    {titleOf(entry.field.name)}
                  </span>{" "}
                  <span className={styles.kind}>{kindOf(entry.field)}</span>
                </div>
                {trail && <Sample>{trail}</Sample>}
                {!isContainer(entry.field) && <Sample>{entry.field.sample || "Empty in this project"}</Sample>}
              </>
            ) : (
              <span className={styles.heading}>{heading}</span>
            )
          }
        </Tree>
      )}
    </>
  );
}

function kindOf({ kind, items, isSensitive }: Field): string | undefined {
  if (items) return items.count === 0 ? "Empty list" : counted(items.count, "item");
  return isSensitive ? "Internal" : KIND_NAMES[kind];
}
