/** The Common API's custom XML parts and their nodes. */
import { CustomXml, WEB_XML_LIMIT } from "../document/storage.js";
import type { Host } from "../host.js";
import type { Part } from "../package/parts.js";
import { localName } from "../package/xml.js";
import { select, setTextAt, textAt, type XmlTarget } from "../package/xpath.js";
import type { Reply } from "./connection.js";
import { STATUS } from "./status.js";

const NODE_TYPES = { element: 1, attribute: 2 };

export class XmlParts {
  private readonly nodes: (XmlTarget & { part: Part })[] = [];

  /** By the id that office.js gives each method. */
  readonly methods: Record<number, (first: string, second: string) => Reply> = {
    128: (xml) => this.add(xml),
    129: (id) => this.withPart(id, (item) => [STATUS.ok, [item.id, false]]),
    130: (namespace) => [
      STATUS.ok,
      CustomXml.all(this.host.document).flatMap((item) => (item.namespace === namespace ? [[item.id, false]] : [])),
    ],
    131: (id) => this.withPart(id, (item) => [STATUS.ok, item.xml]),
    132: (id, xpath) => this.withPart(id, ({ part }) => this.getNodes(part, xpath)),
    133: (id) => this.withPart(id, (item) => this.write(() => item.delete())),
    142: (handle) => [STATUS.ok, textAt(this.nodes[Number(handle)]!)],
    143: (handle, text) => this.write(() => this.setText(Number(handle), text)),
  };

  constructor(private readonly host: Host) {}

  private withPart(id: string, use: (item: CustomXml) => Reply): Reply {
    const item = CustomXml.withId(this.host.document, id);
    return item ? use(item) : [STATUS.noSuchXml];
  }

  private write(change: () => void): Reply {
    if (this.host.readOnly) return [STATUS.readOnly];
    change();
    return [STATUS.ok];
  }

  private add(xml: string): Reply {
    if (this.host.readOnly) return [STATUS.readOnly];
    if (this.host.quirks.web && Buffer.byteLength(xml) > WEB_XML_LIMIT) return [STATUS.badXml];
    try {
      return [STATUS.ok, [CustomXml.add(this.host.document, xml).id, false]];
    } catch {
      return [STATUS.badXml];
    }
  }

  private getNodes(part: Part, xpath: string): Reply {
    const described = select(part.root, xpath).map(({ node, attribute }) => {
      const handle = String(this.nodes.push({ node, attribute, part }) - 1);
      return [handle, attribute ?? localName(node), "", attribute ? NODE_TYPES.attribute : NODE_TYPES.element];
    });
    return [STATUS.ok, described];
  }

  private setText(handle: number, text: string): void {
    const target = this.nodes[handle]!;
    target.part.edit();
    setTextAt(target, text);
    this.host.storeChanged(target.part, target.node);
  }
}
