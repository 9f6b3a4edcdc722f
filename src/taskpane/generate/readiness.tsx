import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { counted } from "../../template/words.js";
import { useIsTemplate } from "../state/document.js";
import { useInspection } from "../state/inspection.js";
import { useNavigation } from "../state/navigation.js";
import { Hint } from "../ui/layout.js";
import { type Intent, IntentIcon } from "../ui/notice.js";
import { Failure } from "../ui/states.js";

const useStyles = makeStyles({ line: { display: "flex", gap: tokens.spacingHorizontalSNudge } });

/** One line on what the checker makes of the template with the chosen project. */
export function Readiness(): ReactNode {
  const styles = useStyles();
  const { value, error, retry } = useInspection();
  const { show } = useNavigation();
  const isTemplate = useIsTemplate();
  if (error) return <Failure title="The template could not be checked" error={error} retry={retry} />;
  if (!value) return <Hint>Checking the template…</Hint>;

  const line = (intent: Intent, words: string, link?: string, view: "tags" | "insert" = "tags"): ReactNode => (
    <div className={styles.line}>
      <IntentIcon intent={intent} />
      <div>
        {words}{" "}
        {link && isTemplate && (
          <Link inline onClick={() => show(view)}>
            {link}
          </Link>
        )}
      </div>
    </div>
  );
  const counts = (["error", "warning"] as const)
    .map((severity) => ({ severity, count: value.problems.filter((problem) => problem.severity === severity).length }))
    .filter(({ count }) => count > 0);
  if (counts[0]) {
    const found = counts.map(({ severity, count }) => counted(count, severity)).join(" and ");
    return line(counts[0].severity, `The template has ${found}.`, "Show in Tags");
  }
  if (value.tags.length === 0) return line("info", "This document has no tags to fill in.", "Insert a tag", "insert");
  return line("success", `${counted(value.tags.length, "tag")}, and no problems found.`);
}
