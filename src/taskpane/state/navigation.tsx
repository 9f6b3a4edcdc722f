import { type ReactNode, useMemo, useState } from "react";
import { requiredContext } from "./context.js";

export const TABS = ["tags", "insert", "generate"] as const;
/** Pages cover the tabs, and have a way back. */
const PAGES = ["data", "preview", "recent", "library", "convert", "settings", "diagnostics"] as const;
export type TabName = (typeof TABS)[number];
export type PageName = (typeof PAGES)[number];

interface Place {
  tab: TabName;
  page?: PageName;
  /** False while the first view is showing, when the pane must not take the focus from the document. */
  hasMoved: boolean;
}

interface Navigation extends Place {
  show(view: TabName | PageName): void;
  back(): void;
}

const [NavigationContext, useNavigation] = requiredContext<Navigation>("Navigation");
export { useNavigation };

function placeOf(view: string | null, tab: TabName, hasMoved = true): Place {
  return { tab: TABS.find((name) => name === view) ?? tab, page: PAGES.find((name) => name === view), hasMoved };
}

/** `?view=` chooses the first view only: Office.js takes the history functions away, so the address never changes. */
export function NavigationProvider({ children }: { children: ReactNode }): ReactNode {
  const [place, setPlace] = useState(() => placeOf(new URLSearchParams(location.search).get("view"), "tags", false));
  const navigation = useMemo<Navigation>(
    () => ({
      ...place,
      show: (view) => setPlace(({ tab }) => placeOf(view, tab)),
      back: () => setPlace(({ tab }) => placeOf(tab, tab)),
    }),
    [place],
  );
  return <NavigationContext value={navigation}>{children}</NavigationContext>;
}
