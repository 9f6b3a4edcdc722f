import { loadDeployment, type Deployment } from "../../scopestack/auth/deployment.js";
import { directFiles, relayedFiles, type FetchFile } from "../../scopestack/files/index.js";

let loading: Promise<Deployment> | undefined;

/** Asked for once, unless that fails. It also works in the worker, whose script is one folder below the pane. */
export function deployment(): Promise<Deployment> {
  const paneUrl = typeof document === "undefined" ? new URL("../", location.href).href : location.href;
  loading ??= loadDeployment(paneUrl).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

export function fileFetcherOf({ fileRelayUrl, apiUrl }: Deployment): FetchFile {
  return fileRelayUrl ? relayedFiles(fileRelayUrl) : directFiles(apiUrl);
}
