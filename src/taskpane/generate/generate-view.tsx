import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Beaker20Regular, DocumentProhibitedRegular, Eye20Regular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { FinishingSection } from "../finishing/finishing-section.js";
import { useNewDocumentReason } from "../finishing/options.js";
import { useTasks } from "../state/activity.js";
import { useDocument } from "../state/document.js";
import { useHost } from "../state/host.js";
import { useNavigation } from "../state/navigation.js";
import { useSettings } from "../state/settings.js";
import { Hint, Row, Section, Stack, View } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { Empty } from "../ui/states.js";
import { Readiness } from "./readiness.js";
import { useGeneration } from "./use-generation.js";

const useStyles = makeStyles({ main: { minHeight: "40px", fontSize: tokens.fontSizeBase300 } });

export function GenerateView(): ReactNode {
  const styles = useStyles();
  const host = useHost();
  const { show } = useNavigation();
  const { busy, start } = useTasks();
  const { inPlace, asNew } = useGeneration();
  const { ready } = useSettings();
  const { current, error } = useDocument();
  const state = current?.state;
  const whyNew = useNewDocumentReason();
  const disabled = busy || !ready || !(state ?? error);

  // Anything made from this document would keep the old project's figures under the new project's name.
  if (state && state.kind !== "template" && state.kind !== "converted" && !state.restorable) {
    return (
      <Empty icon={<DocumentProhibitedRegular />} title="The template is not on this computer">
        Generate where this document was made, or open its template.
      </Empty>
    );
  }

  let effect = "Fills in the pages shown here. You can restore the template at any time.";
  if (state?.kind === "generated") effect = "Starts again from the saved template, with the project as it is now.";
  else if (host.kind === "word") {
    effect = "Fills in this document, where AutoSave and co-authors see it at once. The template is saved first.";
  }

  return (
    <View>
      <Stack>
        <Button
          className={styles.main}
          appearance="primary"
          disabledFocusable={disabled}
          onClick={() => void start(whyNew ? asNew : inPlace)}
        >
          Generate from project
        </Button>
        {whyNew ? <Notice intent="info">{whyNew}</Notice> : <Hint>{effect}</Hint>}
        <Button disabledFocusable={disabled} onClick={() => void start(asNew)}>
          Generate as a new document
        </Button>
        <Hint>
          {host.capabilities.opensDocuments ? "Opens" : "Downloads"} the result, and leaves this document as it is.
        </Hint>
      </Stack>
      <Section title="Check first">
        <Readiness />
        <Row filled>
          <Button icon={<Eye20Regular />} disabledFocusable={disabled} onClick={() => show("preview")}>
            Preview
          </Button>
          <Button icon={<Beaker20Regular />} disabledFocusable={disabled} onClick={() => show("recent")}>
            Try on recent projects
          </Button>
        </Row>
      </Section>
      <FinishingSection />
    </View>
  );
}
