import { chmodSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { useStandIn } from "../scopestack/use-stand-in.js";
import { docx, partsOf, xmlOf } from "../support/docx.js";
import { outline } from "../support/outline.js";
import { useCli } from "./run-cli.js";

const files = { "t.docx": docx("For {project.client_name}"), "d.json": '\uFEFF{"project":{"client_name":"Zoë"}}' };
const usual = "render @t.docx --data @d.json --out @o.docx";

describe("render", () => {
  it("writes the document and nothing else", async () => {
    const { tagwright, read, names } = useCli(files);
    expect(await tagwright(usual)).toMatchObject({ code: 0, stdout: "" });
    expect(outline(read("o.docx"))).toEqual(["For Zoë"]);
    expect(names()).toEqual(["d.json", "o.docx", "t.docx"]);
  });

  it("takes delimiters and a locale", async () => {
    const { tagwright, read } = useCli({ "t.docx": docx("{a} <<n.to_currency>>"), "d.json": '{"n":1234.5}' });
    await tagwright(`${usual} --locale de-DE --delimiters`, "<< >>");
    expect(outline(read("o.docx"))[0]).toMatch(/^\{a\} 1\.234,50/);
  });

  it("writes the kind of file that --out names", async () => {
    const vba = { name: "word/vbaProject.bin", content: "x", type: "application/vba", role: "vbaProject" };
    const { tagwright, read, names } = useCli({ ...files, "t.docx": docx("{project.client_name}", { parts: [vba] }) });
    const render = (from: string, to: string) => tagwright(`render @${from} --data @d.json --out @${to}`);
    const kindOf = (name: string) => [
      /[\w.]+(?=\.main\+xml)/
        .exec(xmlOf(read(name), "[Content_Types].xml"))[0]
        .split(".")
        .at(-1),
      vba.name in partsOf(read(name)),
    ];
    await render("t.docx", "o.DOTM");
    expect((await render("o.DOTM", "o.docx")).stderr).toContain("macros");
    expect(["o.DOTM", "o.docx"].map(kindOf)).toEqual([
      ["macroEnabledTemplate", true],
      ["document", false],
    ]);
    expect([(await render("t.docx", "o.pdf")).code, names().includes("o.pdf")]).toEqual([2, false]);
  });

  it("takes another syntax, with its section marks", async () => {
    const { tagwright, read } = useCli({ "t.docx": docx("{>>a b}{n};{<<}"), "d.json": '{"a b":[{"n":1},{"n":2}]}' });
    await tagwright(`${usual} --syntax easy-template-x --section-marks`, ">> <<");
    expect(outline(read("o.docx"))).toEqual(["1;2;"]);
  });

  it("warns of a misspelt name, and of each other thing once", async () => {
    const { tagwright, read } = useCli({ ...files, "t.docx": docx("For {project.clent_name}{project}") });
    const { code, stderr } = await tagwright(usual);
    expect([code, outline(read("o.docx"))]).toEqual([0, ["For "]]);
    expect(stderr.match(/^(warning|error)/gm)).toEqual(["warning", "warning"]);
    expect(stderr).toContain("maybe: Change to {project.client_name}");
  });

  it.each([
    ["every error in the template", { "t.docx": docx(["{#a}", "{b +}"]) }, /paragraph 1.*\n[^]*paragraph 2/],
    ["a file of another kind", { "t.docx": "%PDF-1.7 and so on" }, /PDF/],
    ["broken data", { "d.json": '{\n"a" 1}' }, /d\.json: .*line 2, column 5/],
    ["a saved error", { "d.json": '{"errors":[{"status":"401"}]}' }, /error that the API answered/],
    ["data that is a list", { "d.json": "[]" }, /must be an object/],
  ])("exits with 1 for %s, and leaves --out as it was", async (_name, faulty, message) => {
    const { tagwright, read } = useCli({ ...files, "o.docx": "old", ...faulty });
    expect(await tagwright(usual)).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect(String(read("o.docx"))).toBe("old");
  });

  it.each([
    ["render @none.docx --data @d.json --out @o.docx", /Could not read .*none\.docx: there is no such file/],
    ["render @t.docx --data @d.json --out @none/o.docx", /Could not write/],
    ["render @t.docx --data @d.json --out @t.docx", /would overwrite/],
    ["render @t.docx --data @d.json --out @d.json", /would overwrite/],
    ["render @t.docx --out @o.docx", /--data FILE or --project ID/],
    ["render @t.docx --data @d.json", /--out/],
    [`${usual} --project 1`, /cannot be used with/],
    [`${usual} --syntax other`, /Allowed choices/],
    [`${usual} --locale en_US`, /such as en-GB/],
    [`${usual} --delimiters <<`, /the start and the end/],
    ["render @t.docx --project 1 --out @o.docx", /Set SCOPESTACK_TOKEN/],
    ["rendr", /Did you mean render/],
    ["", /Usage/],
  ])("exits with 2 for: %s", async (line, message) => {
    const { tagwright, names } = useCli(files);
    expect(await tagwright(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
    expect(names()).toEqual(["d.json", "t.docx"]);
  });

  it("refuses a folder as --out", async () => {
    const { tagwright, folder } = useCli(files);
    mkdirSync(`${folder}/o.docx`);
    expect((await tagwright(usual)).code).toBe(2);
  });

  it.runIf(process.platform !== "win32")("writes through a link, and keeps a private file private", async () => {
    const { tagwright, folder, read } = useCli({ ...files, "real.docx": "old" });
    chmodSync(`${folder}/real.docx`, 0o600);
    symlinkSync("real.docx", `${folder}/o.docx`);
    await tagwright(usual);
    expect([outline(read("real.docx")), statSync(`${folder}/real.docx`).mode & 0o777]).toEqual([["For Zoë"], 0o600]);
  });
});

describe("with ScopeStack", () => {
  async function connected(extra = {}) {
    const standIn = await useStandIn();
    return { standIn, ...useCli({ ...files, ...extra }, { ...standIn.env, SCOPESTACK_TOKEN: standIn.token }) };
  }

  it("renders and checks a project, by number or by link", async () => {
    const { tagwright, read, standIn } = await connected();
    await tagwright(`render @t.docx --project ${standIn.url}/projects/123456/edit --out @o.docx`);
    expect(outline(read("o.docx"))).toEqual(["For Quillfeather Freight & Storage"]);
    expect(await tagwright("check @t.docx --project 123456")).toMatchObject({ code: 0 });
  });

  it("exits with 2 and gives advice when ScopeStack refuses", async () => {
    const { tagwright, standIn } = await connected();
    const attempt = () => tagwright("render @t.docx --project 123456 --out @o.docx");
    standIn.mayReadMergeData = false;
    expect(await attempt()).toMatchObject({ code: 2, stderr: expect.stringContaining("Projects > Merge Data") });
    standIn.accessTokens.clear();
    expect(await attempt()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("Set SCOPESTACK_TOKEN to a new"),
    });
  });

  it("fetches an image without the token, unless told not to", async () => {
    const { tagwright, read, standIn } = await connected({ "t.docx": docx("{%logo}") });
    standIn.files.set("logo.png", readFileSync(new URL("../../assets/icons/icon-32.png", import.meta.url)));
    standIn.projects[0].data = { logo: `${standIn.filesUrl}/logo.png` };
    await tagwright("render @t.docx --project 123456 --out @o.docx --no-fetch-images");
    expect(standIn.count(/logo/)).toBe(0);
    await tagwright("render @t.docx --project 123456 --out @o.docx");
    expect(Object.keys(partsOf(read("o.docx")))).toContainEqual(expect.stringMatching(/media\/.*\.png/));
  });
});
