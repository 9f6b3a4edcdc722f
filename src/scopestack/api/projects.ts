import { isRecord } from "../../template/filters/values.js";
import type { AccountApi } from "./account.js";
import { isV1Data, mergeDataPermission, pageSizes, projectPathPattern, queries, routes } from "./assumptions.js";
import { ScopeStackError } from "./errors.js";
import { asText, readPage, readResource, unexpectedAnswer, type Page, type Resource } from "./json-api.js";

export interface Project {
  id: string;
  name: string;
  clientName: string;
  /** An ISO date and time, or empty. */
  updatedAt: string;
}

/** The project that a pasted link or number names. The link itself is never opened. */
export function projectIdFrom(text: string): string | undefined {
  const trimmed = text.trim();
  return (/^#?(\d+)$/.exec(trimmed) ?? projectPathPattern.exec(trimmed))?.[1];
}

function toProject({ id, attributes }: Resource): Project {
  return {
    id,
    name: asText(attributes["project-name"]) || `Project ${id}`,
    clientName: asText(attributes["client-name"]),
    updatedAt: asText(attributes["updated-at"]) || asText(attributes["created-at"]),
  };
}

export class Projects {
  constructor(private readonly api: AccountApi) {}

  /** Newest first. Pages count from 1, and an empty text matches every project. */
  async search(text: string, page = 1, signal?: AbortSignal): Promise<Page<Project>> {
    const query = { ...queries.projects(text.trim()), ...queries.page(page, pageSizes.projects) };
    const purpose = { action: "list projects", subject: "your account's projects" };
    const body = await this.api.send({ route: routes.projects, query, purpose, signal });
    const { items, hasMore } = readPage(body, page, pageSizes.projects);
    return { items: items.map(toProject), hasMore };
  }

  async get(id: string, signal?: AbortSignal): Promise<Project> {
    const purpose = { action: "open this project", subject: `project ${id}` };
    return toProject({ ...readResource(await this.api.send({ route: routes.project, id, purpose, signal })), id });
  }

  async mergeData(id: string, signal?: AbortSignal): Promise<Record<string, unknown>> {
    const purpose = { action: "read merge data", subject: `project ${id}`, permission: mergeDataPermission };
    const body = await this.api.send({ route: routes.mergeData, id, query: queries.mergeData, purpose, signal });
    const { content } = readResource(body).attributes;
    if (!isRecord(content)) throw unexpectedAnswer();
    if (!isV1Data(content)) return content;
    throw new ScopeStackError(
      "wrong-data-version",
      "ScopeStack sent V1 merge data, but tag templates need V2. Ask ScopeStack support whether V2 merge data is available to your account.",
    );
  }
}
