import { makeStyles } from "@fluentui/react-components";
import { type ReactNode, useCallback, useEffect, useRef, useState, useSyncExternalStore } from "react";
import type { FileHost } from "../../host/file/file-host.js";
import { isCursor, type Selection } from "../../host/file/selection.js";
import { Pages } from "../pages/pages.js";
import { PieceIndex, selectionOf } from "../pages/pieces.js";
import { useIsTemplate } from "../state/document.js";
import { useInspection } from "../state/inspection.js";
import { HIGHLIGHT_STYLES, highlight, highlightTags } from "./highlights.js";

const useStyles = makeStyles({
  caret: {
    position: "absolute",
    width: "2px",
    backgroundColor: "#0f6cbd",
    forcedColorAdjust: "none",
    pointerEvents: "none",
    zIndex: 1,
  },
});

interface PageEditorProps {
  host: FileHost;
  /** The user pressed a key that would change the text. */
  onInput(kind: "delete" | "other"): void;
}

/**
 * The open file's pages, with a cursor. They are editable only so that the browser moves a caret by mouse and keyboard.
 * The host holds the selection, and it is drawn from there, so that it stays in sight while the pane has the focus.
 */
export function PageEditor({ host, onInput }: PageEditorProps): ReactNode {
  const styles = useStyles();
  const bytes = useSyncExternalStore(host.onChange, () => host.snapshot().bytes);
  const selection = useSyncExternalStore(host.onCursorMove, () => host.snapshot().selection);
  const inspection = useInspection().value;
  const isTemplate = useIsTemplate();
  const [drawn, setDrawn] = useState<{ pages: HTMLElement; index: PieceIndex }>();
  const onLayout = useCallback((pages: HTMLElement) => setDrawn({ pages, index: new PieceIndex(pages) }), []);
  const caret = useRef<HTMLDivElement>(null);
  const byUser = useRef<Selection>(undefined);
  const pages = drawn?.pages;

  useEffect(() => {
    if (!pages) return;
    const listening = new AbortController();
    const { signal } = listening;
    const follow = (): void => {
      const range = document.getSelection()?.rangeCount ? document.getSelection()?.getRangeAt(0) : undefined;
      if (document.activeElement !== pages || !range || !pages.contains(range.commonAncestorContainer)) return;
      // Drawing the pages again leaves the browser's caret outside any page.
      const chosen = range.startContainer === pages ? undefined : selectionOf(range);
      if (chosen) host.setSelection((byUser.current = chosen));
    };
    const refuse = (event: InputEvent): void => {
      event.preventDefault();
      onInput(event.inputType.startsWith("deleteContent") ? "delete" : "other");
    };
    document.addEventListener("selectionchange", follow, { signal });
    pages.addEventListener("beforeinput", refuse, { signal });
    return () => listening.abort();
  }, [host, pages, onInput]);

  useEffect(
    () => drawn && highlightTags(drawn.index, isTemplate ? inspection : undefined),
    [drawn, inspection, isTemplate],
  );

  useEffect(() => {
    if (!drawn || !caret.current) return;
    const ranges = drawn.index.rangesOf(selection);
    const [first] = ranges;
    const box = isCursor(selection) && isTemplate ? first?.getClientRects()[0] : undefined;
    const origin = drawn.pages.parentElement?.getBoundingClientRect();
    caret.current.style.cssText =
      box && origin
        ? `left: ${box.left - origin.left - 1}px; top: ${box.top - origin.top}px; height: ${box.height}px`
        : "display: none";
    if (first && selection !== byUser.current && document.activeElement === drawn.pages) selectInBrowser(first);
    return highlight("selected", ranges);
  }, [drawn, selection, isTemplate]);

  useEffect(() => {
    if (selection === byUser.current) return;
    const element = drawn?.index.rangesOf(selection)[0]?.startContainer.parentElement;
    const [box, view] = [element, drawn?.pages.closest("[role=region]")].map((it) => it?.getBoundingClientRect());
    if (box && view && (box.top < view.top || box.bottom > view.bottom)) element?.scrollIntoView({ block: "center" });
  }, [drawn, selection]);

  return (
    <Pages
      docx={bytes}
      label="Document"
      onLayout={onLayout}
      attributes={{
        contentEditable: true,
        tabIndex: 0,
        spellCheck: false,
        inputMode: "none",
        role: "textbox",
        "aria-multiline": true,
        "aria-readonly": true,
        "aria-label": "Pages of the document",
        // Coming back by keyboard carries on from where the cursor is.
        onFocus: () => {
          const [range] = drawn?.index.rangesOf(selection) ?? [];
          if (range && !pages?.matches(":active")) selectInBrowser(range);
        },
      }}
    >
      <style>{HIGHLIGHT_STYLES}</style>
      <div ref={caret} className={styles.caret} />
    </Pages>
  );
}

function selectInBrowser({ startContainer, startOffset, endContainer, endOffset }: Range): void {
  document.getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
}
