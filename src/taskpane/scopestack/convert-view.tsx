import { Button } from "@fluentui/react-components";
import { ArrowSwapRegular } from "@fluentui/react-icons";
import { type ReactNode, useMemo, useState } from "react";
import type { DocumentHost } from "../../host/host.js";
import type { Conversion } from "../../scopestack/mail-merge/index.js";
import { counted } from "../../template/words.js";
import { callEngine } from "../engine/index.js";
import { DONE } from "../generate/template-tasks.js";
import { type Task, useTasks } from "../state/activity.js";
import { useDocument, useIsTemplate } from "../state/document.js";
import { useHost } from "../state/host.js";
import { useNavigation } from "../state/navigation.js";
import { useAsync } from "../state/use-async.js";
import { Hint, Row, Section, Stack, TagText, View } from "../ui/layout.js";
import { ProblemList } from "../ui/problem-list.js";
import { Empty, Failure, Loading } from "../ui/states.js";

/** The last conversion of each document, so that its list is still here after a visit to another view. */
const lastConversions = new WeakMap<DocumentHost, Conversion>();

function conversionTasks(
  host: DocumentHost,
  onConverted: (conversion: Conversion) => void,
): { inPlace: Task; asNew: Task } {
  const words = { doing: "Converting", failed: "The template was not converted" };
  const asNew: Task = {
    ...words,
    done: host.capabilities.opensDocuments ? "Converted into a new document" : "Converted and downloaded",
    async run({ signal }) {
      const { document, problems } = await callEngine("convert", await host.readTemplate(), { signal });
      await host.openAsNew(document, "Converted template.docx");
      // The places are in the new document, so they must not be links into this one.
      return {
        ...DONE,
        problems: problems.map((one) => ({ ...one, location: { ...one.location, paragraph: undefined } })),
      };
    },
  };
  const inPlace: Task = {
    ...words,
    proceed: "Convert here",
    alternative: { label: "Convert into a new document", task: asNew },
    async run(options) {
      let conversion: Conversion | undefined;
      const make = async (template: Uint8Array): Promise<Conversion> =>
        (conversion = await callEngine("convert", template, { signal: options.signal }));
      const outcome = await host.write({ kind: "converted", label: "Mail Merge", make }, options);
      if (outcome.status === "done" && conversion) onConverted(conversion);
      return outcome;
    },
  };
  return { inPlace, asNew };
}

export function ConvertView(): ReactNode {
  const host = useHost();
  const { current } = useDocument();
  const isTemplate = useIsTemplate();
  const { busy, start } = useTasks();
  const [last, setLast] = useState(() => lastConversions.get(host));
  const bytes = current?.bytes;
  const trial = useAsync(
    useMemo(() => bytes && ((signal: AbortSignal) => callEngine("convert", bytes, { signal })), [bytes]),
  );
  const { inPlace, asNew } = conversionTasks(host, (conversion) => {
    lastConversions.set(host, conversion);
    setLast(conversion);
  });

  if (trial.error) {
    return (
      <View>
        <Failure title="The document could not be read" error={trial.error} retry={trial.retry} />
      </View>
    );
  }
  if (!trial.value) return <Loading label="Looking for Mail Merge fields…" />;
  if (!isTemplate) return <Empty icon={<ArrowSwapRegular />} title="Restore the template to convert it" />;

  const { converted, left } = trial.value;
  if (converted === 0) {
    const report = current?.state.kind === "converted" && last ? last : left > 0 && trial.value;
    if (report) return <Report conversion={report} />;
    return (
      <Empty icon={<ArrowSwapRegular />} title="No Mail Merge fields">
        This page turns fields such as «=client_name» into tags. The open document has none.
      </Empty>
    );
  }
  return (
    <View>
      <Section title={`${counted(converted, "field")} can become tags`}>
        <Hint>
          <TagText>«=client_name»</TagText> becomes <TagText>{"{project.client_name}"}</TagText> and keeps its
          formatting. Loops and conditions are converted too, and whatever is not certain is listed afterwards.
        </Hint>
        {left > 0 && <Hint>{counted(left, "field")} cannot be converted, and will be left for you to look at.</Hint>}
      </Section>
      <Stack>
        <Button appearance="primary" disabledFocusable={busy} onClick={() => void start(inPlace)}>
          Convert this document
        </Button>
        <Hint>The original is saved first, so you can undo the conversion.</Hint>
        <Button disabledFocusable={busy} onClick={() => void start(asNew)}>
          Convert into a new document
        </Button>
      </Stack>
    </View>
  );
}

function Report({ conversion: { converted, problems, usesFormatting } }: { conversion: Conversion }): ReactNode {
  const { show } = useNavigation();
  return (
    <View>
      {converted > 0 && (
        <Section title={`${counted(converted, "field")} converted`}>
          <Hint>
            Tags and Mail Merge fields do not name everything alike. Choose a real project, and check the tags against
            it.
          </Hint>
          {usesFormatting && <Hint>The tags format money or dates, so publish with formatting on.</Hint>}
          <Row>
            <Button
              appearance="primary"
              autoFocus={document.activeElement === document.body}
              onClick={() => show("tags")}
            >
              Check the tags
            </Button>
          </Row>
        </Section>
      )}
      {problems.length > 0 && (
        <Section title={`${counted(problems.length, "thing")} to look at`}>
          <ProblemList problems={problems} />
        </Section>
      )}
    </View>
  );
}
