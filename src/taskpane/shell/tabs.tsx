import { makeStyles, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { TABS, useNavigation } from "../state/navigation.js";
import { views } from "./views.js";

const useStyles = makeStyles({
  list: { display: "flex", flexGrow: 1, alignSelf: "stretch" },
  tab: {
    position: "relative",
    padding: `0 ${tokens.spacingHorizontalS}`,
    marginRight: tokens.spacingHorizontalS,
    border: "none",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground2,
    font: "inherit",
    whiteSpace: "nowrap",
    cursor: "pointer",
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
    "::after": {
      position: "absolute",
      inset: `auto ${tokens.spacingHorizontalS} 0`,
      borderTop: `${tokens.strokeWidthThicker} solid ${tokens.colorNeutralStroke1Hover}`,
      borderRadius: tokens.borderRadiusCircular,
    },
    ":hover::after": { content: '""' },
    '&[aria-selected="true"]': { color: tokens.colorNeutralForeground1, fontWeight: tokens.fontWeightSemibold },
    '&[aria-selected="true"]::after': { content: '""', borderTopColor: tokens.colorCompoundBrandStroke },
  },
});

/** Fluent's TabList brings a focus manager that would take a tenth of all the script that the first view may load. */
export function Tabs(): ReactNode {
  const styles = useStyles();
  const { tab, show, hasMoved } = useNavigation();
  const selected = useRef<HTMLButtonElement>(null);

  // The focus follows the arrow keys, and comes here when the control that had it has gone with its view.
  useEffect(() => {
    const { activeElement, body } = document;
    if (hasMoved && (activeElement === body || activeElement?.getAttribute("role") === "tab"))
      selected.current?.focus();
  }, [hasMoved, tab]);

  function move(event: KeyboardEvent): void {
    const at = TABS.indexOf(tab);
    const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    show(TABS.at(index) ?? tab);
  }

  return (
    <div className={styles.list} role="tablist" aria-label="Views" onKeyDown={move}>
      {TABS.map((name) => (
        <button
          key={name}
          ref={name === tab ? selected : undefined}
          className={styles.tab}
          role="tab"
          aria-selected={name === tab}
          tabIndex={name === tab ? 0 : -1}
          onClick={() => show(name)}
        >
          {views[name].title}
        </button>
      ))}
    </div>
  );
}
