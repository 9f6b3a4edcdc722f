import { Button, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { BracesRegular } from "@fluentui/react-icons";
import { type ReactNode, useMemo, useState } from "react";
import type { Inspection } from "../../library/inspect.js";
import type { Severity } from "../../template/problem.js";
import { counted } from "../../template/words.js";
import { useCursor } from "../state/cursor.js";
import { useHost } from "../state/host.js";
import { useInspection } from "../state/inspection.js";
import { useNavigation } from "../state/navigation.js";
import { Hint } from "../ui/layout.js";
import { IntentIcon } from "../ui/notice.js";
import { toggled } from "../ui/search.js";
import { Empty, Failure, Loading } from "../ui/states.js";
import { Search, Toolbar } from "../ui/toolbar.js";
import { Tree } from "../ui/tree.js";
import { nearestVisible, rowAt, rowsOf, type TagRow, visibleRows } from "./rows.js";
import { TagLine } from "./tag-line.js";
import { type Fixes, useFixes } from "./use-fixes.js";

const useStyles = makeStyles({
  summary: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalSNudge, minHeight: "24px" },
  words: { flexGrow: 1 },
  fixAll: { flexShrink: 0 },
  filter: { margin: "-6px -8px" },
});

export function TagsView(): ReactNode {
  const { value, error, retry } = useInspection();
  const { show } = useNavigation();
  if (error) {
    return (
      <Toolbar>
        <Failure title="The tags could not be read" error={error} retry={retry} />
      </Toolbar>
    );
  }
  if (!value) return <Loading label="Reading the tags…" />;
  if (value.tags.length + value.problems.length > 0) return <TagTree inspection={value} />;
  const insert = (
    <Button appearance="primary" onClick={() => show("insert")}>
      Insert a tag
    </Button>
  );
  return (
    <Empty icon={<BracesRegular />} title="No tags yet" action={insert}>
      A tag marks where something from the project goes, such as the client’s name or a table of prices.
    </Empty>
  );
}

function TagTree({ inspection }: { inspection: Inspection }): ReactNode {
  const styles = useStyles();
  const host = useHost();
  const fixes = useFixes();
  const [search, setSearch] = useState("");
  const [wantsProblems, setWantsProblems] = useState(false);
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const [unreachable, setUnreachable] = useState<TagRow>();
  const hasProblems = inspection.problems.length > 0;
  const problemsOnly = wantsProblems && hasProblems;
  const rows = useMemo(() => rowsOf(inspection), [inspection]);
  const visible = useMemo(
    () => visibleRows(rows, { search, problemsOnly, folded }),
    [rows, search, problemsOnly, folded],
  );

  // The marked row follows the cursor, until the user moves it by hand.
  const cursor = useCursor();
  const [moved, setMoved] = useState<{ id: string; cursor: typeof cursor }>();
  const atCursor = useMemo(() => cursor && rowAt(rows, cursor)?.id, [rows, cursor]);
  const markedId = moved && (moved.cursor === cursor || !atCursor) ? moved.id : atCursor;
  const currentId = useMemo(() => nearestVisible(rows, visible, markedId), [rows, visible, markedId]);

  async function select(row: TagRow): Promise<void> {
    const isSelected = await host.select(row.location).catch(() => false);
    setUnreachable(isSelected || !row.location.label ? undefined : row);
  }

  return (
    <>
      <Toolbar>
        <Summary inspection={inspection} fixes={fixes} />
        <Search label="Search tags" value={search} onChange={setSearch} />
        {hasProblems && (
          <Checkbox
            className={styles.filter}
            label="Problems only"
            checked={problemsOnly}
            onChange={() => setWantsProblems(!problemsOnly)}
          />
        )}
      </Toolbar>
      {visible.length === 0 ? (
        <Empty title="No tag matches">Try fewer words, or part of a name.</Empty>
      ) : (
        <Tree
          label="Tags"
          rows={visible}
          currentId={currentId}
          onMove={({ id }) => setMoved({ id, cursor })}
          onChoose={(row) => void select(row)}
          onToggle={({ id }) => setFolded(toggled(folded, id))}
        >
          {(row) => <TagLine row={row} fixes={fixes} />}
        </Tree>
      )}
      <div role="status">
        {unreachable && unreachable.id === currentId && (
          <Toolbar>
            <Hint>This tag cannot be selected from here. Its place: {unreachable.location.label}.</Hint>
          </Toolbar>
        )}
      </div>
    </>
  );
}

function Summary({ inspection: { tags, problems }, fixes }: { inspection: Inspection; fixes: Fixes }): ReactNode {
  const styles = useStyles();
  const count = (severity: Severity): number => problems.filter((problem) => problem.severity === severity).length;
  const [errors, warnings, notes] = [count("error"), count("warning"), count("info")];
  const findings = [
    errors && counted(errors, "error"),
    warnings && counted(warnings, "warning"),
    notes && counted(notes, "note"),
  ];
  const fixable = problems.filter(({ fix }) => fix).length;
  return (
    <div className={styles.summary}>
      <IntentIcon intent={errors ? "error" : warnings ? "warning" : "success"} />
      <span className={styles.words} role="status">
        {counted(tags.length, "tag")}, {findings.filter(Boolean).join(", ") || "no problems"}
      </span>
      {fixable > 0 && (
        <Button
          className={styles.fixAll}
          size="small"
          appearance="primary"
          disabledFocusable={fixes.busy}
          onClick={fixes.applyAll}
        >
          Fix all ({fixable})
        </Button>
      )}
    </div>
  );
}
