import type { Project } from "../../scopestack/api/index.js";
import { connection, useConnection } from "./connection.js";

export async function fetchMergeData(id: string, signal?: AbortSignal): Promise<object> {
  return (await connection().client()).projects.mergeData(id, signal);
}

/** The account's newest projects. */
export async function recentProjects(count: number, signal?: AbortSignal): Promise<Project[]> {
  const { projects } = await connection().client();
  const found: Project[] = [];
  for (let page = 1, hasMore = true; hasMore && found.length < count; page++) {
    const next = await projects.search("", page, signal);
    found.push(...next.items);
    hasMore = next.hasMore;
  }
  return found.slice(0, count);
}

export function useConnected(): boolean {
  return useConnection().connected;
}
