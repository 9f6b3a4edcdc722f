import { createContext } from "react";

/** In the browser mode, puts another file in the open one's place. In Word there is none. */
export const OpenFileContext = createContext<((file: File) => void) | undefined>(undefined);
