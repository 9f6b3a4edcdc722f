import type { DocumentHost, WriteOutcome } from "../../host/host.js";
import { callEngine } from "../engine/index.js";
import { SETTING_NAME as FINISHING_NAME } from "../finishing/choices.js";
import type { Task } from "../state/activity.js";
import { SETTINGS_NAME } from "../state/settings-format.js";

export const DONE = { status: "done", warnings: [] } satisfies WriteOutcome;

/** The saved template has the settings of the moment when it was saved. */
async function withCurrentSettings(host: DocumentHost): Promise<Uint8Array> {
  const template = await host.readTemplate();
  const settings: Record<string, unknown> = {};
  for (const name of [SETTINGS_NAME, FINISHING_NAME]) {
    const value = await host.readSetting(name);
    if (value !== undefined) settings[name] = value;
  }
  return Object.keys(settings).length > 0 ? callEngine("withSettings", { template, settings }) : template;
}

/** The saved template as a document of its own, which leaves the open one alone. */
export function templateCopy(host: DocumentHost): { label: string; task: Task } {
  const { opensDocuments } = host.capabilities;
  return {
    label: opensDocuments ? "Open a copy of the template" : "Download the template",
    task: {
      doing: "Copying the template",
      done: opensDocuments ? "A copy of the template has been opened" : "The template has been downloaded",
      failed: "The template could not be copied",
      async run() {
        await host.openAsNew(await withCurrentSettings(host), "Template.docx");
        return DONE;
      },
    },
  };
}

export function restoreTask(host: DocumentHost): Task {
  return {
    doing: "Restoring the template",
    done: "Template restored",
    failed: "The template was not restored",
    proceed: "Restore template",
    alternative: templateCopy(host),
    run: (options) => host.restore(options),
  };
}

export function undoConversionTask(host: DocumentHost): Task {
  return {
    doing: "Undoing the conversion",
    done: "Conversion undone",
    failed: "The conversion was not undone",
    proceed: "Undo the conversion",
    run: (options) => host.restore(options),
  };
}

export function finishTask(host: DocumentHost, done: string): Task {
  return {
    doing: "Finishing",
    done,
    failed: "The saved copy was not removed",
    async run() {
      await host.finish();
      return DONE;
    },
  };
}
