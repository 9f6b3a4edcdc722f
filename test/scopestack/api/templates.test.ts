import { describe, expect, it } from "vitest";
import { standInTemplate } from "../../support/scopestack-stand-in-state.js";
import { connect, useStandIn, zipLike } from "../use-stand-in.js";

const upload = { file: zipLike("new"), fileName: "new.docx", includeFormatting: true };
const legacy = { format: "word_template", "template-format": "v1" };

async function withOneTemplate(options = {}, timing = {}) {
  const templates = [standInTemplate(1, "SOW", zipLike("old"), legacy)];
  const { client, standIn } = await connect({ templates, ...options }, timing);
  const [stored] = await client.templates.list();
  return { client, standIn, stored };
}

describe("templates", () => {
  it("lists every page, inactive templates too", async () => {
    const templates = Array.from({ length: 205 }, (_, n) => standInTemplate(n, `T${n}`, undefined, { active: n > 0 }));
    const listed = await (await connect({ templates })).client.templates.list();
    expect(listed).toHaveLength(205);
    expect(listed[0]).toMatchObject({ name: "T0", kind: "tags", active: false });
  });

  it("follows a download to another host without the token", async () => {
    const { client, standIn, stored } = await withOneTemplate();
    const storage = await useStandIn({ files: new Map([["a", zipLike("moved")]]) });
    standIn.fail(/download/, { status: 302, headers: { Location: `${storage.url}/files/a` } });
    expect(await client.templates.download(stored)).toEqual(zipLike("moved"));
  });

  it("publishes an active V2 tag template with its formatting switch", async () => {
    const { client, standIn } = await connect();
    await client.templates.create("New", upload);
    const attributes = { name: "New", format: "tag_template", "template-format": "v2", "include-formatting": true };
    expect(standIn.templates).toMatchObject([{ file: upload.file, attributes: { ...attributes, active: true } }]);
  });

  it.each([{ status: 500 }, { status: 200, body: "<html>" }])(
    "stays inactive when the upload gets %o",
    async (fault) => {
      const { client, standIn } = await connect();
      standIn.fail(/upload/, fault);
      await expect(client.templates.create("New", upload)).rejects.toThrow(/left in ScopeStack as an inactive/);
      expect(standIn.templates[0].attributes.active).toBe(false);
    },
  );

  it("names the role when writing is forbidden", async () => {
    const { client } = await connect({ mayWriteTemplates: false });
    await expect(client.templates.create("New", upload)).rejects.toThrow(/role does not allow you to save/);
  });

  it("keeps the old file and its settings when replacing", async () => {
    const { client, standIn, stored } = await withOneTemplate();
    await client.templates.replace(stored, upload, "SOW (old)");
    expect(standIn.templates).toMatchObject([
      { file: upload.file, attributes: { name: "SOW", format: "tag_template", "template-format": "v2", active: true } },
      { file: zipLike("old"), attributes: { name: "SOW (old)", ...legacy, active: false } },
    ]);
  });

  it.each([
    [/download/, { status: 200, body: "<html>" }],
    [/POST .*templates$/, { status: 500 }],
    [/upload/, "drop"],
  ])("does not replace when the copy fails at %s", async (step, fault) => {
    const { client, standIn, stored } = await withOneTemplate();
    standIn.fail(step, fault);
    await expect(client.templates.replace(stored, upload, "SOW (old)")).rejects.toThrow(/was not replaced/);
    expect(standIn.templates[0].file).toEqual(zipLike("old"));
  });

  it("names the copy when a later step fails", async () => {
    const { client, standIn, stored } = await withOneTemplate();
    standIn.fail(/PATCH/, { status: 500 });
    await expect(client.templates.replace(stored, upload, "Kept")).rejects.toThrow(/old settings.*kept as "Kept"/);
  });
});

describe("generating in ScopeStack", () => {
  const request = { projectId: "123456", templateId: "1" };

  it("polls until the file is ready and fetches it without the token", async () => {
    const generate = async (_file, data) => zipLike(data.project.project_name);
    const { client, standIn } = await withOneTemplate({ generate, pollsUntilFinished: 3 });
    expect(await client.generate(request)).toEqual(zipLike("Campus Network Refresh"));
    expect(standIn.count(/GET .*project-documents/)).toBe(4);
  });

  it("passes on ScopeStack's reason", async () => {
    const { client } = await withOneTemplate({ generate: () => Promise.reject(new Error("Unclosed loop")) });
    await expect(client.generate(request)).rejects.toThrow(/could not generate the document: Unclosed loop\./);
  });

  it("stops waiting in the end", async () => {
    const { client } = await withOneTemplate({ pollsUntilFinished: Infinity }, { pollLimitMs: 20 });
    await expect(client.generate(request)).rejects.toMatchObject({ kind: "timeout" });
  });
});
