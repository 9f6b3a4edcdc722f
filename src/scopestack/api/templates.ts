import type { AccountApi } from "./account.js";
import { docxType, newTemplateDefaults, pageSizes, queries, routes, templateFilePart } from "./assumptions.js";
import { withOutcome } from "./errors.js";
import { asText, expectNoPage, jsonBody, readPage, readResource, unexpectedAnswer, type Resource } from "./json-api.js";

export interface StoredTemplate {
  id: string;
  name: string;
  fileName: string;
  kind: "tags" | "mail-merge";
  dataVersion: string;
  /** ScopeStack's "Formatting for Tag Templates" switch. */
  includeFormatting: boolean;
  active: boolean;
}

export interface TemplateUpload {
  file: Uint8Array;
  fileName: string;
  includeFormatting: boolean;
}

type Description = Omit<StoredTemplate, "id">;

const type = "document-templates";
const writing = { action: "save document templates", subject: "the template" };

function toTemplate({ id, attributes }: Resource): StoredTemplate {
  const name = asText(attributes.name) || `Template ${id}`;
  return {
    id,
    name,
    fileName: asText(attributes["merge-template-filename"]) || `${name}.docx`,
    kind: attributes.format === "word_template" ? "mail-merge" : "tags",
    dataVersion: asText(attributes["template-format"]) || "v2",
    includeFormatting: attributes["include-formatting"] === true,
    active: attributes.active !== false,
  };
}

function fileAttributes(template: Description): Record<string, unknown> {
  return {
    "merge-template-filename": template.fileName,
    format: template.kind === "mail-merge" ? "word_template" : "tag_template",
    "template-format": template.dataVersion,
    "include-formatting": template.includeFormatting,
  };
}

function asTagTemplate({ fileName, includeFormatting }: TemplateUpload): Omit<Description, "name" | "active"> {
  return { fileName, includeFormatting, kind: "tags", dataVersion: "v2" };
}

/** Gives `bytes` back if they are a zip file, as every Office document is. An error page must not pass for one. */
export function expectOfficeFile(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw unexpectedAnswer(bytes);
  return bytes;
}

/** Writes take no signal, because one stopped halfway would leave a template without its file. */
export class Templates {
  constructor(private readonly api: AccountApi) {}

  /** Every template of the account, inactive ones included. */
  async list(signal?: AbortSignal): Promise<StoredTemplate[]> {
    const purpose = { action: "list document templates", subject: "your account's templates" };
    const found = new Map<string, StoredTemplate>();
    for (let page = 1; ; page++) {
      const query = { ...queries.templates, ...queries.page(page, pageSizes.templates) };
      const body = await this.api.send({ route: routes.templates, query, purpose, signal });
      const { items, hasMore } = readPage(body, page, pageSizes.templates);
      const before = found.size;
      for (const item of items) found.set(item.id, toTemplate(item));
      if (!hasMore || found.size === before) return [...found.values()];
    }
  }

  async download({ id, name }: StoredTemplate, signal?: AbortSignal): Promise<Uint8Array> {
    const purpose = { action: "download document templates", subject: `the file of "${name}"` };
    return expectOfficeFile(
      await this.api.send({ route: routes.downloadTemplate, id, accept: "*/*", purpose, signal }),
    );
  }

  /** The template becomes active only once it has its file, so that nobody can pick an empty one. */
  async create(name: string, upload: TemplateUpload): Promise<StoredTemplate> {
    const template = await this.addInactive({ ...asTagTemplate(upload), name });
    try {
      await this.upload(template, upload.file);
      await this.update(template, { active: true });
    } catch (error) {
      throw withOutcome(error, `"${name}" was not finished, and is left in ScopeStack as an inactive template.`);
    }
    return { ...template, active: true };
  }

  /** ScopeStack has no undo, so the old file is first stored as an inactive template, which is returned as `kept`. */
  async replace(
    old: StoredTemplate,
    upload: TemplateUpload,
    keptName: string,
  ): Promise<{ template: StoredTemplate; kept: StoredTemplate }> {
    const template = { ...old, ...asTagTemplate(upload) };
    let outcome = `"${old.name}" was not replaced, because a copy of it could not be kept.`;
    try {
      const oldFile = await this.download(old);
      const kept = await this.addInactive({ ...old, name: keptName });
      await this.upload(kept, oldFile);
      outcome = `"${old.name}" may not have been replaced. Its old file is kept as "${keptName}".`;
      await this.upload(template, upload.file);
      outcome = `"${old.name}" has the new file but still its old settings, so check them in ScopeStack. Its old file is kept as "${keptName}".`;
      await this.update(template, fileAttributes(template));
      return { template, kept };
    } catch (error) {
      throw withOutcome(error, outcome);
    }
  }

  private async addInactive(fields: Omit<Description, "active">): Promise<StoredTemplate> {
    const template = { ...fields, active: false };
    const account = await this.api.account();
    const body = jsonBody(type, {
      attributes: { ...newTemplateDefaults, ...fileAttributes(template), name: template.name, active: false },
      relationships: { account: { data: { type: "accounts", id: account.id } } },
    });
    const { id } = readResource(await this.api.send({ route: routes.createTemplate, body, purpose: writing }));
    if (!id) throw unexpectedAnswer();
    return { ...template, id };
  }

  private async update({ id }: StoredTemplate, attributes: Record<string, unknown>): Promise<void> {
    const body = jsonBody(type, { id, attributes });
    expectNoPage(await this.api.send({ route: routes.updateTemplate, id, body, purpose: writing }));
  }

  private async upload({ id, fileName }: StoredTemplate, file: Uint8Array): Promise<void> {
    const body = new FormData();
    body.set(templateFilePart, new Blob([new Uint8Array(file)], { type: docxType }), fileName);
    expectNoPage(await this.api.send({ route: routes.uploadTemplate, id, body, purpose: writing }));
  }
}
