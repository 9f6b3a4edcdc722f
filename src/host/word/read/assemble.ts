// Puts a package together from `getOoxml`, for when Word's copy of the file is refused or is out of date.
import { packageOf, readFlatOpc } from "../../../ooxml/flat-opc.js";
import { declarePrefixes, XML_DECLARATION } from "../../../ooxml/namespaces.js";
import type { Package } from "../../../ooxml/package.js";
import { removeRelated, wordContentType } from "../../../ooxml/parts.js";
import { relativeTarget } from "../../../ooxml/paths.js";
import { HEADER_TYPES, headerAddresses, modelOf, referenceTo, sectionsOf } from "../model/document.js";
import { keyOfStory } from "../model/story.js";
import type { HeaderAddress } from "../model/types.js";
import { isWeb } from "../office.js";
import { partsUsedBy, relationshipsUsedBy } from "../payload/related.js";
import { bodiesAt, loadParagraphs } from "../stories.js";
import { addBoundXml, addProperties, loadProperties } from "./metadata.js";

export function assembleDocument(): Promise<Package> {
  return Word.run(async (context) => {
    const properties = loadProperties(context);
    const [docx] = (await readBodies(context, [context.document.body])) as [Package];
    const missing = missingMargins(docx);
    if (missing.length > 0) addMargins(docx, missing, await readBodies(context, await bodiesAt(context, missing)));
    addProperties(docx, properties);
    await addBoundXml(docx);
    return docx;
  });
}

/** Each story as a document of its own. */
async function readBodies(context: Word.RequestContext, bodies: Word.Body[]): Promise<Package[]> {
  const results = bodies.map((body) => body.getOoxml());
  const paragraphs = await loadParagraphs(context, bodies);
  return Promise.all(
    results.map(async ({ value }, index) => {
      const docx = await packageOf(readFlatOpc(value));
      dropSurplusParagraph(docx, paragraphs[index]?.length ?? 0);
      return docx;
    }),
  );
}

/** `getOoxml` may end with an empty paragraph that the story does not have. */
function dropSurplusParagraph(docx: Package, count: number): void {
  const { paragraphs, blocks } = modelOf(docx).body;
  const last = blocks.at(-1)?.kind === "paragraph" ? paragraphs.at(-1) : undefined;
  if (!last || last.optional || last.pieces.length > 0) return;
  const counts = [paragraphs.length, paragraphs.filter(({ optional }) => !optional).length];
  if (!counts.includes(count) && counts.includes(count + 1))
    docx.edit(docx.mainPart, (xml) => xml.remove(last.element));
}

/** The web may leave out every trace of them. Only there is it harmless to ask for one that may not exist. */
function missingMargins(docx: Package): HeaderAddress[] {
  const sections = sectionsOf(docx, modelOf(docx).body);
  const addresses = headerAddresses(sections.length);
  const idAt = (address: HeaderAddress): string | undefined =>
    referenceTo(address, sections[address.section])?.attribute("r:id");
  const named = addresses.filter(idAt);
  if (named.length === 0) return isWeb() ? addresses : [];
  return named.filter((address) => !docx.targetOf(docx.mainPart, idAt(address) ?? ""));
}

/** A header that is the same as the one before it is taken to be linked to it, and a blank first one to be absent. */
function addMargins(docx: Package, addresses: HeaderAddress[], stories: Package[]): void {
  const sections = sectionsOf(docx, modelOf(docx).body);
  const inherited = new Map<string, string>();
  docx.edit(docx.mainPart, (xml) =>
    addresses.forEach((address, index) => {
      const [story, section, slot] = [stories[index], sections[address.section], address.kind + address.type];
      if (!story || !section) return;
      const dangling = referenceTo(address, section);
      const key = keyOfStory(modelOf(story).body);
      if (dangling) {
        xml.remove(dangling);
        removeRelated(docx, docx.mainPart, [dangling.attribute("r:id") ?? ""]);
      } else if (key === (inherited.get(slot) ?? "")) return;
      inherited.set(slot, key);
      const id = docx.relationships(docx.mainPart).toPart(address.kind, addMarginPart(docx, address.kind, story));
      xml.prepend(section, `<w:${address.kind}Reference w:type="${HEADER_TYPES[address.type]}" r:id="${id}"/>`);
    }),
  );
  docx.set(docx.mainPart, declarePrefixes(docx.text(docx.mainPart), ' r:id=""'));
}

function addMarginPart(docx: Package, kind: "header" | "footer", story: Package): string {
  const root = story.xml(story.mainPart);
  const blocks = root.child("w:body")?.children.filter((child) => child.name !== "w:sectPr") ?? [];
  const content = blocks.map((block) => block.outer).join("");
  const [part, name] = [docx.freeName(`word/${kind}#.xml`), kind === "header" ? "w:hdr" : "w:ftr"];
  const startTag = root.startTag.replace(root.name, name);
  docx.set(part, `${XML_DECLARATION}${startTag}${content}</${name}>`, wordContentType(kind));

  const used = partsUsedBy(story, story.mainPart, content);
  const copies = new Map(used.map((source) => [source, docx.freeName(source.replace(/\d*(\.\w+)?$/, "#$1"))]));
  for (const [source, copy] of copies) docx.set(copy, story.bytes(source), story.contentTypeOf(source));
  for (const [source, copy] of [[story.mainPart, part] as const, ...copies]) {
    const all = copy === part ? relationshipsUsedBy(story, source, content) : story.relationships(source).all();
    for (const relationship of all) {
      const target = copies.get(story.targetOf(source, relationship) ?? "");
      docx
        .relationships(copy)
        .set({ ...relationship, target: target ? relativeTarget(copy, target) : relationship.target });
    }
  }
  return part;
}
