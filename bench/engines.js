import { createRequire } from "node:module";
import { deflateRawSync } from "node:zlib";
import { unzip } from "./unzip.js";

const require = createRequire(import.meta.url);

/** Each loads its package and gives a function from template bytes and data to the compressed document. */
export const engines = {
  async tagwright() {
    const { render } = await import("tagwright");
    return async (template, data) => (await render(template, data)).document;
  },

  async docxtemplater() {
    const Docxtemplater = require("docxtemplater");
    const PizZip = require("pizzip");
    return (template, data) =>
      new Docxtemplater(new PizZip(template), { paragraphLoop: true, linebreaks: true }).render(data).toBuffer();
  },

  async "easy-template-x"() {
    const { TemplateHandler } = require("easy-template-x");
    return (template, data) => new TemplateHandler().process(template, data);
  },

  async "docx-templates"() {
    const { createReport } = require("docx-templates");
    // Without its sandbox it is at its fastest. Its default line breaks are not valid WordprocessingML.
    const options = {
      cmdDelimiter: ["{", "}"],
      noSandbox: true,
      processLineBreaksAsNewText: true,
      maximumWalkingDepth: Infinity,
    };
    return (template, data) => createReport({ template, data, ...options });
  },

  async check() {
    const { inspect } = await import("tagwright");
    return async (template, data) => void (await inspect(template, { data }));
  },

  /** What no engine can avoid: reading the template, and compressing the XML of the finished document. */
  async floor(finished) {
    const parts = [...unzip(finished)].filter(([name]) => /\.(xml|rels)$/.test(name));
    return (template) => {
      unzip(template);
      for (const [, bytes] of parts) deflateRawSync(bytes);
    };
  },
};
