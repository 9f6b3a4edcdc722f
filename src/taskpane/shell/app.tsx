import {
  FluentProvider,
  makeStyles,
  teamsHighContrastTheme,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { type ReactNode, useEffect } from "react";
import { DataProvider } from "../state/data.js";
import { NavigationProvider } from "../state/navigation.js";
import { ErrorBoundary } from "./error-boundary.js";
import { useThemeName } from "./theme.js";

const THEMES = { light: webLightTheme, dark: webDarkTheme, "high-contrast": teamsHighContrastTheme };

const useStyles = makeStyles({ app: { height: "100%" } });

/** The theme, and the state that outlives any one document. */
export function App({ children }: { children: ReactNode }): ReactNode {
  const styles = useStyles();
  const name = useThemeName();
  useEffect(() => {
    // Scroll bars and drop-down lists are the browser's own.
    document.documentElement.style.colorScheme = name === "light" ? "light" : "dark";
  }, [name]);
  return (
    <FluentProvider theme={THEMES[name]} style={{ height: "100%" }}>
      <div className={styles.app} data-theme={name}>
        <ErrorBoundary>
          <NavigationProvider>
            <DataProvider>{children}</DataProvider>
          </NavigationProvider>
        </ErrorBoundary>
      </div>
    </FluentProvider>
  );
}
