import { Button, makeStyles, tokens } from "@fluentui/react-components";
import {
  BranchFork16Regular,
  DocumentTable16Regular,
  Table16Regular,
  TextBulletListLtr16Regular,
} from "@fluentui/react-icons";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { useData } from "../state/data.js";
import { useNavigation } from "../state/navigation.js";
import { useSettings } from "../state/settings.js";
import { Hint } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { Empty, Failure, Loading } from "../ui/states.js";
import { Toolbar } from "../ui/toolbar.js";
import type { BuilderName } from "./builders/index.js";
import type { BuilderProps } from "./builders/parts.js";
import { FieldPicker } from "./field-picker.js";
import { useAuthoring } from "./use-authoring.js";

const BUTTONS = [
  { name: "table", label: "Table", Icon: Table16Regular },
  { name: "list", label: "Bulleted list", Icon: TextBulletListLtr16Regular },
  { name: "condition", label: "Condition", Icon: BranchFork16Regular },
  { name: "ready", label: "Ready blocks", Icon: DocumentTable16Regular },
] as const;

const Builder = lazy(async () => {
  const { builders } = await import("./builders/index.js");
  function Chosen({ name, ...props }: BuilderProps & { name: BuilderName }): ReactNode {
    const Content = builders[name];
    return <Content {...props} />;
  }
  return { default: Chosen };
});

const useStyles = makeStyles({
  builders: {
    display: "grid",
    gridTemplateColumns: "1fr 1fr",
    gap: tokens.spacingHorizontalSNudge,
    flexShrink: 0,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM} 0`,
  },
  outcome: { flexShrink: 0, borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
});

export function InsertView(): ReactNode {
  const styles = useStyles();
  const [builder, setBuilder] = useState<{ name: BuilderName; isOpen: boolean }>();
  const buildsBlock = builder?.isOpen && builder.name !== "condition";
  const { value: place, error, retry, outcome, insert } = useAuthoring(buildsBlock ? "block" : "text");
  const { source, pending } = useData();
  const { show } = useNavigation();
  const { syntax = "default" } = useSettings().settings;

  if (!source && !pending) {
    return (
      <Empty title="No project is chosen" action={<Button onClick={() => show("data")}>Choose a project</Button>}>
        The fields to choose from come from a project.
      </Empty>
    );
  }
  if (error) {
    return (
      <Toolbar>
        <Failure title="The fields could not be listed" error={error} retry={retry} />
      </Toolbar>
    );
  }
  if (!place || !source) return <Loading label="Listing the fields…" />;

  const failure = outcome?.failed && (
    <Notice intent="error" title="Nothing was inserted">
      {outcome.text}
    </Notice>
  );
  if (builder?.isOpen) {
    return (
      <Suspense fallback={<Loading label="Loading…" />}>
        {failure && <Toolbar>{failure}</Toolbar>}
        <Builder
          name={builder.name}
          place={place}
          insert={insert}
          close={() => setBuilder({ ...builder, isOpen: false })}
        />
      </Suspense>
    );
  }

  const hasBuilders = syntax === "default" || syntax === "docx-reporting";
  const advice = `Put the cursor in the document, then choose a field.${hasBuilders ? "" : " Tables, lists and conditions can be built only in ScopeStack’s syntax."}`;
  return (
    <>
      {hasBuilders && (
        <div className={styles.builders} role="group" aria-label="Builders">
          {BUTTONS.map(({ name, label, Icon }) => (
            <Button
              key={name}
              size="small"
              icon={<Icon />}
              autoFocus={builder?.name === name}
              onClick={() => setBuilder({ name, isOpen: true })}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
      <FieldPicker place={place} insert={insert} />
      <div className={styles.outcome} aria-live="polite">
        <Toolbar>{failure || <Hint>{outcome?.text ?? advice}</Hint>}</Toolbar>
      </div>
    </>
  );
}
