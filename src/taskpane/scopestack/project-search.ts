import { projectIdFrom, ScopeStackError } from "../../scopestack/api/index.js";
import type { Page, Project, ScopeStackClient } from "../../scopestack/api/index.js";

/** One page of what the search box finds. A link gives its project; a number may be an id or part of a name. */
export async function findProjects(
  { projects }: ScopeStackClient,
  text: string,
  page: number,
  signal?: AbortSignal,
): Promise<Page<Project>> {
  const id = page === 1 ? projectIdFrom(text) : undefined;
  if (!id) return projects.search(text, page, signal);
  if (text.includes("/")) return { items: [await projects.get(id, signal)], hasMore: false };

  const byId = projects.get(id, signal).catch((error: unknown) => {
    if (error instanceof ScopeStackError && ["not-found", "forbidden"].includes(error.kind)) return undefined;
    throw error;
  });
  const [exact, { items, hasMore }] = await Promise.all([byId, projects.search(text, page, signal)]);
  return { items: exact ? withoutRepeats([exact, ...items]) : items, hasMore };
}

/** A project made between two pages pushes one that was already shown onto the next. */
export function withoutRepeats(projects: Project[]): Project[] {
  return [...new Map(projects.map((project) => [project.id, project])).values()];
}
