import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useSyncExternalStore } from "react";
import { isChosen } from "../../finish/in-place.js";
import type { FinishOptions } from "../../finish/options.js";
import { useHost } from "../state/host.js";
import { Disclosure } from "../ui/disclosure.js";
import { Hint, Section } from "../ui/layout.js";
import { IntentIcon, Notice } from "../ui/notice.js";
import { onDemand } from "../ui/on-demand.js";
import type { Choices } from "./choices.js";
import type { Form } from "./fields.js";
import { useNewDocumentReason } from "./options.js";
import { readChoices } from "./read-choices.js";
import { storeOf } from "./store.js";

// The form controls are fetched when a group is first opened.
const WatermarkGroup = onDemand(async () => (await import("./groups.js")).WatermarkGroup);
const ProtectionGroup = onDemand(async () => (await import("./groups.js")).ProtectionGroup);
const MarginsGroup = onDemand(async () => (await import("./groups.js")).MarginsGroup);
const PagesGroup = onDemand(async () => (await import("./groups.js")).PagesGroup);
const TextGroup = onDemand(async () => (await import("./groups.js")).TextGroup);
const LanguageGroup = onDemand(async () => (await import("./groups.js")).LanguageGroup);

const useStyles = makeStyles({
  status: {
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    whiteSpace: "nowrap",
  },
});

interface Group {
  title: string;
  content: ReactNode;
  isOn: boolean;
  isWrong: boolean;
}

/** The Generate view's choices for what is done to the document once its tags are filled. */
export function FinishingSection(): ReactNode {
  const store = storeOf(useHost());
  const { choices, password, trouble } = useSyncExternalStore(store.subscribe, store.snapshot);
  const needsNewDocument = useNewDocumentReason() !== undefined;
  return (
    <Section title="Finishing">
      {trouble && <Notice intent={choices ? "warning" : "error"}>{trouble}</Notice>}
      {!trouble && <Hint>Applied each time you generate, and kept with this template.</Hint>}
      {choices && <Groups choices={choices} password={password} />}
      {needsNewDocument && <Hint>With these choices, Generate makes a new document.</Hint>}
    </Section>
  );
}

function Groups({ choices, password }: { choices: Choices; password: string }): ReactNode {
  const styles = useStyles();
  const store = storeOf(useHost());
  const { options, errors } = readChoices(choices, password);
  const form: Form = { choices, errors, update: (changes) => store.update(changes) };
  const group = (title: string, names: (keyof FinishOptions)[], content: ReactNode): Group => ({
    title,
    content,
    isOn: names.some((name) => isChosen(options[name])),
    isWrong: [...errors.keys()].some((path) => names.some((name) => path.startsWith(name))),
  });
  const groups = [
    group("Watermark", ["watermark"], <WatermarkGroup form={form} />),
    group(
      "Protection",
      ["readOnly", "protect"],
      <ProtectionGroup form={form} password={password} onPassword={(typed) => store.setPassword(typed)} />,
    ),
    group("Margins", ["margins"], <MarginsGroup form={form} />),
    group(
      "Pages and lists",
      ["restartLists", "refreshTableOfContents", "dropEmptyLastPage", "dropBetweenBreaks"],
      <PagesGroup form={form} />,
    ),
    group("Replace and comment", ["replace", "comments"], <TextGroup form={form} />),
    group("Language and links", ["language", "hyperlinkBase"], <LanguageGroup form={form} />),
  ];
  // A group that needs something, such as its password, starts open.
  return (
    <div>
      {groups.map(({ title, content, isOn, isWrong }) => (
        <Disclosure
          key={title}
          title={title}
          status={<span className={styles.status}>{isWrong ? <IntentIcon intent="error" /> : isOn && "On"}</span>}
          startsOpen={isWrong}
        >
          {content}
        </Disclosure>
      ))}
    </div>
  );
}
