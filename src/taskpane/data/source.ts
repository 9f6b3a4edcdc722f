export interface Project {
  id: string;
  name: string;
  clientName?: string;
}

/** The data that tags are checked against and filled from. */
export type DataSource = { name: string; data: object } & (
  { kind: "sample" } | { kind: "file" } | ({ kind: "scopestack" } & Project)
);

/** What the user chose, which is enough to load the data again. */
export type Choice =
  | { kind: "sample" }
  /** Without `data` when the file was too large to remember. */
  | { kind: "file"; name: string; data?: object }
  | ({ kind: "scopestack" } & Project);

export const SAMPLE: Choice = { kind: "sample" };

export async function fetchSample(file: string, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(`assets/sample/${file}`, { signal }).catch(() => undefined);
  if (!response?.ok) throw new Error("The sample could not be loaded. Check your connection and try again.");
  return response;
}

export async function loadSource(choice: Choice, signal?: AbortSignal): Promise<DataSource> {
  switch (choice.kind) {
    case "sample": {
      const data = (await (await fetchSample("project.json", signal)).json()) as { project: { project_name: string } };
      return { kind: "sample", name: data.project.project_name, data };
    }
    case "file":
      if (!choice.data) throw new Error(`${choice.name} was too large to remember. Choose it again.`);
      return { ...choice, data: choice.data };
    case "scopestack": {
      const { fetchMergeData } = await import("../scopestack/projects.js");
      return { ...choice, data: await fetchMergeData(choice.id, signal) };
    }
  }
}
