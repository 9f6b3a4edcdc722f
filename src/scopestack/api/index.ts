import { directFiles, type FetchFile } from "../files/index.js";
import { AccountApi, type Account } from "./account.js";
import { defaultTiming, type Timing } from "./assumptions.js";
import { generateOnServer, type GenerationRequest } from "./generation.js";
import { Projects } from "./projects.js";
import { Templates } from "./templates.js";
import type { TokenSource } from "./tokens.js";

export type { Account } from "./account.js";
export { ScopeStackError, type FailureKind } from "./errors.js";
export type { Page } from "./json-api.js";
export { projectIdFrom, type Project } from "./projects.js";
export type { StoredTemplate, TemplateUpload } from "./templates.js";
export { cleanToken, fixedToken, type TokenSource } from "./tokens.js";

export interface ClientOptions {
  /** ScopeStack's API or our relay to it, without a closing slash. */
  apiUrl: string;
  tokens: TokenSource;
  /** Fetches generated documents, which get no token. */
  fetchFile?: FetchFile;
  timing?: Partial<Timing>;
}

/** Every method rejects with a ScopeStackError, or with the signal's reason when it is cancelled. */
export interface ScopeStackClient {
  account(signal?: AbortSignal): Promise<Account>;
  projects: Projects;
  templates: Templates;
  generate(request: GenerationRequest): Promise<Uint8Array>;
}

export function createClient({ apiUrl, tokens, timing, fetchFile }: ClientOptions): ScopeStackClient {
  const api = new AccountApi({ apiUrl, tokens, timing: { ...defaultTiming, ...timing } });
  return {
    account: (signal) => api.account(signal),
    projects: new Projects(api),
    templates: new Templates(api),
    generate: (request) => generateOnServer(api, fetchFile ?? directFiles(apiUrl), request),
  };
}
