import { posix } from "node:path";
import { unzipSync, zipSync, type Zippable } from "fflate";
import { Package, Part } from "./parts.js";
import { adoptNamespaces, childNamed, element, elements, localName, parseXml, serialize, textOf } from "./xml.js";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const FLAT = "http://schemas.microsoft.com/office/2006/xmlPackage";
const RELATIONSHIPS_TYPE = "application/vnd.openxmlformats-package.relationships+xml";

function unescapeName(name: string): string {
  return name.replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}

function assemble(parts: Part[]): Package {
  const result = new Package();
  for (const part of parts) {
    if (result.get(part.name)) throw new Error(`${part.name} is stored twice.`);
    if (!part.name.endsWith(".rels")) result.put(part);
  }
  for (const part of parts.filter(({ name }) => name.endsWith(".rels"))) {
    const folder = posix.dirname(posix.dirname(part.name));
    const source = result.get(posix.join(folder, posix.basename(part.name).slice(0, -".rels".length)));
    if (!source) continue;
    source.relationships = elements(part.root).map(
      ({ attributes: { Id = "", Type = "", Target = "", TargetMode } }) => {
        const external = TargetMode === "External" || Target.startsWith("#");
        return {
          id: Id,
          type: Type,
          external,
          target: external ? Target : posix.resolve(folder, unescapeName(Target)),
        };
      },
    );
  }
  return result;
}

function relationshipsPart(source: Part): Part[] {
  if (source.relationships.length === 0) return [];
  const folder = posix.dirname(source.name);
  const items = source.relationships.map(({ id, type, target, external }) =>
    element("Relationship", {
      Id: id,
      Type: type,
      ...(external
        ? { Target: target, TargetMode: "External" }
        : { Target: encodeURI(posix.relative(folder, target)) }),
    }),
  );
  const name = posix.join(folder, "_rels", `${posix.basename(source.name)}.rels`);
  return [new Part(name, RELATIONSHIPS_TYPE, element("Relationships", { xmlns: `${PACKAGE}/relationships` }, items))];
}

function storedParts(source: Package): Part[] {
  return [
    ...relationshipsPart(source.top),
    ...source.reachable().flatMap((part) => [part, ...relationshipsPart(part)]),
  ];
}

export function readDocx(bytes: Uint8Array): Package {
  const { "[Content_Types].xml": declared, ...files } = unzipSync(bytes);
  if (!declared) throw new Error("The file has no [Content_Types].xml.");
  const types = new Map(
    elements(new Part("", "", declared).root).map(({ attributes: { PartName, Extension, ContentType } }) => [
      unescapeName(PartName ?? `.${Extension}`).toLowerCase(),
      ContentType,
    ]),
  );
  const typeOf = (name: string) => types.get(name) ?? types.get(posix.extname(name)) ?? "application/octet-stream";
  return assemble(
    Object.entries(files)
      .filter(([name]) => !name.endsWith("/"))
      .map(([name, content]) => new Part(`/${name}`, typeOf(`/${name.toLowerCase()}`), content)),
  );
}

export function writeDocx(source: Package): Uint8Array {
  const parts = storedParts(source);
  const types = element("Types", { xmlns: `${PACKAGE}/content-types` }, [
    element("Default", { Extension: "rels", ContentType: RELATIONSHIPS_TYPE }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
  ]);
  const extensions = new Map([
    [".rels", RELATIONSHIPS_TYPE],
    [".xml", "application/xml"],
  ]);
  for (const { name, contentType: ContentType, isXml } of parts) {
    const extension = posix.extname(name).toLowerCase();
    if (extension && !isXml && !extensions.has(extension)) {
      extensions.set(extension, ContentType);
      types.children.unshift(element("Default", { Extension: extension.slice(1), ContentType }));
    } else if (extensions.get(extension) !== ContentType) {
      types.children.push(element("Override", { PartName: encodeURI(name), ContentType }));
    }
  }
  const files: Zippable = { "[Content_Types].xml": new Part("", "", types).bytes };
  for (const part of parts) {
    files[part.name.slice(1)] = [part.bytes, { level: /\.(png|jpe?g|gif|xlsx)$/i.test(part.name) ? 0 : 1 }];
  }
  return zipSync(files);
}

export function readFlatOpc(xml: string): Package {
  const root = parseXml(xml);
  if (localName(root) !== "package" || !Object.values(root.attributes).includes(FLAT)) {
    throw new Error("The root is not a Flat OPC package.");
  }
  const prefix = root.name.slice(0, -"package".length);
  return assemble(
    elements(root).map((part) => {
      const name = part.attributes[`${prefix}name`];
      const contentType = part.attributes[`${prefix}contentType`];
      if (!name?.startsWith("/") || !contentType) throw new Error("A part lacks its name or content type.");
      const [content] = elements(childNamed(part, "xmlData"));
      if (content) adoptNamespaces(content, { ...root, attributes: omit(root.attributes, "xmlns:pkg") });
      const binary = () => Buffer.from(textOf(childNamed(part, "binaryData")), "base64");
      return new Part(unescapeName(name), contentType, content ?? binary());
    }),
  );
}

function omit(record: Record<string, string>, key: string): Record<string, string> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => name !== key));
}

export function writeFlatOpc(source: Package): string {
  const parts = storedParts(source).map((part) => {
    const content = part.isXml
      ? `<pkg:xmlData>${part.xml}</pkg:xmlData>`
      : `<pkg:binaryData>${Buffer.from(part.bytes).toString("base64").replace(/.{76}/g, "$&\n")}</pkg:binaryData>`;
    return `<pkg:part pkg:name="${serialize(part.name)}" pkg:contentType="${part.contentType}">${content}</pkg:part>`;
  });
  const prolog = '<?xml version="1.0" standalone="yes"?>\n<?mso-application progid="Word.Document"?>\n';
  return `${prolog}<pkg:package xmlns:pkg="${FLAT}">${parts.join("")}</pkg:package>`;
}
