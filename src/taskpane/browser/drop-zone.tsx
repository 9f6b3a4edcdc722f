import { makeStyles, tokens } from "@fluentui/react-components";
import { type DragEvent, type ReactNode, useState } from "react";

const useStyles = makeStyles({
  zone: { height: "100%" },
  cover: {
    position: "fixed",
    inset: tokens.spacingHorizontalS,
    zIndex: 20,
    display: "grid",
    placeItems: "center",
    border: `${tokens.strokeWidthThick} dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorNeutralBackground1,
    opacity: 0.94,
    fontSize: tokens.fontSizeBase500,
    fontWeight: tokens.fontWeightSemibold,
  },
});

/** Takes a file dropped anywhere in the window. Left to itself, the browser would leave the page to show it. */
export function DropZone({ onDrop, children }: { onDrop(file: File): void; children: ReactNode }): ReactNode {
  const styles = useStyles();
  const [over, setOver] = useState(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setOver(true);
  }

  function drop(event: DragEvent): void {
    setOver(false);
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    onDrop(file);
  }

  return (
    <div className={styles.zone} onDragEnter={hover} onDragOver={hover} onDrop={drop}>
      {children}
      {over && (
        <div className={styles.cover} onDragLeave={() => setOver(false)}>
          Drop a Word template to open it
        </div>
      )}
    </div>
  );
}
