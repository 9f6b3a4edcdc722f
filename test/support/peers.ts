// What the engines whose syntaxes we read make of a template.
import { createReport } from "docx-templates";
import { TemplateHandler } from "easy-template-x";

export async function byEasyTemplateX(template: Uint8Array, data, options = {}): Promise<Uint8Array> {
  return new TemplateHandler(options).process(Buffer.from(template), structuredClone(data));
}

export function byDocxTemplates(template: Uint8Array, data, options = {}): Promise<Uint8Array> {
  return createReport({ template: Buffer.from(template), data, processLineBreaksAsNewText: true, ...options });
}
