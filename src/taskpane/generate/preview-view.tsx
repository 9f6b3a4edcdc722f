import { Button, Switch } from "@fluentui/react-components";
import { type ReactNode, use, useMemo, useState } from "react";
import { createPortal } from "react-dom";
import { TemplateError } from "../../template/problem.js";
import { counted } from "../../template/words.js";
import { callEngine } from "../engine/index.js";
import { previewOptionsOf } from "../finishing/options.js";
import { Pages } from "../pages/pages.js";
import { PreviewSlot } from "../pages/preview-slot.js";
import { useData } from "../state/data.js";
import { useDocument } from "../state/document.js";
import { renderOptionsOf } from "../state/engine-options.js";
import { useHost } from "../state/host.js";
import { useNavigation } from "../state/navigation.js";
import { useSettings } from "../state/settings.js";
import { useAsync } from "../state/use-async.js";
import { Hint, Stack, View } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { ProblemList } from "../ui/problem-list.js";
import { Failure, Loading } from "../ui/states.js";

/** The generated pages, with the document left alone. They follow its edits. */
export function PreviewView(): ReactNode {
  const host = useHost();
  const slot = use(PreviewSlot);
  const { current } = useDocument();
  const data = useData();
  const { settings, ready } = useSettings();
  const { back } = useNavigation();
  const [actualSize, setActualSize] = useState(false);

  const { source } = data;
  const load = useMemo(() => {
    if (!current || !source || !ready) return undefined;
    return async (signal: AbortSignal) => {
      const options = { ...renderOptionsOf(settings), finish: await previewOptionsOf(host) };
      const input = { template: await host.readTemplate(), data: source.data, options };
      return callEngine("render", input, { signal }).catch((error: unknown) => {
        if (error instanceof TemplateError) return { document: undefined, problems: error.problems };
        throw error;
      });
    };
  }, [host, current, source, settings, ready]);
  const preview = useAsync(load);

  const failed = [data, preview].find(({ error }) => error !== undefined);
  if (failed?.error) {
    return (
      <View>
        <Failure title="There is no preview" error={failed.error} retry={failed.retry} />
      </View>
    );
  }
  if (!preview.value) return <Loading label="Filling in the tags…" />;

  const { document, problems } = preview.value;
  const shown = problems.filter(({ severity }) => severity === (document ? "warning" : "error"));
  const pages = document && <Pages docx={document} label="Preview" actualSize={actualSize} />;
  return (
    <>
      <View>
        {shown.length > 0 && (
          <Notice
            intent={document ? "warning" : "error"}
            title={document ? `${counted(shown.length, "thing")} to check` : "The template cannot be filled in yet"}
          >
            <ProblemList problems={shown} />
          </Notice>
        )}
        {document && (
          <Stack>
            <Hint>Your document has not been changed. The layout is approximate, and charts show only in Word.</Hint>
            {slot ? (
              <Button onClick={back}>Close the preview</Button>
            ) : (
              <Switch label="Actual size" checked={actualSize} onChange={(_, { checked }) => setActualSize(checked)} />
            )}
          </Stack>
        )}
      </View>
      {slot ? createPortal(pages, slot) : pages}
    </>
  );
}
