import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { PlugDisconnectedRegular } from "@fluentui/react-icons";
import { type ReactNode, useState } from "react";
import { keyOf, shorten } from "../../template/problem.js";
import { counted } from "../../template/words.js";
import { useConnected } from "../scopestack/projects.js";
import { useHost } from "../state/host.js";
import { useIsTemplate } from "../state/document.js";
import { useNavigation } from "../state/navigation.js";
import { Hint, Row, Section, TagText, View } from "../ui/layout.js";
import { IntentIcon, Notice } from "../ui/notice.js";
import { Progress } from "../ui/progress.js";
import { Empty, Failure } from "../ui/states.js";
import { byTag, FINDING_KINDS, type TagReport, type Trial } from "./findings.js";
import { useTrials } from "./use-trials.js";

const KINDS = {
  breaks: { intent: "error", title: "Tags that break" },
  doubtful: { intent: "warning", title: "Tags to check" },
  empty: { intent: "info", title: "Tags that come out empty" },
} as const;

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalM, margin: 0, padding: 0, listStyleType: "none" },
  item: { display: "flex", gap: tokens.spacingHorizontalS, overflowWrap: "anywhere" },
  outcome: { marginTop: tokens.spacingVerticalXS },
});

export function TrialView(): ReactNode {
  const { show } = useNavigation();
  const [attempt, setAttempt] = useState(0);
  if (useConnected()) return <Run key={attempt} again={() => setAttempt(attempt + 1)} />;
  return (
    <Empty
      icon={<PlugDisconnectedRegular />}
      title="Connect to ScopeStack first"
      action={<Button onClick={() => show("data")}>Connect</Button>}
    >
      Tagwright tries this template on your ten most recent projects, and lists the tags that break or come out empty.
    </Empty>
  );
}

function Run({ again }: { again(): void }): ReactNode {
  const styles = useStyles();
  const [stopped, setStopped] = useState(false);
  const { projects, trials, error } = useTrials(stopped);
  if (error) {
    return (
      <View>
        <Failure title="Your recent projects could not be fetched" error={error} retry={again} />
      </View>
    );
  }
  if (projects?.length === 0) return <Empty title="No projects yet">Your ScopeStack account has none to try.</Empty>;

  const next = projects?.[trials.length];
  const running = !stopped && (!projects || next !== undefined);
  const reports = byTag(trials);
  const untried = trials.filter((trial) => "error" in trial);
  return (
    <View>
      {running ? (
        <Progress
          title={projects ? `Trying project ${trials.length + 1} of ${projects.length}…` : "Finding recent projects…"}
          step={next?.name ?? ""}
          fraction={projects && trials.length / projects.length}
          onCancel={() => setStopped(true)}
        />
      ) : (
        <Summary trials={trials} stopped={stopped} />
      )}
      {FINDING_KINDS.filter((kind) => reports.some(({ worst }) => worst === kind)).map((kind) => (
        <Section key={kind} title={KINDS[kind].title}>
          <ul className={styles.list}>
            {reports
              .filter(({ worst }) => worst === kind)
              .map((report) => (
                <ReportItem key={keyOf(report.location)} {...report} />
              ))}
          </ul>
        </Section>
      ))}
      {untried.length > 0 && (
        <Section title="Projects that could not be tried">
          {untried.map(({ project, error }) => (
            <div key={project.id}>
              {project.name}
              <Hint>{error}</Hint>
            </div>
          ))}
        </Section>
      )}
      {!running && (
        <Row>
          <Button onClick={again}>Try again</Button>
        </Row>
      )}
    </View>
  );
}

function Summary({ trials, stopped }: { trials: Trial[]; stopped: boolean }): ReactNode {
  const tried = trials.flatMap((trial) => ("findings" in trial ? [trial.findings] : []));
  const broken = tried.filter((findings) => findings.some(({ kind }) => kind === "breaks")).length;
  const projects = counted(tried.length, "project");
  if (stopped) return <Notice intent="info" title={`Stopped after ${projects}`} />;
  if (tried.length === 0) return <Notice intent="error" title="No project could be tried" />;
  if (broken > 0) return <Notice intent="error" title={`The template breaks on ${broken} of ${projects}`} />;
  const isClean = tried.every((findings) => findings.length === 0);
  return (
    <Notice intent={isClean ? "success" : "info"} title={`The template generates for the ${projects} tried`}>
      {isClean ? "No tag breaks or comes out empty." : "Look over the tags below."}
    </Notice>
  );
}

function ReportItem({ location, worst, outcomes }: TagReport): ReactNode {
  const styles = useStyles();
  const host = useHost();
  const selectable = useIsTemplate() && location.paragraph !== undefined;
  const tag = <TagText>{shorten(location.text ?? "The whole document")}</TagText>;
  return (
    <li className={styles.item}>
      <IntentIcon intent={KINDS[worst].intent} />
      <div>
        {selectable ? <Link onClick={() => void host.select(location).catch(() => false)}>{tag}</Link> : tag}
        {location.label && <Hint>{location.label}</Hint>}
        {outcomes.map(({ message, projects }) => (
          <div key={message} className={styles.outcome}>
            {message}
            <Hint>In {projects.map(({ name }) => name).join(", ")}</Hint>
          </div>
        ))}
      </div>
    </li>
  );
}
