import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { inspect } from "../../src/node.js";
import { withFields } from "../scopestack/mail-merge/merge-fields.js";
import { useWebFolder } from "../server/use-server.js";
import { docx } from "../support/docx.js";
import { domOf, outline } from "../support/outline.js";
import { useCli } from "./run-cli.js";

const files = { "good.docx": docx(["{#items}", "{name}", "{/items}"]), "bad.docx": docx("{#items}"), "bad.json": "{" };

describe("check and tags", () => {
  it.each(["check", "tags"])("%s --json prints what inspect returns", async (command) => {
    const { tagwright } = useCli(files);
    for (const [name, code] of [
      ["good.docx", 0],
      ["bad.docx", 1],
    ]) {
      const result = await tagwright(`${command} @${name} --json`);
      expect([result.code, JSON.parse(result.stdout)]).toEqual([code, await inspect(files[name])]);
    }
  });

  it("check prints each problem with its place and code, then a count", async () => {
    const { stdout } = await useCli(files).tagwright("check @bad.docx");
    expect(stdout).toMatch(/^error: Body, paragraph 1: .* \[[a-z-]+\]\n[^]*1 error, 0 warnings\.\n$/);
  });

  it("check reports broken data among the problems", async () => {
    const { code, stdout } = await useCli(files).tagwright("check @good.docx --data @bad.json --json");
    expect([code, JSON.parse(stdout).problems[0].code]).toEqual([1, "bad-data"]);
  });

  it("check --fix writes the safe fixes and reports what remains", async () => {
    const { tagwright, read } = useCli({ "t.docx": docx(["{#a==“x”}y{/a==“x”}", "{b +}"]) });
    const { code, stdout, stderr } = await tagwright("check @t.docx --fix --out @o.docx --json");
    expect(outline(read("o.docx"))).toEqual(['{#a=="x"}y{/a=="x"}', "{b +}"]);
    expect([code, JSON.parse(stdout)]).toEqual([1, await inspect(read("o.docx"))]);
    expect(stderr).toMatch(/^fixed: Body, paragraph 1/);
  });

  it.each([
    ["--fix", 2],
    ["--out @o.docx", 2],
    ["--fix --out @o.docx --data @bad.json", 1],
  ])("check %s writes nothing", async (flags, code) => {
    const { tagwright, names } = useCli(files);
    expect((await tagwright(`check @good.docx ${flags}`)).code).toBe(code);
    expect(names()).not.toContain("o.docx");
  });

  it.each([
    ["", {}],
    ["--formatting", { formatting: true }],
    ["--no-formatting", { formatting: false }],
    ["--no-scopestack", { forScopeStack: false }],
  ])("check passes on %j", async (flag, options) => {
    const template = docx("{#a}{$index}{/a}");
    const { stdout } = await useCli({ "t.docx": template }).tagwright(`check @t.docx --json ${flag}`);
    expect(JSON.parse(stdout)).toEqual(await inspect(template, options));
  });

  it("check suggests the syntax that the tags are in", async () => {
    const { stdout } = await useCli({ "t.docx": docx("+++INS name+++") }).tagwright("check @t.docx");
    expect(stdout).toContain("Try --syntax docx-templates");
  });

  it("tags indents what a section holds", async () => {
    const { stdout } = await useCli(files).tagwright("tags @good.docx");
    expect(stdout).toMatch(/^\{#items\} +Body, paragraph 1\n {2}\{name\} +Body, paragraph 2\n$/);
  });
});

describe("convert", () => {
  const legacy = { "old.docx": docx([withFields("«=client_name» «=fee.to_currency» «x:endIf»")]), "text.docx": "text" };

  it("writes the tags and lists what needs a look", async () => {
    const { tagwright, read } = useCli(legacy);
    const { code, stdout } = await tagwright("convert @old.docx --out @new.docx");
    expect([code, outline(read("new.docx"))]).toEqual([0, ["{project.client_name} {fee.to_currency} «x:endIf»"]]);
    expect(stdout).toMatch(
      /«x:endIf» was left[^]*«=fee.to_currency» was converted[^]*2 fields converted, 1 left[^]*Formatting/,
    );
  });

  it("refuses to overwrite the original, or to read what is no document", async () => {
    const { tagwright, names } = useCli(legacy);
    expect((await tagwright("convert @old.docx --out @old.docx")).code).toBe(2);
    expect((await tagwright("convert @text.docx --out @new.docx")).code).toBe(1);
    expect(names()).not.toContain("new.docx");
  });
});

describe("manifest", () => {
  it("puts the address, path and all, in every URL", async () => {
    const { tagwright, read } = useCli({}, { SCOPESTACK_APP_URL: "https://sign-in.example" });
    const { stdout, stderr } = await tagwright("manifest --url https://tags.example/r&d$&/");
    expect(stdout).not.toContain("localhost");
    expect(stdout).toContain("<AppDomain>https://sign-in.example</AppDomain>");
    const source = domOf(stdout).getElementsByTagName("SourceLocation")[0].getAttribute("DefaultValue");
    expect(source).toBe("https://tags.example/r&d$&/taskpane.html");
    expect(stderr).toContain("https://tags.example/r&d$&/sign-in/callback.html");
    await tagwright("manifest --url https://tags.example/r&d$&/taskpane.html --out @m.xml");
    expect(String(read("m.xml"))).toBe(stdout);
  });

  it.each(["http://tags.example", "tags.example", "https://tags.example/?a"])("refuses %s", async (url) =>
    expect(await useCli().tagwright(`manifest --url ${url}`)).toMatchObject({ code: 2, stdout: "" }),
  );
});

describe("serve", () => {
  it("starts with no settings, says where it is and what is missing, and stops when asked", async () => {
    const main = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));
    const env = { PORT: "0", TAGWRIGHT_WEB_DIR: useWebFolder() };
    const server = spawn(process.execPath, ["--import", "tsx", main, "serve"], {
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void server.kill());
    let printed = "";
    server.stdout.on("data", (text) => (printed += text));
    await expect
      .poll(() => printed, { timeout: 50_000 })
      .toContain("needs SCOPESTACK_CLIENT_ID and SCOPESTACK_CLIENT_SECRET");
    expect((await fetch(`${/http:\S+/.exec(printed)[0]}/taskpane.html`)).status).toBe(200);
    server.kill("SIGTERM");
    // Windows has no signals: there, the process is simply ended.
    expect(await once(server, "exit")).toEqual(process.platform === "win32" ? [null, "SIGTERM"] : [0, null]);
  });

  it.each([
    [{ TAGWRIGHT_TLS_KEY: "key.pem" }, /Set both/],
    [
      { TAGWRIGHT_TLS_KEY: "package.json", TAGWRIGHT_TLS_CERT: "package.json" },
      /key and certificate could not be used/,
    ],
  ])("explains %o", async (tls, message) => {
    const result = await useCli({}, { ...tls, PORT: "0", TAGWRIGHT_WEB_DIR: useWebFolder() }).tagwright("serve");
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});

it.each(["--help", "--version", "render --help"])("%s succeeds", async (line) =>
  expect(await useCli().tagwright(line)).toMatchObject({ code: 0, stdout: expect.stringMatching(/\S/), stderr: "" }),
);
