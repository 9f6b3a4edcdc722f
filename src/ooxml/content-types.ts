import { XML_DECLARATION } from "./namespaces.js";
import { decodePath } from "./paths.js";
import type { XmlElement } from "./xml/element.js";
import { escapeAttribute } from "./xml/escape.js";

export const CONTENT_TYPES_PART = "[Content_Types].xml";

/** The package's table of content types. Keys are compared without regard to case. */
export class ContentTypes {
  changed = false;
  private readonly defaults = new Map<string, string>();
  private readonly overrides = new Map<string, { written: string; type: string }>();

  constructor(root: XmlElement | undefined) {
    if (!root) this.defaults.set("xml", "application/xml");
    for (const entry of root?.children ?? []) {
      const [extension, written, type = ""] = ["Extension", "PartName", "ContentType"].map((key) =>
        entry.attribute(key),
      );
      if (extension !== undefined) this.defaults.set(extension.toLowerCase(), type);
      if (written !== undefined)
        this.overrides.set(decodePath(written).replace(/^\//, "").toLowerCase(), { written, type });
    }
  }

  of(part: string): string | undefined {
    return this.overrides.get(part.toLowerCase())?.type ?? this.defaults.get(extensionOf(part));
  }

  set(part: string, type: string): void {
    if (this.of(part) === type) return;
    const extension = extensionOf(part);
    if (extension && extension !== "xml" && !this.defaults.has(extension)) this.defaults.set(extension, type);
    else this.overrides.set(part.toLowerCase(), { written: encodeURI(`/${part}`), type });
    this.changed = true;
  }

  remove(part: string): void {
    if (this.overrides.delete(part.toLowerCase())) this.changed = true;
  }

  toString(): string {
    const entry = (head: string, key: string, type: string): string =>
      `<${head}="${escapeAttribute(key)}" ContentType="${escapeAttribute(type)}"/>`;
    const entries = [
      ...Array.from(this.defaults, ([extension, type]) => entry("Default Extension", extension, type)),
      ...Array.from(this.overrides.values(), ({ written, type }) => entry("Override PartName", written, type)),
    ];
    return `${XML_DECLARATION}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${entries.join("")}</Types>`;
  }
}

function extensionOf(part: string): string {
  return /\.([^./]+)$/.exec(part)?.[1]?.toLowerCase() ?? "";
}
