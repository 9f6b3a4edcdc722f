import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import type { Difference } from "../../scopestack/compare.js";
import { shorten } from "../../template/problem.js";
import { counted } from "../../template/words.js";
import { Hint, Stack } from "../ui/layout.js";
import { Notice } from "../ui/notice.js";
import { Progress } from "../ui/progress.js";
import { Failure } from "../ui/states.js";
import type { Comparison } from "./use-comparison.js";

const SHOWN_PER_CLICK = 20;

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalM, margin: 0, padding: 0, listStyleType: "none" },
  sides: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalS}`,
    margin: `${tokens.spacingVerticalXS} 0 0`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "> dt": { fontWeight: tokens.fontWeightSemibold },
    "> dd": { margin: 0, whiteSpace: "pre-wrap", overflowWrap: "anywhere" },
  },
  // Underlined as well, since colour alone is lost in high contrast.
  mark: {
    backgroundColor: tokens.colorStatusWarningBackground2,
    color: tokens.colorNeutralForeground1,
    textDecorationLine: "underline",
  },
});

export function ComparisonReport({ comparison }: { comparison: Comparison }): ReactNode {
  const { step, error, result, clear } = comparison;
  if (step) return <Progress title="Comparing" step={step} fraction={undefined} onCancel={clear} />;
  if (error) return <Failure title="The comparison did not finish" error={error} />;
  if (!result) return null;
  const { projectName, differences } = result;
  const isSame = differences.length === 0;
  const title = isSame ? "The text is the same" : `The text differs in ${counted(differences.length, "place")}`;
  return (
    <Stack>
      <Notice intent={isSame ? "success" : "warning"} title={title} onDismiss={clear}>
        <Hint>For {projectName}. Formatting, pictures and blank lines are not compared.</Hint>
      </Notice>
      {!isSame && <Differences differences={differences} />}
    </Stack>
  );
}

function Differences({ differences }: { differences: Difference[] }): ReactNode {
  const styles = useStyles();
  const [shown, setShown] = useState(SHOWN_PER_CLICK);

  function side({ stretches }: Difference, which: "ours" | "theirs"): ReactNode {
    const own = stretches.filter((stretch) => stretch.in === "both" || stretch.in === which);
    if (own.length === 0) return <i>nothing</i>;
    return own.map(({ in: where, text }, index) =>
      where === "both" ? (
        text
      ) : (
        <mark key={index} className={styles.mark}>
          {text}
        </mark>
      ),
    );
  }

  return (
    <>
      <ol className={styles.list} aria-label="Differences">
        {differences.slice(0, shown).map((difference, index) => (
          <li key={index}>
            <Hint>
              In the {difference.story}, {difference.after ? `after “${shorten(difference.after)}”` : "at the start"}
            </Hint>
            <dl className={styles.sides}>
              <dt>Tagwright</dt>
              <dd>{side(difference, "ours")}</dd>
              <dt>ScopeStack</dt>
              <dd>{side(difference, "theirs")}</dd>
            </dl>
          </li>
        ))}
      </ol>
      {differences.length > shown && (
        <Link onClick={() => setShown(shown + SHOWN_PER_CLICK)}>Show more differences</Link>
      )}
    </>
  );
}
