import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { type Location, type Problem, shorten } from "../../template/problem.js";
import { useIsTemplate } from "../state/document.js";
import { useHost } from "../state/host.js";
import { IntentIcon } from "./notice.js";

const SHOWN_AT_FIRST = 5;
const SHOWN_PER_CLICK = 100;

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalS, margin: 0, padding: 0, listStyleType: "none" },
  item: { display: "flex", gap: tokens.spacingHorizontalSNudge, overflowWrap: "anywhere" },
  place: { display: "block", fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
  link: { fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
});

/** Problems of the template. While that is the open document, a click on a place shows it there. */
export function ProblemList({ problems }: { problems: readonly Problem[] }): ReactNode {
  const selectable = useIsTemplate();
  const styles = useStyles();
  const host = useHost();
  const [shown, setShown] = useState(SHOWN_AT_FIRST);
  const rest = problems.length - shown;
  return (
    <ul className={styles.list}>
      {problems.slice(0, shown).map(({ severity, message, location }, index) => (
        <li key={index} className={styles.item}>
          <IntentIcon intent={severity} />
          <div>
            {message}
            <span className={styles.place}>
              {selectable && location.paragraph !== undefined ? (
                <Link inline className={styles.link} onClick={() => void host.select(location).catch(() => false)}>
                  {placeOf(location)}
                </Link>
              ) : (
                placeOf(location)
              )}
            </span>
          </div>
        </li>
      ))}
      {rest > 0 && (
        <li>
          <Link inline className={styles.link} onClick={() => setShown(shown + SHOWN_PER_CLICK)}>
            Show {Math.min(rest, SHOWN_PER_CLICK)} more
          </Link>
        </li>
      )}
    </ul>
  );
}

function placeOf({ label, part, text }: Location): string {
  return label ?? (text ? shorten(text) : part);
}
