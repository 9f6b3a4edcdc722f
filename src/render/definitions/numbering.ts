import type { Package } from "../../ooxml/package.js";
import { ensurePart } from "../../ooxml/parts.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { RenderJob } from "../content/types.js";
import { childValue, valueElement } from "./properties.js";

export const LIST_LEVELS = 9;
/** In twips: how far each level is indented, and how far its marker hangs back. */
export const LIST_STEP = 720;
export const LIST_HANG = 360;

/** A value of `w:numFmt`, or the bullets of the levels in turn. */
export type Markers = string | readonly string[];

/** The list definitions of the document. Those that are added are written once, at the end of the job. */
export class Numbering {
  private readonly definitions = new Map<string, XmlElement>();
  private readonly definitionByList = new Map<string, string>();
  private readonly definitionByMarkers = new Map<string, string>();
  private readonly listByDefinition = new Map<string, string>();
  private readonly addedDefinitions: string[] = [];
  private readonly addedLists: string[] = [];
  private lastDefinition = -1;
  private lastList = 0;

  constructor(private readonly docx: Package) {
    const part = docx.related(docx.mainPart, "numbering")[0];
    for (const element of part === undefined ? [] : docx.xml(part).children) {
      if (element.name === "w:abstractNum") {
        const id = element.attribute("w:abstractNumId") ?? "";
        this.definitions.set(id, element);
        this.lastDefinition = Math.max(this.lastDefinition, Number(id) || 0);
      } else if (element.name === "w:num") {
        const id = element.attribute("w:numId") ?? "";
        this.definitionByList.set(id, childValue(element, "w:abstractNumId") ?? "");
        this.lastList = Math.max(this.lastList, Number(id) || 0);
      }
    }
  }

  /** The id of the definition behind one of the template's lists. */
  definitionOf(list: string): string | undefined {
    return this.definitionByList.get(list);
  }

  /** The `w:lvl` of one of the template's lists. */
  level(list: string, level: number): XmlElement | undefined {
    const levels = this.definitions.get(this.definitionOf(list) ?? "")?.childrenNamed("w:lvl");
    return levels?.find((element) => Number(element.attribute("w:ilvl")) === level);
  }

  /**
   * The id of a definition with these markers. Word keeps one count for each level of a definition, so a list that
   * interrupts another at the same level must ask for a different `series`.
   */
  define(markers: Markers, series: number): string {
    const key = JSON.stringify([markers, series]);
    let id = this.definitionByMarkers.get(key);
    if (id === undefined) {
      this.definitionByMarkers.set(key, (id = String(++this.lastDefinition)));
      const levels = Array.from({ length: LIST_LEVELS }, (_, level) => levelXml(markers, level)).join("");
      const kind = valueElement("w:multiLevelType", "hybridMultilevel");
      this.addedDefinitions.push(`<w:abstractNum w:abstractNumId="${id}">${kind}${levels}</w:abstractNum>`);
    }
    return id;
  }

  /** The id of the one list that all bullets of a definition share. */
  bulleted(definition: string): string {
    const id = this.listByDefinition.get(definition) ?? this.addList(definition, "");
    this.listByDefinition.set(definition, id);
    return id;
  }

  /** The id of a new list whose count at `level` begins at `start`. */
  restarted(definition: string, level: number, start: number): string {
    const restart = valueElement("w:startOverride", start);
    return this.addList(definition, `<w:lvlOverride w:ilvl="${level}">${restart}</w:lvlOverride>`);
  }

  save(): void {
    if (this.addedLists.length === 0) return;
    this.docx.edit(ensurePart(this.docx, "numbering"), (editor, root) => {
      const insert = (xml: string[], before: XmlElement | undefined): unknown =>
        before ? editor.insertBefore(before, xml.join("")) : editor.append(root, xml.join(""));
      const cleanup = root.child("w:numIdMacAtCleanup");
      insert(this.addedDefinitions, root.child("w:num") ?? cleanup);
      insert(this.addedLists, cleanup);
    });
  }

  private addList(definition: string, overrides: string): string {
    const id = String(++this.lastList);
    this.addedLists.push(`<w:num w:numId="${id}">${valueElement("w:abstractNumId", definition)}${overrides}</w:num>`);
    return id;
  }
}

function levelXml(markers: Markers, level: number): string {
  const [format, text] =
    typeof markers === "string" ? [markers, `%${level + 1}.`] : ["bullet", markers[level % markers.length] ?? ""];
  return (
    `<w:lvl w:ilvl="${level}"><w:start w:val="1"/>${valueElement("w:numFmt", format)}` +
    `${valueElement("w:lvlText", text)}<w:lvlJc w:val="left"/>` +
    `<w:pPr><w:ind w:left="${LIST_STEP * (level + 1)}" w:hanging="${LIST_HANG}"/></w:pPr></w:lvl>`
  );
}

function createNumbering(job: RenderJob): Numbering {
  const numbering = new Numbering(job.docx);
  job.atEnd(() => numbering.save());
  return numbering;
}

export function numberingOf(job: RenderJob): Numbering {
  return job.shared(createNumbering);
}
