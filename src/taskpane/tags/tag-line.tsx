import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { TagInfo } from "../../library/inspect.js";
import { type Problem, shorten } from "../../template/problem.js";
import { counted } from "../../template/words.js";
import { Row, TagText } from "../ui/layout.js";
import { IntentIcon } from "../ui/notice.js";
import { Sample } from "../ui/sample.js";
import type { TagRow } from "./rows.js";
import type { Fixes } from "./use-fixes.js";

const useStyles = makeStyles({
  problem: {
    display: "flex",
    gap: tokens.spacingHorizontalSNudge,
    margin: `${tokens.spacingVerticalXS} 0`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  words: { display: "grid", gap: tokens.spacingVerticalXS, paddingTop: "2px", minWidth: 0 },
});

export function TagLine({ row: { tag, location, problems }, fixes }: { row: TagRow; fixes: Fixes }): ReactNode {
  const place = location.label?.startsWith("Body") ? undefined : location.label?.replace(/, paragraph \d+/, "");
  const details = [place, tag && readingOf(tag)].filter(Boolean).join(" · ");
  return (
    <>
      {tag && <TagText>{shorten(tag.text)}</TagText>}
      {details && <Sample>{details}</Sample>}
      {problems.map((problem, index) => (
        <ProblemLine key={index} problem={problem} fixes={fixes} />
      ))}
    </>
  );
}

function readingOf({ value, count, isLoop }: TagInfo): string | undefined {
  if (count === undefined) return value === "" ? "Empty" : value;
  if (isLoop) return count === 0 ? "No items" : counted(count, "item");
  if (count === 0) return "Not shown";
  return count === 1 ? "Shown" : `Shown ${counted(count, "time")}`;
}

function ProblemLine({ problem, fixes }: { problem: Problem; fixes: Fixes }): ReactNode {
  const styles = useStyles();
  const { severity, message, location, fix, suggestions = [] } = problem;
  const offers = fix ? [fix, ...suggestions] : suggestions;
  return (
    <div className={styles.problem}>
      <IntentIcon intent={severity} />
      <div className={styles.words}>
        {message}
        {offers.length > 0 && (
          <Row>
            {offers.map((offer) => (
              <Button
                key={offer.replacement}
                size="small"
                disabledFocusable={fixes.busy}
                onClick={() => fixes.apply(location, offer)}
              >
                {offer === fix ? `Fix: ${shorten(offer.replacement)}` : offer.label}
              </Button>
            ))}
          </Row>
        )}
      </div>
    </div>
  );
}
