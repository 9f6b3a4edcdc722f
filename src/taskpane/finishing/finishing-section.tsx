import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { type ReactNode, useState, useSyncExternalStore } from "react";
import { isChosen } from "../../finish/in-place.js";
import type { FinishOptions } from "../../finish/options.js";
import { useHost } from "../state/host.js";
import { Hint, Section, Stack } from "../ui/layout.js";
import { IntentIcon, Notice } from "../ui/notice.js";
import type { Choices } from "./choices.js";
import type { Form } from "./fields.js";
import { LanguageGroup, MarginsGroup, PagesGroup, ProtectionGroup, TextGroup, WatermarkGroup } from "./groups.js";
import { useNewDocumentReason } from "./options.js";
import { readChoices } from "./read-choices.js";
import { storeOf } from "./store.js";

const useStyles = makeStyles({
  header: { "& button": { paddingLeft: 0, paddingRight: 0, minHeight: "36px" } },
  title: { flexGrow: 1, textAlign: "start", fontWeight: tokens.fontWeightSemibold },
  status: {
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    whiteSpace: "nowrap",
  },
  panel: { margin: `0 0 ${tokens.spacingVerticalM}` },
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
  const [openAtFirst] = useState(() => groups.filter(({ isWrong }) => isWrong).map(({ title }) => title));
  return (
    <Accordion multiple collapsible defaultOpenItems={openAtFirst}>
      {groups.map(({ title, content, isOn, isWrong }) => (
        <AccordionItem key={title} value={title}>
          <AccordionHeader as="h3" className={styles.header}>
            <span className={styles.title}>{title}</span>
            <span className={styles.status}>{isWrong ? <IntentIcon intent="error" /> : isOn && "On"}</span>
          </AccordionHeader>
          <AccordionPanel className={styles.panel}>
            <Stack>{content}</Stack>
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
