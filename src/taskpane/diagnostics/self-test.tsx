import { Button, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { type ReactNode, useCallback, useRef, useState } from "react";
import {
  type Finding,
  obstacleToSelfTest,
  reportOf,
  runSelfTest,
  STEP_COUNT,
} from "../../host/word/self-test/index.js";
import { counted } from "../../template/words.js";
import { useTasks } from "../state/activity.js";
import { useHost } from "../state/host.js";
import { useAsync } from "../state/use-async.js";
import { Hint, Row, Section } from "../ui/layout.js";
import { IntentIcon, Notice } from "../ui/notice.js";

const INTENTS = { passed: "success", failed: "error", observed: "info" } as const;

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalS, margin: 0, padding: 0, listStyleType: "none" },
  item: { display: "flex", gap: tokens.spacingHorizontalS },
  report: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
});

export function SelfTest(): ReactNode {
  const host = useHost();
  const { busy, start } = useTasks();
  const [findings, setFindings] = useState<Finding[]>([]);
  const obstacle = useAsync(useCallback(() => obstacleToSelfTest(host), [host]));

  const run = (): void =>
    void start({
      doing: "Testing Word",
      failed: "The self-test stopped",
      async run({ signal, onProgress }) {
        const found: Finding[] = [];
        setFindings([]);
        const note = (finding: Finding): void => {
          found.push(finding);
          setFindings([...found]);
          onProgress(`${found.length} of ${STEP_COUNT}`, found.length / STEP_COUNT);
        };
        await runSelfTest(host, note, signal);
        return { status: "done", warnings: [] };
      },
    });

  const problem = obstacle.value ?? obstacle.error;
  const again = (
    <Button size="small" onClick={obstacle.retry}>
      Check again
    </Button>
  );
  return (
    <Section title="Self-test">
      <Hint>
        Word differs from one computer to the next. This tries everything that Tagwright asks of it, in a blank
        document, and gives you a report to send to whoever supports Tagwright for you. On the web it may take several
        minutes.
      </Hint>
      {problem && (
        <Notice intent="info" actions={again}>
          {problem}
        </Notice>
      )}
      <Row>
        <Button appearance="primary" disabled={busy || obstacle.pending || problem !== undefined} onClick={run}>
          Run the self-test
        </Button>
      </Row>
      {findings.length > 0 && !busy && <Report findings={findings} />}
      {findings.length > 0 && <Findings findings={findings} />}
    </Section>
  );
}

function Report({ findings }: { findings: Finding[] }): ReactNode {
  const styles = useStyles();
  const text = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<boolean>();
  const report = reportOf(findings, navigator.userAgent);
  const failures = findings.filter(({ result }) => result === "failed").length;
  const isWhole = findings.length === STEP_COUNT;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(report);
      setCopied(true);
    } catch {
      // Word on the web does not always let a pane use the clipboard.
      text.current?.select();
      setCopied(false);
    }
  }

  const button = (
    <Button size="small" onClick={() => void copy()}>
      Copy the report
    </Button>
  );
  const verdict = isWhole ? "Every check passed" : `Stopped after ${findings.length} of ${STEP_COUNT} steps`;
  return (
    <>
      <Notice
        intent={failures > 0 ? "error" : isWhole ? "success" : "info"}
        title={failures > 0 ? `${counted(failures, "check")} failed` : verdict}
        actions={button}
      >
        {copied === undefined && "The report holds nothing from your documents."}
        {copied === true && "Copied."}
        {copied === false && "The report is selected below. Press Ctrl+C, or ⌘C on a Mac."}
      </Notice>
      <Textarea
        ref={text}
        aria-label="Report"
        readOnly
        rows={5}
        value={report}
        textarea={{ className: styles.report }}
      />
    </>
  );
}

function Findings({ findings }: { findings: Finding[] }): ReactNode {
  const styles = useStyles();
  return (
    <ul className={styles.list} aria-label="Results">
      {findings.map(({ name, result, detail }) => (
        <li key={name} className={styles.item}>
          <IntentIcon intent={INTENTS[result]} />
          <div>
            {name}
            {detail && <Hint>{detail}</Hint>}
          </div>
        </li>
      ))}
    </ul>
  );
}
