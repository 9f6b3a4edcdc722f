import { useCallback, useMemo, useState } from "react";
import type { Landing } from "../../check/position.js";
import type { Insertion } from "../../host/host.js";
import type { ScopeLevel } from "../../library/picker.js";
import { messageOf } from "../../ooxml/errors.js";
import { callEngine } from "../engine/index.js";
import { useCursor } from "../state/cursor.js";
import { useData } from "../state/data.js";
import { useDocument } from "../state/document.js";
import { renderOptionsOf, usualDelimiters } from "../state/engine-options.js";
import { useHost } from "../state/host.js";
import { useInspection } from "../state/inspection.js";
import { useSettings } from "../state/settings.js";
import { type Async, useAsync } from "../state/use-async.js";
import { type Entry, entriesOf } from "./compose/entries.js";
import { type Dialect, Writer } from "./compose/writer.js";

const NOWHERE = { part: "", paragraph: 0, offset: 0 };

/** What can be named at the cursor. */
export interface Place {
  /** The innermost first, and the data itself last. */
  levels: readonly ScopeLevel[];
  /** For each level. */
  entries: readonly Entry[][];
  writer: Writer;
  /** The tag that the cursor is in the middle of. */
  tag?: string;
}

export interface Authoring extends Async<Place> {
  /** What the last insertion came to. */
  outcome: { text: string; failed: boolean } | undefined;
  /** `compose` is given the writer for where the cursor is now, which Word may not have told us yet. */
  insert(done: string, compose: (place: Place) => Insertion | Promise<Insertion>): Promise<boolean>;
}

export function useAuthoring(landing: Landing): Authoring {
  const host = useHost();
  const { current, refresh } = useDocument();
  const data = useData().source?.data;
  const { settings } = useSettings();
  const cursor = useCursor();
  const inferred = useInspection().value?.formatting ?? false;
  const [outcome, setOutcome] = useState<Authoring["outcome"]>();
  const template = current?.bytes;

  const placeAt = useCallback(
    async (bytes: Uint8Array, position: typeof cursor, signal?: AbortSignal): Promise<Place> => {
      const options = { ...renderOptionsOf(settings), data: data ?? {}, landing };
      const { levels, tag } = await callEngine(
        "scopeAt",
        { template: bytes, position: position ?? NOWHERE, options },
        { signal },
      );
      const dialect: Dialect = {
        delimiters: settings.delimiters ?? usualDelimiters(settings),
        sectionMarks: settings.syntax === "easy-template-x" ? settings.sectionMarks : undefined,
        forScopeStack: settings.forScopeStack && (settings.syntax ?? "default") === "default",
        formatting: settings.formatting ?? inferred,
      };
      return {
        tag,
        levels,
        entries: levels.map((_, level) => entriesOf(levels, level)),
        writer: new Writer(dialect, levels),
      };
    },
    [settings, data, inferred, landing],
  );
  const load = useMemo(
    () => (template && data ? (signal: AbortSignal) => placeAt(template, cursor, signal) : undefined),
    [template, data, cursor, placeAt],
  );

  async function insert(done: string, compose: Parameters<Authoring["insert"]>[1]): Promise<boolean> {
    try {
      const place = await placeAt(await host.read(), await host.cursor());
      if (place.tag && landing === "text")
        throw new Error(`The cursor is inside ${place.tag}. Move it out of the tag.`);
      await host.insert(await compose(place));
      setOutcome({ text: done, failed: false });
      void refresh();
      return true;
    } catch (error) {
      setOutcome({ text: messageOf(error), failed: true });
      return false;
    }
  }
  return { ...useAsync(load), outcome, insert };
}

/** The same field, as it is reached from a place that was worked out again. */
export function sameEntry({ id }: Entry, { entries }: Place): Entry {
  const find = (among: readonly Entry[]): Entry | undefined =>
    among.find((entry) => entry.id === id) ??
    (among.length > 0 ? find(among.flatMap(({ children }) => children)) : undefined);
  const found = find(entries.flat());
  if (!found) throw new Error("The cursor has moved out of that section. Choose the field again.");
  return found;
}
