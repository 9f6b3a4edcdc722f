import { type ReactNode, useMemo, useState } from "react";
import { requiredContext } from "./context.js";

export const TABS = ["tags", "insert", "generate"] as const;
/** Pages cover the tabs, and have a way back. */
export const PAGES = ["data", "preview", "recent", "library", "convert", "settings", "diagnostics"] as const;
export type TabName = (typeof TABS)[number];
export type PageName = (typeof PAGES)[number];

interface Place {
  tab: TabName;
  page?: PageName;
}

interface Navigation extends Place {
  show(view: TabName | PageName): void;
  back(): void;
}

const [NavigationContext, useNavigation] = requiredContext<Navigation>("Navigation");
export { useNavigation };

function moveTo(view: string | null, from: Place): Place {
  return { tab: TABS.find((name) => name === view) ?? from.tab, page: PAGES.find((name) => name === view) };
}

/** `?view=` chooses the first view only: Office.js takes the history functions away, so the address never changes. */
export function NavigationProvider({ children }: { children: ReactNode }): ReactNode {
  const [place, setPlace] = useState(() => moveTo(new URLSearchParams(location.search).get("view"), { tab: "tags" }));
  const navigation = useMemo<Navigation>(
    () => ({
      ...place,
      show: (view) => setPlace((from) => moveTo(view, from)),
      back: () => setPlace(({ tab }) => ({ tab })),
    }),
    [place],
  );
  return <NavigationContext value={navigation}>{children}</NavigationContext>;
}
