import { makeStyles, tokens } from "@fluentui/react-components";
import { type HTMLAttributes, type ReactNode, useCallback, useLayoutEffect, useRef } from "react";
import { useAsync } from "../state/use-async.js";
import { View } from "../ui/layout.js";
import { Failure, Loading } from "../ui/states.js";

const useStyles = makeStyles({
  desk: {
    flexGrow: 1,
    minHeight: 0,
    overflow: "auto",
    scrollbarGutter: "stable",
    backgroundColor: tokens.colorNeutralBackground4,
  },
  sheet: { position: "relative", width: "fit-content", margin: "0 auto", padding: "clamp(8px, 2vw, 24px)" },
  pages: {
    display: "grid",
    justifyItems: "center",
    gap: "24px",
    outlineStyle: "none",
    "> section": { boxShadow: tokens.shadow4 },
  },
});

interface PagesProps {
  docx: Uint8Array;
  /** Names the region, and sets this document's styles apart from those of another that is drawn beside it. */
  label: "Document" | "Preview";
  /** Otherwise the pages are made as much smaller as it takes to fit. */
  actualSize?: boolean;
  /** Called whenever the pages have been drawn or resized. */
  onLayout?: (pages: HTMLElement) => void;
  attributes?: HTMLAttributes<HTMLDivElement>;
  /** Drawn over the pages. */
  children?: ReactNode;
}

/** A document as pages. They come close to Word's, but are laid out by the browser. */
export function Pages({ docx, label, actualSize, onLayout, attributes, children }: PagesProps): ReactNode {
  const styles = useStyles();
  const deskRef = useRef<HTMLDivElement>(null);
  const pagesRef = useRef<HTMLDivElement>(null);
  const draw = useCallback(
    async (signal: AbortSignal) => (await import("./draw.js")).drawPages(docx, label.toLowerCase(), signal),
    [docx, label],
  );
  const { value: nodes, error, pending, retry } = useAsync(draw);

  useLayoutEffect(() => pagesRef.current?.replaceChildren(...(nodes ?? [])), [nodes]);

  useLayoutEffect(() => {
    const [desk, pages] = [deskRef.current, pagesRef.current];
    if (!desk || !pages?.parentElement || !nodes) return;
    const { parentElement: sheet } = pages;
    const fit = (): void => {
      const widest = Math.max(...Array.from(pages.querySelectorAll("section"), (page) => page.offsetWidth));
      const room = desk.clientWidth - 2 * parseFloat(getComputedStyle(sheet).paddingLeft);
      pages.style.zoom = actualSize || room <= 0 ? "1" : String(Math.min(1, room / (widest + 1)));
      onLayout?.(pages);
    };
    fit();
    const observer = new ResizeObserver(fit);
    observer.observe(desk);
    return () => observer.disconnect();
  }, [nodes, actualSize, onLayout]);

  return (
    <div
      ref={deskRef}
      className={styles.desk}
      role="region"
      aria-label={label}
      aria-busy={pending}
      tabIndex={attributes ? undefined : 0}
    >
      {error && (
        <View>
          <Failure
            title="The pages could not be drawn"
            error={`The document itself is not affected. ${error}`}
            retry={retry}
          />
        </View>
      )}
      {!nodes && !error && <Loading label="Drawing the pages…" />}
      <div className={styles.sheet}>
        <div ref={pagesRef} className={styles.pages} {...attributes} />
        {children}
      </div>
    </div>
  );
}
