import { CustomXml, WEB_XML_LIMIT } from "../document/storage.js";
import { found, generalException } from "../errors.js";
import type { Host } from "../host.js";
import { relationshipType, type Part } from "../package/parts.js";
import { childNamed, element, elements, localName, textOf, type XmlElement } from "../package/xml.js";
import { ApiObject, Collection } from "./objects.js";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006";
const CORE = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties";
const DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";
const DESKTOP_STRING_LIMIT = 255;
const SECURITY = { readOnlyFile: 4, restrictedToReading: 8 };

const stores = {
  core: {
    kinds: ["core-properties"],
    type: "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties",
    contentType: "application/vnd.openxmlformats-package.core-properties+xml",
    root: () => element("cp:coreProperties", { "xmlns:cp": CORE }),
  },
  app: {
    kinds: ["extended-properties", "extendedProperties"],
    type: relationshipType("extended-properties"),
    contentType: "application/vnd.openxmlformats-officedocument.extended-properties+xml",
    root: () => element("Properties", { xmlns: `${OFFICE}/extended-properties` }),
  },
  custom: {
    kinds: ["custom-properties", "customProperties"],
    type: relationshipType("custom-properties"),
    contentType: "application/vnd.openxmlformats-officedocument.custom-properties+xml",
    root: () => element("Properties", { xmlns: `${OFFICE}/custom-properties` }),
  },
};
type Store = keyof typeof stores;

function partOf({ document: { package: parts } }: Host, store: Store): Part | undefined {
  return stores[store].kinds.flatMap((kind) => parts.related(parts.top, kind))[0];
}

function editRoot(host: Host, store: Store): XmlElement {
  host.requireWritable();
  const parts = host.document.package;
  const { type, contentType, root } = stores[store];
  return (partOf(host, store) ?? parts.create(parts.top, type, `/docProps/${store}.xml`, contentType, root())).edit();
}

const builtIn: Record<string, [store: Store, name: string, namespace?: string]> = {
  title: ["core", "dc:title", DUBLIN_CORE],
  subject: ["core", "dc:subject", DUBLIN_CORE],
  author: ["core", "dc:creator", DUBLIN_CORE],
  comments: ["core", "dc:description", DUBLIN_CORE],
  keywords: ["core", "cp:keywords", CORE],
  category: ["core", "cp:category", CORE],
  company: ["app", "Company"],
  manager: ["app", "Manager"],
};

export class DocumentProperties extends ApiObject {
  readonly typeName = "DocumentProperties";

  constructor(host: Host) {
    super(host);
    for (const [member, [store, name, namespace]] of Object.entries(builtIn)) {
      const fresh = element(name, namespace ? { [`xmlns:${name.split(":")[0]}`]: namespace } : {});
      Object.defineProperty(this, member, {
        get: () => this.read(store, localName(fresh)),
        set(text: string) {
          const root = editRoot(host, store);
          if (!childNamed(root, localName(fresh))) root.children.push(fresh);
          const node = childNamed(root, localName(fresh))!;
          node.children = [text];
          host.storeChanged(partOf(host, store)!, node);
        },
      });
    }
  }

  private read(store: Store, name: string): string {
    return textOf(childNamed(partOf(this.host, store)?.root, name));
  }

  get lastAuthor(): string {
    return this.read("core", "lastModifiedBy");
  }

  get revisionNumber(): string {
    return this.read("core", "revision");
  }

  get template(): string {
    return this.read("app", "Template");
  }

  get security(): number {
    const { readOnly, document, quirks } = this.host;
    const file = readOnly && !quirks.has("readOnlyUnreported") ? SECURITY.readOnlyFile : 0;
    return file | (document.protection === "readOnly" ? SECURITY.restrictedToReading : 0);
  }

  get customProperties(): CustomPropertyCollection {
    const { document, quirks } = this.host;
    if (quirks.web && CustomXml.all(document).some(({ part }) => part.bytes.length > WEB_XML_LIMIT)) {
      throw generalException("A custom XML part is too large.");
    }
    return new CustomPropertyCollection(this.host);
  }
}

class CustomProperty extends ApiObject {
  readonly typeName = "CustomProperty";

  constructor(
    host: Host,
    private readonly node: XmlElement,
  ) {
    super(host);
  }

  get key(): string {
    return this.node.attributes.name ?? "";
  }

  get type(): string {
    const name = localName(elements(this.node)[0]!);
    return name === "bool"
      ? "Boolean"
      : name === "filetime"
        ? "Date"
        : /^(u?i\d|r\d|u?int)$/.test(name)
          ? "Number"
          : "String";
  }

  get value(): unknown {
    const text = textOf(elements(this.node)[0]);
    return this.type === "Boolean" ? text === "true" || text === "1" : this.type === "Number" ? Number(text) : text;
  }

  set value(value: unknown) {
    editRoot(this.host, "custom");
    const name =
      typeof value === "boolean"
        ? "bool"
        : typeof value !== "number"
          ? "lpwstr"
          : Number.isInteger(value)
            ? "i4"
            : "r8";
    const text = String(value).slice(0, this.host.quirks.web ? undefined : DESKTOP_STRING_LIMIT);
    this.node.children = [element(`vt:${name}`, { "xmlns:vt": `${OFFICE}/docPropsVTypes` }, [text])];
  }

  delete(): void {
    const root = editRoot(this.host, "custom");
    root.children = root.children.filter((node) => node !== this.node);
  }
}

class CustomPropertyCollection extends Collection<CustomProperty> {
  constructor(host: Host) {
    super(host, "CustomPropertyCollection", () =>
      elements(partOf(host, "custom")?.root).map((node) => new CustomProperty(host, node)),
    );
  }

  add(key: string, value: unknown): CustomProperty {
    const root = editRoot(this.host, "custom");
    if (!this.getItemOrNullObject(key)) {
      const pid = String(Math.max(1, ...elements(root).map(({ attributes }) => Number(attributes.pid))) + 1);
      root.children.push(element("property", { fmtid: "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}", pid, name: key }));
    }
    return Object.assign(this.getItem(key), { value });
  }

  getItemOrNullObject(key: string) {
    return this.list().find((property) => property.key.toLowerCase() === key.toLowerCase());
  }

  getItem(key: string) {
    return found(this.getItemOrNullObject(key));
  }

  deleteAll(): void {
    editRoot(this.host, "custom").children = [];
  }
}
