import type { IncomingHttpHeaders } from "node:http";

export type Fault =
  | "drop"
  | "hang"
  | { until: Promise<unknown> }
  | { status: number; headers?: Record<string, string>; body?: string | object };

export interface StandInProject {
  id: string;
  name: string;
  client: string;
  /** V2 merge data. */
  data: object;
}

export interface StandInTemplate {
  id: string;
  attributes: Record<string, unknown>;
  file?: Uint8Array;
}

export function standInProject(id: number, name: string, client: string, data?: object): StandInProject {
  return { id: String(id), name, client, data: data ?? { project: { project_name: name, client_name: client } } };
}

export function standInTemplate(id: number, name: string, file?: Uint8Array, attributes = {}): StandInTemplate {
  const defaults = { format: "tag_template", "template-format": "v2", "include-formatting": false, active: true };
  return {
    id: String(id),
    file,
    attributes: { name, "merge-template-filename": "sow.docx", ...defaults, ...attributes },
  };
}

export function createState() {
  const others = Array.from({ length: 59 }, (_, n) =>
    standInProject(2000 - n, `Site survey ${n + 1}`, "Birchmoor Labs"),
  );
  return {
    clientId: "stand-in-client",
    clientSecret: "stand-in-secret",
    /** The one callback address that the client is registered with. */
    redirectUri: "",
    /** An access token that is valid from the start, for pasting. */
    token: "stand-in-token",
    accessTokens: new Set(["stand-in-token"]),
    refreshTokens: new Set<string>(),
    expiresIn: 7200,
    slug: "larkspindle",
    /** Newest first. */
    projects: [standInProject(123456, "Campus Network Refresh", "Quillfeather Freight & Storage"), ...others],
    templates: [] as StandInTemplate[],
    mayReadMergeData: true,
    mayWriteTemplates: true,
    answersWithV1: false,
    /** The key in `meta` that gives the number of pages; empty for no `meta`. */
    pageCountKey: "page-count",
    largestPage: 100,
    /** Served without a token at `filesUrl`/name. */
    files: new Map<string, Uint8Array>(),
    filesUrl: "",
    /** Stands for ScopeStack's renderer. What it throws becomes the document's error text. */
    generate: (async (template) => template) as (template: Uint8Array, data: object) => Promise<Uint8Array>,
    pollsUntilFinished: 1,
    /** An origin whose pages may call the API directly. */
    allowOrigin: "",
    /** A key and a certificate, to serve HTTPS. */
    tls: undefined as { key: string; cert: string } | undefined,
    requests: [] as { line: string; headers: IncomingHttpHeaders }[] | undefined,
  };
}

export type StandInState = ReturnType<typeof createState>;
