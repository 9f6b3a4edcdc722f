import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowSwap20Regular, Library20Regular, Settings20Regular, Stethoscope20Regular } from "@fluentui/react-icons";
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { useHost } from "../state/host.js";
import { useNavigation } from "../state/navigation.js";
import { views } from "./views.js";

const ENTRIES = [
  { page: "library", Icon: Library20Regular },
  { page: "convert", Icon: ArrowSwap20Regular },
  { page: "settings", Icon: Settings20Regular },
  { page: "diagnostics", Icon: Stethoscope20Regular },
] as const;

const useStyles = makeStyles({
  menu: {
    position: "absolute",
    top: "100%",
    right: tokens.spacingHorizontalXS,
    zIndex: 10,
    display: "flex",
    flexDirection: "column",
    padding: tokens.spacingHorizontalXS,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow16,
  },
  item: { justifyContent: "flex-start", fontWeight: tokens.fontWeightRegular },
});

/** Fluent's Menu plants hidden elements that take the focus, which screen readers meet as blanks. */
export function MoreMenu({ anchor, onClose }: { anchor: HTMLElement; onClose(): void }): ReactNode {
  const styles = useStyles();
  const { show } = useNavigation();
  const inWord = useHost().kind === "word";
  const menu = useRef<HTMLDivElement>(null);

  useEffect(() => menu.current?.querySelector("button")?.focus(), []);
  useEffect(() => {
    // A click on the button that opened the menu closes it there.
    const closeIfOutside = ({ target }: Event): void => {
      if (![menu.current, anchor].some((element) => element?.contains(target as Node))) onClose();
    };
    document.addEventListener("pointerdown", closeIfOutside);
    return () => document.removeEventListener("pointerdown", closeIfOutside);
  }, [anchor, onClose]);

  function move(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === "Escape" || event.key === "Tab") {
      anchor.focus();
      return onClose();
    }
    const items = Array.from(event.currentTarget.querySelectorAll("button"));
    const at = items.findIndex((item) => item === event.target);
    const index = { ArrowUp: at - 1, ArrowDown: (at + 1) % items.length, Home: 0, End: -1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    items.at(index)?.focus();
  }

  return (
    <div ref={menu} className={styles.menu} role="menu" aria-label="More" onKeyDown={move}>
      {ENTRIES.filter(({ page }) => inWord || page !== "diagnostics").map(({ page, Icon }) => (
        <Button
          key={page}
          className={styles.item}
          role="menuitem"
          tabIndex={-1}
          appearance="subtle"
          icon={<Icon />}
          onClick={() => show(page)}
        >
          {views[page].title}
        </Button>
      ))}
    </div>
  );
}
