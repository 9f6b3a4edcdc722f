import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronDown12Regular, ChevronRight12Regular } from "@fluentui/react-icons";
import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from "react";

/** One line of a tree that has been laid flat. */
export interface TreeRow {
  id: string;
  depth: number;
  /** Absent for a row that has nothing inside. */
  expanded?: boolean;
}

interface TreeProps<Row> {
  label: string;
  rows: readonly Row[];
  currentId: string | undefined;
  onMove(row: Row): void;
  /** A click, or Enter. */
  onChoose(row: Row): void;
  onToggle(row: Row): void;
  children(row: Row): ReactNode;
}

const USUAL_HEIGHT = 44;
const INDENT = 12;
/** Deeper rows are not indented further, or nothing would fit in a narrow pane. */
const DEEPEST_INDENT = 6;
const PAGE = 10;

const useStyles = makeStyles({
  tree: {
    flexGrow: 1,
    flexBasis: 0,
    minHeight: "132px",
    overflowY: "auto",
    outlineStyle: "none",
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    ":focus-visible [aria-selected=true]": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
  },
  row: {
    position: "absolute",
    left: 0,
    right: 0,
    display: "flex",
    boxSizing: "border-box",
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM} ${tokens.spacingVerticalXS} 0`,
    borderLeft: "3px solid transparent",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorNeutralBackground2 },
    "@media (forced-colors: active)": { borderLeftColor: "Canvas" },
  },
  current: {
    backgroundColor: tokens.colorNeutralBackground3,
    borderLeftColor: tokens.colorBrandStroke1,
    "@media (forced-colors: active)": { borderLeftColor: "Highlight" },
  },
  twisty: { display: "grid", placeItems: "center", flexShrink: 0, width: "20px", height: "20px" },
  content: { flexGrow: 1, minWidth: 0 },
});

/** Draws only the rows in view. The focus stays on the tree, so that it survives a row being scrolled away. */
export function Tree<Row extends TreeRow>(props: TreeProps<Row>): ReactNode {
  const { label, rows, currentId, onMove, onChoose, onToggle, children } = props;
  const styles = useStyles();
  const prefix = useId();
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing that it returns is memoised or passed on.
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_HEIGHT,
    getItemKey: (index) => rows[index]?.id ?? index,
    overscan: 8,
  });
  const current = rows.findIndex(({ id }) => id === currentId);
  useEffect(() => {
    if (current >= 0) list.scrollToIndex(current);
  }, [list, current]);

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[current];
    if (event.target !== event.currentTarget) return;
    if (row && (event.key === "Enter" || event.key === " ")) onChoose(row);
    else if (row?.expanded === (event.key === "ArrowLeft") && /^Arrow(Left|Right)$/.test(event.key)) onToggle(row);
    else {
      const target = rows[indexAfterKey(event.key, rows, current) ?? -1];
      if (!target) return;
      onMove(target);
    }
    event.preventDefault();
  }

  const drawn = list.getVirtualItems();
  return (
    <div
      ref={scroller}
      className={styles.tree}
      role="tree"
      aria-label={label}
      aria-activedescendant={drawn.some(({ index }) => index === current) ? `${prefix}-${current}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => current < 0 && rows[0] && target.matches("[role=tree]:focus-visible") && onMove(rows[0])}
    >
      <div role="none" style={{ position: "relative", height: list.getTotalSize() }}>
        {drawn.map(({ index, key, start }) => {
          const row = rows[index];
          if (!row) return null;
          return (
            <div
              key={key}
              id={`${prefix}-${index}`}
              ref={list.measureElement}
              data-index={index}
              role="treeitem"
              aria-level={row.depth + 1}
              aria-expanded={row.expanded}
              aria-selected={index === current}
              className={mergeClasses(styles.row, index === current && styles.current)}
              style={{ top: start, paddingLeft: Math.min(row.depth, DEEPEST_INDENT) * INDENT }}
              onClick={(event) => {
                const target = event.target as Element;
                onMove(row);
                if (row.expanded !== undefined && target.closest("[data-twisty]")) onToggle(row);
                else if (!target.closest("button")) onChoose(row);
                // A button that has done its work goes away, and would take the focus with it.
                else scroller.current?.focus({ preventScroll: true });
              }}
            >
              <span className={styles.twisty} data-twisty>
                {row.expanded !== undefined && (row.expanded ? <ChevronDown12Regular /> : <ChevronRight12Regular />)}
              </span>
              <div className={styles.content}>{children(row)}</div>
            </div>
          );
        })}
      </div>
    </div>
  );
}

function indexAfterKey(key: string, rows: readonly TreeRow[], current: number): number | undefined {
  const depth = rows[current]?.depth ?? 0;
  const moves: Record<string, () => number | undefined> = {
    ArrowDown: () => current + 1,
    ArrowUp: () => current - 1,
    PageDown: () => Math.min(current + PAGE, rows.length - 1),
    PageUp: () => Math.max(current - PAGE, 0),
    Home: () => 0,
    End: () => rows.length - 1,
    ArrowRight: () => (rows[current]?.expanded ? current + 1 : undefined),
    ArrowLeft: () => rows.findLastIndex((row, index) => index < current && row.depth < depth),
  };
  return moves[key]?.();
}
