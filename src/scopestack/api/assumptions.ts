// Everything we take for granted about ScopeStack's API. None of it has been run against the live service, so when
// the service turns out to differ, this is the file to change.
import { isRecord } from "../../template/filters/values.js";

export const defaultApiUrl = "https://api.scopestack.io";
export const defaultAppUrl = "https://app.scopestack.io";
/** Where logos and generated files are expected to be. */
export const defaultFileHosts = ["*.scopestack.io"];

export const authorizePath = "/oauth/authorize";
export const tokenPath = "/oauth/token";
export const refreshEarlyMs = 5 * 60_000;

export const jsonApiType = "application/vnd.api+json";
export const docxType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

export interface Route {
  method: "GET" | "POST" | "PATCH";
  path: string;
}

/** Every route that we call. The server relays these and no others. */
export const routes = {
  me: { method: "GET", path: "/v1/me" },
  projects: { method: "GET", path: "/:account/v1/projects" },
  project: { method: "GET", path: "/:account/v1/projects/:id" },
  mergeData: { method: "GET", path: "/:account/v1/projects/:id/merge-data" },
  templates: { method: "GET", path: "/:account/v1/document-templates" },
  createTemplate: { method: "POST", path: "/:account/v1/document-templates" },
  updateTemplate: { method: "PATCH", path: "/:account/v1/document-templates/:id" },
  downloadTemplate: { method: "GET", path: "/:account/v1/document-templates/:id/download" },
  uploadTemplate: { method: "POST", path: "/:account/v1/document-templates/:id/upload" },
  createDocument: { method: "POST", path: "/:account/v1/project-documents" },
  document: { method: "GET", path: "/:account/v1/project-documents/:id" },
} as const satisfies Record<string, Route>;

export const queries = {
  page: (number: number, size: number) => ({ "page[number]": String(number), "page[size]": String(size) }),
  projects: (text: string) => ({ sort: "-created-at", ...(text && { "filter[search]": text }) }),
  // Without this filter the answer is V1 data, which is a different tree.
  mergeData: { "filter[version]": "2" },
  templates: { "filter[active]": "true,false" },
};

export const pageSizes = { projects: 25, templates: 100 };
/** Lists have been seen to give their number of pages under either name, or not at all. */
export const pageCountKeys = ["page-count", "total_pages"];

export const mergeDataPermission = "Projects > Merge Data";
export const templateFilePart = "document_template[merge_template]";
export const newTemplateDefaults = { "filename-format": ["project_name", "template_name", "current_date"], teams: [] };
export const newDocumentDefaults = { "document-type": "sow", "force-regeneration": true, "generate-pdf": false };
/** Any other status means that ScopeStack is still at work. */
export const documentStatus = { finished: "finished", failed: "error" };

export const defaultTiming = {
  timeoutMs: 60_000,
  /** The pause before each further try of a read. */
  retryDelaysMs: [500, 1500, 4000],
  /** Asked to wait longer than this, we tell the user instead. */
  longestRetryAfterMs: 30_000,
  pollIntervalMs: 2000,
  pollLimitMs: 5 * 60_000,
};
export type Timing = typeof defaultTiming;

export function isV1Data(content: Record<string, unknown>): boolean {
  return Object.hasOwn(content, "project_name") && !isRecord(content.project);
}

/** The id in a project's web address. */
export const projectPathPattern = /\/projects\/(\d+)(?:[/?#]|$)/;

/** ScopeStack's own page of the data that it renders with. */
export function mergeDataPageUrl(appUrl: string, projectId: string): string {
  return `${appUrl}/projects/${projectId}/merge_data_visualization?version=2`;
}
