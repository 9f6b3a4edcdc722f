import { useSyncExternalStore } from "react";

export type ThemeName = "light" | "dark" | "high-contrast";

interface Surroundings {
  /** The colour of Office's own panes, as "#RRGGBB". */
  officeBackground?: string;
  prefersDark: boolean;
  wantsContrast: boolean;
}

/** Office's theme outranks the system's. A light high-contrast scheme is the light theme under forced colours. */
export function chooseTheme({ officeBackground, prefersDark, wantsContrast }: Surroundings): ThemeName {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(officeBackground ?? "")?.slice(1);
  const brightness = channels?.reduce((sum, hex) => sum + parseInt(hex, 16) / 3, 0);
  const isDark = brightness === undefined ? prefersDark : brightness < 128;
  if (!isDark) return "light";
  return wantsContrast || brightness === 0 ? "high-contrast" : "dark";
}

const DARK = "(prefers-color-scheme: dark)";
const CONTRAST = "(forced-colors: active), (prefers-contrast: more)";

function currentTheme(): ThemeName {
  return chooseTheme({
    officeBackground: typeof Office === "undefined" ? undefined : Office.context?.officeTheme?.bodyBackgroundColor,
    prefersDark: matchMedia(DARK).matches,
    wantsContrast: matchMedia(CONTRAST).matches,
  });
}

/** Word has no event for a change of theme, so it is looked at again whenever the user comes back to the pane. */
function subscribe(listener: () => void): () => void {
  const queries = [matchMedia(DARK), matchMedia(CONTRAST)];
  for (const query of queries) query.addEventListener("change", listener);
  addEventListener("focus", listener);
  return () => {
    for (const query of queries) query.removeEventListener("change", listener);
    removeEventListener("focus", listener);
  };
}

export function useThemeName(): ThemeName {
  return useSyncExternalStore(subscribe, currentTheme);
}
