import type { ComponentType } from "react";
import type { PageName, TabName } from "../state/navigation.js";
import { Loading } from "../ui/states.js";
import { onDemand } from "../ui/on-demand.js";

interface ViewEntry {
  title: string;
  Content: ComponentType;
}

function view(title: string, load: () => Promise<ComponentType>): ViewEntry {
  return { title, Content: onDemand(load, <Loading label="Loading…" />) };
}

/** Each view is loaded when it is first shown. */
export const views: Record<TabName | PageName, ViewEntry> = {
  tags: view("Tags", async () => (await import("../tags/tags-view.js")).TagsView),
  insert: view("Insert tag", async () => (await import("../insert/insert-view.js")).InsertView),
  generate: view("Generate", async () => (await import("../generate/generate-view.js")).GenerateView),
  data: view("Choose a project", async () => (await import("../data/data-view.js")).DataView),
  preview: view("Preview", async () => (await import("../generate/preview-view.js")).PreviewView),
  recent: view("Try on recent projects", async () => (await import("../trial/trial-view.js")).TrialView),
  library: view("Template library", async () => (await import("../scopestack/template-library.js")).TemplateLibrary),
  convert: view("Convert from Mail Merge", async () => (await import("../scopestack/convert-view.js")).ConvertView),
  settings: view("Template settings", async () => (await import("../settings/settings-view.js")).SettingsView),
  diagnostics: view("Diagnostics", async () => (await import("../diagnostics/diagnostics-view.js")).DiagnosticsView),
};
