import { InvalidArgumentError, Option, type Command } from "commander";
import { refusal } from "../library/open.js";
import { defaultApiUrl } from "../scopestack/api/assumptions.js";
import { cleanToken, createClient, fixedToken, projectIdFrom } from "../scopestack/api/index.js";
import { DataFileError, readDataFile } from "../scopestack/data-file.js";
import { readAddress, type Environment } from "../server/environment.js";
import { readInput } from "./files.js";

export interface DataFlags {
  data?: string;
  project?: string;
}

function parseProject(text: string): string {
  const id = projectIdFrom(text);
  if (id) return id;
  throw new InvalidArgumentError("Give the project's number, or its address in ScopeStack.");
}

export function addDataFlags(command: Command): Command {
  return command
    .addOption(new Option("--data <file>", "a JSON file of data").conflicts("project"))
    .option("--project <id>", "a ScopeStack project's number or link; needs SCOPESTACK_TOKEN", parseProject);
}

export function apiUrlOf(env: Environment): string {
  return readAddress(env, "SCOPESTACK_API_URL", defaultApiUrl);
}

function fetchProject(id: string, env: Environment): Promise<object> {
  if (!env.SCOPESTACK_TOKEN?.trim()) throw new Error("--project needs an access token. Set SCOPESTACK_TOKEN.");
  const tokens = fixedToken(cleanToken(env.SCOPESTACK_TOKEN), "Set SCOPESTACK_TOKEN to a new one.");
  return createClient({ apiUrl: apiUrlOf(env), tokens }).projects.mergeData(id);
}

/** Rejects with a TemplateError when the file's content is at fault. */
export async function loadData({ data, project }: DataFlags, env: Environment): Promise<object | undefined> {
  if (project !== undefined) return fetchProject(project, env);
  if (data === undefined) return undefined;
  try {
    return readDataFile(await readInput(data));
  } catch (error) {
    throw error instanceof DataFileError ? refusal("bad-data", `${data}: ${error.message}`) : error;
  }
}
