import type { Package } from "../../ooxml/package.js";
import { ensurePart } from "../../ooxml/parts.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { parseFragment } from "../../ooxml/xml/parse.js";
import type { RenderJob } from "../content/types.js";
import { builtInStyles, type StyleDefinition } from "./built-in-styles.js";
import { childValue, valueElement, wrapped } from "./properties.js";

export interface Style {
  readonly id: string;
  readonly type: string;
  readonly element: XmlElement;
}

type PropertyGroup = "w:pPr" | "w:rPr" | "w:tblPr";

const NORMAL: StyleDefinition = { name: "Normal", id: "Normal", type: "paragraph" };

/** The styles of the document. Those that are added are written once, at the end of the job. */
class Styles {
  private readonly byId = new Map<string, Style>();
  private readonly byName = new Map<string, Style>();
  private readonly defaultByType = new Map<string, Style>();
  private readonly documentDefaults: XmlElement | undefined;
  private readonly added: string[] = [];

  constructor(private readonly docx: Package) {
    const part = docx.related(docx.mainPart, "styles")[0];
    const root = part === undefined ? undefined : docx.xml(part);
    this.documentDefaults = root?.child("w:docDefaults");
    for (const element of root?.childrenNamed("w:style") ?? []) this.index(element);
  }

  /** The id of the style that a paragraph has when it names none. */
  get defaultParagraph(): string | undefined {
    return this.defaultByType.get("paragraph")?.id;
  }

  /** The template's style of this name, which is added if there is none. */
  ensure(definition: StyleDefinition): Style {
    const named = this.byName.get(definition.name.toLowerCase());
    const existing = [named, this.byId.get(definition.id)].find((style) => style?.type === definition.type);
    return existing ?? this.add(definition, named ? `${definition.name} (${definition.type})` : definition.name);
  }

  withId(id: string | undefined): Style | undefined {
    return this.byId.get(id ?? "");
  }

  /** A style by its name or id. One of Word's own is added if it is missing. */
  find(nameOrId: string): Style | undefined {
    const name = nameOrId.toLowerCase();
    const existing = this.byName.get(name) ?? this.byId.get(nameOrId);
    if (existing) return existing;
    const builtIn = Object.values(builtInStyles).find(
      (style) => style.name.toLowerCase() === name || style.id === nameOrId,
    );
    return builtIn && this.ensure(builtIn);
  }

  /** Each setting of one property, from a style up through those it is based on to the document's defaults. */
  inherited(id: string | undefined, group: PropertyGroup, property: string): XmlElement[] {
    const chain = new Set<XmlElement>();
    let style = this.byId.get(id ?? "") ?? (group === "w:tblPr" ? undefined : this.defaultByType.get("paragraph"));
    while (style && !chain.has(style.element)) {
      chain.add(style.element);
      style = this.byId.get(childValue(style.element, "w:basedOn") ?? "");
    }
    const holders = [...chain, this.documentDefaults?.child(`${group}Default`)];
    return holders.flatMap((holder) => holder?.child(group)?.child(property) ?? []);
  }

  save(): void {
    if (this.added.length === 0) return;
    this.docx.edit(ensurePart(this.docx, "styles"), (editor, root) => editor.append(root, this.added.join("")));
  }

  private add(definition: StyleDefinition, name: string): Style {
    const { type, paragraph = "", run = "", table = "" } = definition;
    const isDefault = definition === NORMAL;
    const base = this.defaultByType.get(type) ?? (type === "paragraph" && !isDefault ? this.ensure(NORMAL) : undefined);
    let id = definition.id;
    for (let number = 1; this.byId.has(id); number++) id = `${definition.id}${number}`;
    const xml =
      `<w:style w:type="${type}"${isDefault ? ' w:default="1"' : ""} w:styleId="${id}">` +
      valueElement("w:name", name) +
      (base ? valueElement("w:basedOn", base.id) : "") +
      (base && paragraph.includes("w:outlineLvl") ? valueElement("w:next", base.id) : "") +
      `${wrapped("w:pPr", paragraph)}${wrapped("w:rPr", run)}${wrapped("w:tblPr", table)}</w:style>`;
    this.added.push(xml);
    const fragment = parseFragment(xml);
    const style = this.index(fragment.child("w:style") ?? fragment);
    this.byName.set(definition.name.toLowerCase(), style);
    return style;
  }

  private index(element: XmlElement): Style {
    const style = {
      id: element.attribute("w:styleId") ?? "",
      type: element.attribute("w:type") ?? "paragraph",
      element,
    };
    this.byId.set(style.id, style);
    this.byName.set((childValue(element, "w:name") ?? style.id).toLowerCase(), style);
    if (/^(1|true|on)$/.test(element.attribute("w:default") ?? "")) this.defaultByType.set(style.type, style);
    return style;
  }
}

function createStyles(job: RenderJob): Styles {
  const styles = new Styles(job.docx);
  job.atEnd(() => styles.save());
  return styles;
}

export function stylesOf(job: RenderJob): Styles {
  return job.shared(createStyles);
}

/** The id to write in `w:pStyle`, `w:rStyle` or `w:tblStyle`. It differs from the definition's in other languages. */
export function ensureStyle(job: RenderJob, definition: StyleDefinition): string {
  return stylesOf(job).ensure(definition).id;
}
