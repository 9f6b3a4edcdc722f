import type { Account, Project } from "../../scopestack/api/index.js";
import type { StoredRecord } from "../../scopestack/auth/stored-record.js";
import { isRecord } from "../../template/filters/values.js";

export type ProjectName = Pick<Project, "id" | "name"> & { clientName?: string };

const MOST_KEPT = 5;

function isProjectName(value: unknown): value is ProjectName {
  const isText = (field: unknown): boolean => typeof field === "string";
  return isRecord(value) && isText(value.id) && isText(value.name) && isText(value.clientName ?? "");
}

/** The projects that were last used, by name only, and only for the account that they belong to. */
export class RecentProjects {
  constructor(private readonly record: StoredRecord) {}

  of({ slug }: Account): ProjectName[] {
    const { account, projects } = this.record.read() ?? {};
    return account === slug && Array.isArray(projects) ? projects.filter(isProjectName) : [];
  }

  add(account: Account, { id, name, clientName }: ProjectName): void {
    const projects = [{ id, name, clientName }, ...this.of(account).filter((other) => other.id !== id)];
    this.record.write({ account: account.slug, projects: projects.slice(0, MOST_KEPT) });
  }

  clear(): void {
    this.record.write(undefined);
  }
}
