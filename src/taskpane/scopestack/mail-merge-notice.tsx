import { Button } from "@fluentui/react-components";
import { type ReactNode, useMemo } from "react";
import { callEngine } from "../engine/index.js";
import { useDocument } from "../state/document.js";
import { useNavigation } from "../state/navigation.js";
import { useAsync } from "../state/use-async.js";
import { Notice } from "../ui/notice.js";

export function MailMergeNotice(): ReactNode {
  const { current } = useDocument();
  const { show } = useNavigation();
  const bytes = current?.bytes;
  const load = useMemo(
    () => bytes && ((signal: AbortSignal) => callEngine("hasMergeFields", bytes, { signal })),
    [bytes],
  );
  if (!useAsync(load).value) return null;
  const converted = current?.state.kind === "converted";
  const button = (
    <Button size="small" onClick={() => show("convert")}>
      {converted ? "See which" : "Convert to tags…"}
    </Button>
  );
  const title = converted ? "Some Mail Merge fields are left" : "This document has Mail Merge fields";
  return <Notice intent="warning" title={title} actions={button} />;
}
