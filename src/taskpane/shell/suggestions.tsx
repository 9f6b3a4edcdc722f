import type { ReactNode } from "react";
import { MailMergeNotice } from "../scopestack/mail-merge-notice.js";
import { useData } from "../state/data.js";
import { useSettings } from "../state/settings.js";
import { Notice } from "../ui/notice.js";
import { Failure } from "../ui/states.js";
import { SyntaxNotice } from "./syntax-notice.js";

/** What stands in the way of working on this template, shown above each of the tabs. */
export function Suggestions(): ReactNode {
  const { error, retry } = useData();
  const { trouble } = useSettings();
  return (
    <>
      {error && <Failure title="The project could not be loaded" error={error} retry={retry} />}
      {trouble && <Notice intent="warning">{trouble}</Notice>}
      <MailMergeNotice />
      <SyntaxNotice />
    </>
  );
}
