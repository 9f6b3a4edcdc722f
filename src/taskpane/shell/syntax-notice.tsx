import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useInspection } from "../state/inspection.js";
import { useSettings } from "../state/settings.js";
import { SYNTAX_TITLES } from "../state/settings-format.js";
import { Notice } from "../ui/notice.js";

/** Offers another tool's syntax when the template plainly uses it. Either answer is kept, so it asks only once. */
export function SyntaxNotice(): ReactNode {
  const { settings, update } = useSettings();
  const syntax = useInspection().value?.suggestedSyntax;
  if (settings.syntax || !syntax) return null;
  const actions = (
    <>
      <Button size="small" appearance="primary" onClick={() => update({ syntax })}>
        Read it that way
      </Button>
      <Button size="small" onClick={() => update({ syntax: "default" })}>
        No, it is for ScopeStack
      </Button>
    </>
  );
  return <Notice intent="info" title={`This looks like a template for ${SYNTAX_TITLES[syntax]}`} actions={actions} />;
}
