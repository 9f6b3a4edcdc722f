import type { FetchFile } from "../files/index.js";
import type { AccountApi } from "./account.js";
import { documentStatus, newDocumentDefaults, routes } from "./assumptions.js";
import { ScopeStackError } from "./errors.js";
import { asText, jsonBody, readResource, unexpectedAnswer } from "./json-api.js";
import { expectOfficeFile } from "./templates.js";
import { pause } from "./waiting.js";

export interface GenerationRequest {
  projectId: string;
  templateId: string;
  signal?: AbortSignal;
}

/** Has ScopeStack render a stored template for a project, and gives the file. It stays among the project's documents. */
export async function generateOnServer(
  api: AccountApi,
  fetchFile: FetchFile,
  { projectId, templateId, signal }: GenerationRequest,
): Promise<Uint8Array> {
  const { pollIntervalMs, pollLimitMs } = api.connection.timing;
  const purpose = { action: "generate project documents", subject: "the project or the template" };
  const body = jsonBody("project-documents", {
    attributes: { ...newDocumentDefaults, "template-id": templateId },
    relationships: { project: { data: { type: "projects", id: projectId } } },
  });
  const { id } = readResource(await api.send({ route: routes.createDocument, body, purpose, signal }));
  if (!id) throw unexpectedAnswer();

  for (const limit = Date.now() + pollLimitMs; Date.now() < limit; await pause(pollIntervalMs, signal)) {
    const { attributes } = readResource(await api.send({ route: routes.document, id, purpose, signal }));
    const url = asText(attributes["document-url"]);
    if (attributes.status === documentStatus.finished && url) return expectOfficeFile(await fetchFile(url, signal));
    if (attributes.status === documentStatus.failed) {
      const reason = asText(attributes["error-text"]).replace(/\.$/, "") || "it gave no reason";
      const message = `ScopeStack could not generate the document: ${reason}. Open the template and check its tags.`;
      throw new ScopeStackError("generation-failed", message);
    }
  }
  throw new ScopeStackError("timeout", "ScopeStack is still generating the document. Try again in a few minutes.");
}
