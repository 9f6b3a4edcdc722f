import { useEffect, useState } from "react";
import { messageOf } from "../../ooxml/errors.js";
import type { Project } from "../data/source.js";
import { callEngine } from "../engine/index.js";
import { fetchMergeData, recentProjects } from "../scopestack/projects.js";
import { inspectOptionsOf } from "../state/engine-options.js";
import { useHost } from "../state/host.js";
import { useSettings } from "../state/settings.js";
import type { Trial } from "./findings.js";

const PROJECTS_TRIED = 10;

export interface Trials {
  /** Undefined until the list has come. */
  projects?: Project[];
  trials: Trial[];
  /** Why no project could be tried. */
  error?: string;
}

/** Tries the template on one recent project after another, from mounting until `stopped`. */
export function useTrials(stopped: boolean): Trials {
  const host = useHost();
  const { settings } = useSettings();
  const [state, setState] = useState<Trials>({ trials: [] });

  useEffect(() => {
    if (stopped) return;
    const controller = new AbortController();
    const { signal } = controller;
    const options = inspectOptionsOf(settings);

    async function tryOne(template: Uint8Array, project: Project): Promise<Trial> {
      try {
        const data = await fetchMergeData(project.id, signal);
        return { project, findings: await callEngine("tryProject", { template, data, options }, { signal }) };
      } catch (error) {
        return { project, error: messageOf(error) };
      }
    }

    async function tryAll(): Promise<void> {
      const [template, projects] = await Promise.all([host.readTemplate(), recentProjects(PROJECTS_TRIED, signal)]);
      let trials: Trial[] = [];
      setState({ projects, trials });
      for (const project of projects) {
        trials = [...trials, await tryOne(template, project)];
        if (signal.aborted) return;
        setState({ projects, trials });
      }
    }

    tryAll().catch((error: unknown) => signal.aborted || setState({ trials: [], error: messageOf(error) }));
    return () => controller.abort();
  }, [host, settings, stopped]);

  return state;
}
