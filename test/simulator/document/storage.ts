/** What an add-in can keep in a document, held in the parts where Word holds it. */
import { decode, relationshipType, type Part } from "../package/parts.js";
import { childNamed, element, elements, parseXml, RELATIONSHIP_NAMESPACE } from "../package/xml.js";
import type { WordDocument } from "./document.js";

/** The most custom XML, in bytes, that Word on the web takes in one part. */
export const WEB_XML_LIMIT = 1024 * 1024;
const ADD_IN = "simulated-add-in";
const EXTENSION_TYPE = "http://schemas.microsoft.com/office/2011/relationships/webextension";
const EXTENSIONS = "http://schemas.microsoft.com/office/webextensions";

export const guid = (number: number) =>
  `{5157A7ED-0000-4000-8000-${number.toString(16).toUpperCase().padStart(12, "0")}}`;

function settingsPart({ package: parts }: WordDocument): Part | undefined {
  return parts
    .related(parts.top, "webextensiontaskpanes")
    .flatMap((panes) => parts.related(panes, "webextension"))
    .find((part) => childNamed(part.root, "reference")?.attributes.id === ADD_IN);
}

/** Each value is JSON text. */
export function readSettings(document: WordDocument): Record<string, string> {
  const properties = elements(childNamed(settingsPart(document)?.root, "properties"));
  return Object.fromEntries(properties.map(({ attributes }) => [attributes.name, attributes.value]));
}

export function writeSettings(document: WordDocument, settings: Record<string, string>): void {
  const properties = Object.entries(settings).map(([name, value]) => element("we:property", { name, value }));
  const root = element("we:webextension", { "xmlns:we": `${EXTENSIONS}/webextension/2010/11`, id: guid(0) }, [
    element("we:reference", { id: ADD_IN, version: "1.0.0.0", store: "developer", storeType: "Registry" }),
    element("we:properties", {}, properties),
    element("we:bindings"),
  ]);
  const existing = settingsPart(document);
  if (existing) return existing.replace(root);

  const parts = document.package;
  const namespace = { "xmlns:wetp": `${EXTENSIONS}/taskpanes/2010/11` };
  const panes =
    parts.related(parts.top, "webextensiontaskpanes")[0] ??
    parts.create(
      parts.top,
      `${EXTENSION_TYPE}taskpanes`,
      "/word/webextensions/taskpanes.xml",
      "application/vnd.ms-office.webextensiontaskpanes+xml",
      element("wetp:taskpanes", namespace),
    );
  parts.create(
    panes,
    EXTENSION_TYPE,
    "/word/webextensions/webextension1.xml",
    "application/vnd.ms-office.webextension+xml",
    root,
  );
  const reference = element("wetp:webextensionref", {
    "xmlns:r": RELATIONSHIP_NAMESPACE,
    "r:id": panes.relationships.at(-1)!.id,
  });
  const placement = { dockstate: "right", visibility: "0", width: "350", row: "0" };
  panes.edit().children.push(element("wetp:taskpane", { ...namespace, ...placement }, [reference]));
}

export class CustomXml {
  constructor(
    private readonly document: WordDocument,
    readonly part: Part,
  ) {}

  static all(document: WordDocument): CustomXml[] {
    return document.package.related(document.main, "customXml").map((part) => new CustomXml(document, part));
  }

  static withId(document: WordDocument, id: string): CustomXml | undefined {
    return CustomXml.all(document).find((item) => item.id.toLowerCase() === id.toLowerCase());
  }

  /** Throws if `xml` is not well formed. */
  static add(document: WordDocument, xml: string): CustomXml {
    parseXml(xml);
    const parts = document.package;
    const taken = (number: number) => CustomXml.withId(document, guid(number));
    let number = document.nextId();
    while (taken(number)) number = document.nextId();
    const part = parts.create(
      document.main,
      relationshipType("customXml"),
      "/customXml/item1.xml",
      "application/xml",
      Buffer.from(xml),
    );
    const properties = element("ds:datastoreItem", {
      "ds:itemID": guid(number),
      "xmlns:ds": "http://schemas.openxmlformats.org/officeDocument/2006/customXml",
    });
    const type = "application/vnd.openxmlformats-officedocument.customXmlProperties+xml";
    parts.create(part, relationshipType("customXmlProps"), "/customXml/itemProps1.xml", type, properties);
    return new CustomXml(document, part);
  }

  get id(): string {
    const attributes = this.document.package.related(this.part, "customXmlProps")[0]?.root.attributes ?? {};
    return Object.entries(attributes).find(([name]) => name.endsWith("itemID"))?.[1] ?? this.part.name;
  }

  get namespace(): string {
    const { name, attributes } = this.part.root;
    return attributes[name.includes(":") ? `xmlns:${name.split(":")[0]}` : "xmlns"] ?? "";
  }

  get xml(): string {
    return decode(this.part.bytes);
  }

  set xml(xml: string) {
    parseXml(xml);
    this.part.replace(Buffer.from(xml));
  }

  delete(): void {
    const { main, package: parts } = this.document;
    main.relationships = main.relationships.filter(({ target }) => parts.get(target) !== this.part);
  }
}
