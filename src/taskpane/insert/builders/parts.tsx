import { Button, Field, Select } from "@fluentui/react-components";
import { type ReactNode, useEffect, useRef } from "react";
import type { Insertion } from "../../../host/host.js";
import { Row, Section, View } from "../../ui/layout.js";
import { type Entry, trailTitleOf } from "../compose/entries.js";
import { documentOf } from "../compose/markup.js";
import type { Authoring, Place } from "../use-authoring.js";

export interface BuilderProps {
  place: Place;
  insert: Authoring["insert"];
  close(): void;
}

export async function blocksOf(markup: string): Promise<Insertion> {
  return { kind: "blocks", docx: await documentOf(markup) };
}

interface FrameProps {
  title: string;
  /** The words on the button that inserts. Without them there is only the way back. */
  action?: string;
  ready?: boolean;
  onInsert?(): Promise<boolean>;
  close(): void;
  children: ReactNode;
}

export function BuilderFrame({ title, action, ready, onInsert, close, children }: FrameProps): ReactNode {
  // The button that opened the builder has gone, and would take the keyboard's place with it.
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.querySelector<HTMLElement>("select, button")?.focus(), []);
  return (
    <div ref={frame}>
      <View>
        <Section title={title}>{children}</Section>
        <Row>
          {action && (
            <Button
              appearance="primary"
              disabled={!ready}
              onClick={() => void onInsert?.().then((done) => done && close())}
            >
              {action}
            </Button>
          )}
          <Button onClick={close}>Cancel</Button>
        </Row>
      </View>
    </div>
  );
}

interface ChoiceProps {
  label: string;
  entries: readonly Entry[];
  chosen: Entry;
  /** How many steps of each entry's way are left unsaid. */
  skip?: number;
  onChange(id: string): void;
}

/** The name comes first, so that it shows in a narrow pane and can be found by typing. */
export function EntryChoice({ label, entries, chosen, skip = 0, onChange }: ChoiceProps): ReactNode {
  const nameOf = ({ trail }: Entry): string => {
    const above = trailTitleOf(trail.slice(skip, -1));
    return trailTitleOf(trail.slice(-1)) + (above && ` (${above})`);
  };
  return (
    <Field label={label}>
      <Select
        value={chosen.id}
        select={{ style: { width: "100%", minWidth: 0, textOverflow: "ellipsis" } }}
        style={{ minWidth: 0 }}
        onChange={(_, { value }) => onChange(value)}
      >
        {entries.map((entry) => (
          <option key={entry.id} value={entry.id}>
            {nameOf(entry)}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function chosenOf(entries: readonly Entry[], id: string | undefined): Entry | undefined {
  return entries.find((entry) => entry.id === id) ?? entries[0];
}

/** Each entry once, as the innermost level that has it offers it. */
export function withoutRepeats(entries: readonly Entry[], { levels }: Place): Entry[] {
  const pathOf = ({ level, trail }: Entry): string =>
    [...(levels[level]?.path ?? [level]), ...trail.map(({ name }) => name)].join(".");
  const seen = new Set<string>();
  return entries.filter((entry) => !seen.has(pathOf(entry)) && seen.add(pathOf(entry)));
}
