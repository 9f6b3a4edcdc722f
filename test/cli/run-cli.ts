import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { run } from "../../src/cli/program.js";
import { useFolder } from "../server/use-server.js";

/** A folder with these files, and the command run in this process. In arguments, "@name" is a file in the folder. */
export function useCli(files: Record<string, Uint8Array | string> = {}, env: Record<string, string> = {}) {
  const folder = useFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(path.join(folder, name), content);
  async function tagwright(line: string, ...more: string[]) {
    const output = { stdout: "", stderr: "" };
    const args = [...line.split(" ").filter(Boolean), ...more].map((arg) =>
      arg.startsWith("@") ? path.join(folder, arg.slice(1)) : arg,
    );
    const code = await run(args, {
      env,
      print: (text) => (output.stdout += text),
      warn: (text) => (output.stderr += text),
    });
    return { code, ...output };
  }
  return {
    tagwright,
    folder,
    names: () => readdirSync(folder).sort(),
    read: (name: string) => readFileSync(path.join(folder, name)),
  };
}
