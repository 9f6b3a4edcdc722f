import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { describe, expect, it, onTestFinished } from "vitest";
import { hasDesktopWord } from "../scripts/support/word.js";

// Where there is Word, a test must not open it.
const start = ["scripts/start.js", ...(hasDesktopWord() ? ["--browser"] : [])];

describe("npm start", () => {
  it("prints an HTTP address on localhost, serves a page that names no other host, and stops", async () => {
    const child = spawn(process.execPath, start, { env: { ...process.env, PORT: "0" }, stdio: ["ignore", "pipe", 2] });
    onTestFinished(() => void child.kill());
    const [line] = await once(createInterface(child.stdout), "line");
    const [address] = line.match(/http:\/\/localhost:\d+/);

    const page = await (await fetch(address)).text();
    expect(page).toContain("static/taskpane.");
    expect(page).not.toMatch(/(src|href)="(https?:)?\/\//);

    child.kill("SIGINT");
    await once(child, "exit");
    await expect(fetch(address)).rejects.toThrow();
  }, 300_000);

  it("names a PORT that is no port", () => {
    const { status, stderr } = spawnSync(process.execPath, start, { env: { ...process.env, PORT: "eighty" } });
    expect([status, String(stderr).trim()]).toEqual([1, 'PORT is "eighty", but it must be a number up to 65535.']);
  });
});
