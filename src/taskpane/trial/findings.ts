import type { Location } from "../../template/problem.js";
import { keyOf } from "../../template/problem.js";
import type { Project } from "../data/source.js";

/** The worst first. */
export const FINDING_KINDS = ["breaks", "doubtful", "empty"] as const;

/** What went wrong with one tag in one project. */
export interface Finding {
  kind: (typeof FINDING_KINDS)[number];
  location: Location;
  message: string;
}

export type Trial = { project: Project } & ({ findings: Finding[] } | { error: string });

export interface TagReport {
  location: Location;
  worst: Finding["kind"];
  /** Projects that have the same thing to say are listed together. */
  outcomes: { kind: Finding["kind"]; message: string; projects: Project[] }[];
}

const rank = (kind: Finding["kind"]): number => FINDING_KINDS.indexOf(kind);

/** Turns findings by project into findings by tag, those that break first. */
export function byTag(trials: readonly Trial[]): TagReport[] {
  const reports = new Map<string, TagReport>();
  for (const trial of trials) {
    for (const { kind, location, message } of "findings" in trial ? trial.findings : []) {
      const report = reports.get(keyOf(location)) ?? { location, worst: kind, outcomes: [] };
      reports.set(keyOf(location), report);
      if (rank(kind) < rank(report.worst)) report.worst = kind;
      const same = report.outcomes.find((outcome) => outcome.message === message);
      if (same) same.projects.push(trial.project);
      else report.outcomes.push({ kind, message, projects: [trial.project] });
    }
  }
  return [...reports.values()].sort((a, b) => rank(a.worst) - rank(b.worst));
}
