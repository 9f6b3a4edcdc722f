import { LONGEST_TOOLTIP, safeAddress } from "../../ooxml/links.js";
import { textRun } from "../../ooxml/paragraphs.js";
import { runPropertyOrder } from "../../ooxml/schema-order.js";
import { escapeAttribute } from "../../ooxml/xml/escape.js";
import { describe, isBlank } from "../../template/filters/values.js";
import { fieldsOf, textField } from "../content/fields.js";
import { ContentError, type ContentKind, type Site } from "../content/types.js";
import { builtInStyles } from "../definitions/built-in-styles.js";
import { copyProperties, valueElement, writeProperties } from "../definitions/properties.js";
import { ensureStyle } from "../definitions/styles.js";

const LINK_BLUE = "0563C1";

/** `{ _type: "link", target, text, tooltip }`. */
export const link: ContentKind = {
  render(value, site) {
    const fields = fieldsOf(value);
    const invalid = (fault: string): ContentError =>
      new ContentError("invalid-link", `The link for ${site.tag} ${fault}; correct it in the data.`);
    const target = textField(fields, "target", invalid);
    if (target === undefined || isBlank(target)) throw invalid('has no "target"');
    const text = textField(fields, "text", invalid) || target;
    const tooltip = textField(fields, "tooltip", invalid)?.slice(0, LONGEST_TOOLTIP);
    const address = safeAddress(target);
    if (address === undefined) {
      const allowed = "http://, https://, mailto:, tel: or #";
      site.warn(
        "unsafe-link",
        `${site.tag} is plain text, because its target ${describe(target)} is not an address that starts with ${allowed}.`,
      );
      return { inline: textRun(text, writeProperties("w:rPr", copyProperties(site.run), runPropertyOrder)) };
    }
    return { inline: hyperlink(address, tooltip, textRun(text, linkLook(site)), site) };
  },
  asText(value) {
    const { text, target } = fieldsOf(value);
    return String(text || target || "");
  },
};

/** A run has one character style. If the tag already has one, the link's look is set directly. */
function linkLook({ run, job }: Site): string {
  const properties = copyProperties(run);
  if (properties.has("w:rStyle")) {
    if (!properties.has("w:color")) properties.set("w:color", valueElement("w:color", LINK_BLUE));
  } else {
    properties.set("w:rStyle", valueElement("w:rStyle", ensureStyle(job, builtInStyles.Hyperlink)));
  }
  if (!properties.has("w:u") || /"none"/.test(properties.get("w:u") ?? "")) {
    properties.set("w:u", valueElement("w:u", "single"));
  }
  return writeProperties("w:rPr", properties, runPropertyOrder);
}

function hyperlink(address: string, tooltip: string | undefined, run: string, { job, part }: Site): string {
  const destination = address.startsWith("#")
    ? `w:anchor="${escapeAttribute(address.slice(1) || "_top")}"`
    : `r:id="${job.docx.relationships(part).toAddress("hyperlink", address)}"`;
  const tip = tooltip ? ` w:tooltip="${escapeAttribute(tooltip)}"` : "";
  return `<w:hyperlink ${destination}${tip} w:history="1">${run}</w:hyperlink>`;
}
