import { CustomXml, readSettings, WEB_XML_LIMIT, writeSettings } from "../document/storage.js";
import { found, generalException } from "../errors.js";
import type { Host } from "../host.js";
import { ApiObject, Collection } from "./objects.js";

function store<T>(host: Host, xml: string, write: () => T): T {
  host.requireWritable();
  if (host.quirks.web && Buffer.byteLength(xml) > WEB_XML_LIMIT) throw generalException("The XML is larger than 1 MB.");
  try {
    return write();
  } catch (error) {
    throw generalException(`The XML is not well formed: ${(error as Error).message}`);
  }
}

class CustomXmlPart extends ApiObject {
  readonly typeName = "CustomXmlPart";

  constructor(
    host: Host,
    private readonly item: CustomXml,
  ) {
    super(host);
  }

  get id(): string {
    return this.item.id;
  }

  get namespaceUri(): string {
    return this.item.namespace;
  }

  getXml(): string {
    return found(CustomXml.withId(this.host.document, this.id)).xml;
  }

  setXml(xml: string): void {
    store(this.host, xml, () => (this.item.xml = xml));
    this.host.storeChanged(this.item.part);
  }

  delete(): void {
    this.host.requireWritable();
    this.item.delete();
  }
}

export class CustomXmlPartCollection extends Collection<CustomXmlPart> {
  constructor(host: Host, namespace?: string) {
    super(host, namespace === undefined ? "CustomXmlPartCollection" : "CustomXmlPartScopedCollection", () =>
      CustomXml.all(host.document)
        .filter((item) => namespace === undefined || item.namespace === namespace)
        .map((item) => new CustomXmlPart(host, item)),
    );
  }

  add(xml: string): CustomXmlPart {
    return new CustomXmlPart(
      this.host,
      store(this.host, xml, () => CustomXml.add(this.host.document, xml)),
    );
  }

  getByNamespace(namespace: string): CustomXmlPartCollection {
    return new CustomXmlPartCollection(this.host, namespace);
  }

  getItemOrNullObject(id: string) {
    return this.list().find((part) => part.id.toLowerCase() === id.toLowerCase());
  }

  getItem(id: string) {
    return found(this.getItemOrNullObject(id));
  }

  getOnlyItemOrNullObject() {
    return this.getCount() === 1 ? this.getFirst() : undefined;
  }

  getOnlyItem() {
    return found(this.getOnlyItemOrNullObject());
  }
}

class Setting extends ApiObject {
  readonly typeName = "Setting";

  constructor(
    host: Host,
    readonly key: string,
  ) {
    super(host);
  }

  get value(): unknown {
    return JSON.parse(found(readSettings(this.host.document)[this.key]));
  }

  set value(value: unknown) {
    this.host.requireWritable();
    writeSettings(this.host.document, {
      ...readSettings(this.host.document),
      [this.key]: JSON.stringify(value ?? null),
    });
  }

  delete(): void {
    this.host.requireWritable();
    const settings = readSettings(this.host.document);
    delete settings[this.key];
    writeSettings(this.host.document, settings);
  }
}

export class SettingCollection extends Collection<Setting> {
  constructor(host: Host) {
    super(host, "SettingCollection", () =>
      Object.keys(readSettings(host.document)).map((key) => new Setting(host, key)),
    );
  }

  add(key: string, value: unknown): Setting {
    return Object.assign(new Setting(this.host, key), { value });
  }

  getItemOrNullObject(key: string) {
    return this.list().find((setting) => setting.key === key);
  }

  getItem(key: string) {
    return found(this.getItemOrNullObject(key));
  }

  deleteAll(): void {
    for (const setting of this.list()) setting.delete();
  }
}
