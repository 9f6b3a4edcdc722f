import { createContext } from "react";

/** Where a preview is drawn when there is more room than the pane has. */
export const PreviewSlot = createContext<HTMLElement | null>(null);
