import { useMemo, useState } from "react";
import type { DocumentState } from "../../host/host.js";
import { messageOf } from "../../ooxml/errors.js";
import type { TemplateUpload } from "../../scopestack/api/index.js";
import { fileNameFor } from "../../scopestack/file-name.js";
import { refusalToPublish } from "../../scopestack/publishing.js";
import { isError, type Problem } from "../../template/problem.js";
import { callEngine } from "../engine/index.js";
import { DONE } from "../generate/template-tasks.js";
import type { Task } from "../state/activity.js";
import { useData } from "../state/data.js";
import { useDocument } from "../state/document.js";
import { inspectOptionsOf } from "../state/engine-options.js";
import { useHost } from "../state/host.js";
import { useInspection } from "../state/inspection.js";
import { useSettings } from "../state/settings.js";
import { type Async, useAsync } from "../state/use-async.js";

interface Verdict {
  refusal: string | undefined;
  problems: Problem[];
}

export interface Publishing {
  formatting: boolean;
  setFormatting(on: boolean): void;
  verdict: Async<Verdict>;
  /** Reads and checks the document once more, since it may have changed since the verdict, and then sends it. */
  task(name: string, done: string, send: (upload: TemplateUpload) => Promise<unknown>): Task;
}

export function usePublishing(): Publishing {
  const host = useHost();
  const { current } = useDocument();
  const { settings } = useSettings();
  const data = useData().source?.data;
  const inferred = useInspection().value?.formatting;
  const [chosen, setFormatting] = useState<boolean>();
  const formatting = chosen ?? settings.formatting ?? inferred ?? false;

  const judge = useMemo(() => {
    const { syntax = "default", delimiters = { start: "{", end: "}" } } = settings;
    const options = { ...inspectOptionsOf({ ...settings, forScopeStack: true, formatting }), data };
    return async (template: Uint8Array, state: DocumentState, signal: AbortSignal): Promise<Verdict> => {
      const { tags, problems } = await callEngine("inspect", { template, options }, { signal });
      const refusal = refusalToPublish({
        isGenerated: state.kind === "generated" || state.kind === "interrupted",
        holdsOriginal: state.kind === "converted" && state.embedded,
        usesScopeStackSyntax: syntax === "default" && delimiters.start === "{" && delimiters.end === "}",
        tagCount: tags.length,
        problems,
      });
      return {
        refusal,
        problems: state.kind === "generated" ? [] : problems.filter((one) => !refusal || isError(one)),
      };
    };
  }, [settings, formatting, data]);

  const verdict = useAsync(
    useMemo(() => current && ((signal: AbortSignal) => judge(current.bytes, current.state, signal)), [current, judge]),
  );

  const task: Publishing["task"] = (name, done, send) => ({
    doing: "Publishing",
    done,
    failed: "Publishing did not finish",
    async run({ signal, onProgress }) {
      onProgress("Checking the template", 0.1);
      const file = await host.read();
      const { refusal } = await judge(file, await host.state(), signal);
      if (refusal) throw new Error(refusal);
      signal.throwIfAborted();
      onProgress("Sending it to ScopeStack", 0.5);
      // From here it is too late to cancel, and a failure must be shown even if Cancel was pressed.
      return send({ file, fileName: fileNameFor(name), includeFormatting: formatting }).then(
        () => DONE,
        (error: unknown) => ({ status: "declined", reasons: [{ code: "not-published", message: messageOf(error) }] }),
      );
    },
  });

  return { formatting, setFormatting, verdict, task };
}
