import { useEffect, useState } from "react";
import type { Position } from "../../host/host.js";
import { useDocument } from "./document.js";
import { useHost } from "./host.js";

/** Where the cursor is in the document as last read. */
export function useCursor(): Position | undefined {
  const host = useHost();
  const bytes = useDocument().current?.bytes;
  const [position, setPosition] = useState<Position>();
  useEffect(() => {
    let latest = 0;
    const ask = async (): Promise<void> => {
      const turn = ++latest;
      const now = await host.cursor().catch(() => undefined);
      if (turn === latest) setPosition((before) => (JSON.stringify(before) === JSON.stringify(now) ? before : now));
    };
    if (bytes) void ask();
    const stop = host.onCursorMove(() => void ask());
    return () => {
      latest++;
      stop();
    };
  }, [host, bytes]);
  return position;
}
