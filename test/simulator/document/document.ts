import { readDocx } from "../package/formats.js";
import { kindOf, relationshipType, wordContentType, type Package, type Part } from "../package/parts.js";
import { adoptNamespaces, child, element, elements, hoistNamespaces, isOn, walk } from "../package/xml.js";
import { RELATIONSHIP_NAMESPACE, withChild, without, type XmlElement } from "../package/xml.js";
import type { Open } from "../story/atoms.js";
import { Story, type StoryChange, type StoryType } from "../story/story.js";

export type NoteKind = "footnote" | "endnote";
export const NOTE_KINDS = ["footnote", "endnote"] as const;

const storyNamespaces = element("", {
  "xmlns:r": RELATIONSHIP_NAMESPACE,
  "xmlns:mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
  "xmlns:w14": "http://schemas.microsoft.com/office/word/2010/wordml",
  "mc:Ignorable": "w14",
});

const SETTINGS_BEFORE_TRACKING = `writeProtection view zoom removePersonalInformation removeDateAndTime
  doNotDisplayPageBoundaries displayBackgroundShape printPostScriptOverText printFractionalCharacterWidth printFormsData
  embedTrueTypeFonts embedSystemFonts saveSubsetFonts saveFormsData mirrorMargins alignBordersAndEdges
  bordersDoNotSurroundHeader bordersDoNotSurroundFooter gutterAtTop hideSpellingErrors hideGrammaticalErrors
  activeWritingStyle proofState formsDesign attachedTemplate linkStyles stylePaneFormatFilter stylePaneSortMethod
  documentType mailMerge revisionView`
  .split(/\s+/)
  .map((name) => `w:${name}`);
const SETTINGS_BEFORE_PROTECTION = [
  ...SETTINGS_BEFORE_TRACKING,
  ...["w:trackRevisions", "w:doNotTrackMoves", "w:doNotTrackFormatting"],
];

export type Protection = "readOnly" | "comments" | "forms" | "trackedChanges";

export const isRelationshipAttribute = (name: string) => name.startsWith("r:") || name === "o:relid";

/** Keys for what some XML refers to: "relationship rId4", "footnote 2", "endnote 1", "comment 0". */
export function referencesIn(root: XmlElement): Set<string> {
  const keys = new Set<string>();
  walk(root, ({ name, attributes }) => {
    for (const key in attributes) if (isRelationshipAttribute(key)) keys.add(`relationship ${attributes[key]}`);
    if (name.endsWith("Reference") && "w:id" in attributes) keys.add(`${name.slice(2, -9)} ${attributes["w:id"]}`);
  });
  return keys;
}

/** An open document: its package, with every story taken apart for editing. */
export class WordDocument {
  readonly package: Package;
  readonly main: Part;
  readonly body: Story;
  readonly stories: Story[] = [];
  readonly listeners: ((change: StoryChange) => void)[] = [];
  /** Placeholders that were set through the API. */
  readonly prompts = new WeakMap<Open, string>();
  /** The properties of the last section. */
  finalSection: XmlElement;
  /** Relationships, notes and comments that came with no reference to them. Saving drops only what loses one. */
  readonly unreferencedAtOpen = new Set<object>();
  private lastId = 1_000_000;

  constructor(bytes: Uint8Array) {
    this.package = readDocx(bytes);
    this.main = this.package.main;
    const body = child(this.main.root, "w:body");
    if (!body) throw new Error("The main part has no body.");
    this.finalSection = child(body, "w:sectPr") ?? element("w:sectPr");
    this.body = this.addStory("MainDoc", this.main, body);
    for (const part of new Set(this.package.related(this.main, "header"))) this.addStory("Header", part, part.root);
    for (const part of new Set(this.package.related(this.main, "footer"))) this.addStory("Footer", part, part.root);
    for (const kind of NOTE_KINDS) {
      const part = this.partOfKind(`${kind}s`);
      for (const note of elements(part?.root)) {
        if ((note.attributes["w:type"] ?? "normal") === "normal") this.addNote(kind, part!, note);
      }
    }
    this.surveyOnOpen();
  }

  /** An id that nothing in the document has, whatever its kind. */
  readonly nextId = (): number => ++this.lastId;

  addStory(type: StoryType, part: Part, container: XmlElement): Story {
    hoistNamespaces(part.edit(), container);
    adoptNamespaces(part.edit(), storyNamespaces);
    const story = new Story(type, part, container);
    story.listeners.push((change) => this.listeners.forEach((listener) => listener(change)));
    this.stories.push(story);
    return story;
  }

  addNote(kind: NoteKind, part: Part, note: XmlElement): Story {
    return this.addStory(kind === "footnote" ? "Footnote" : "Endnote", part, note);
  }

  note(kind: NoteKind, id: string | undefined): Story | undefined {
    return this.stories.find(({ container }) => container.name === `w:${kind}` && container.attributes["w:id"] === id);
  }

  partOfKind(kind: string): Part | undefined {
    return this.package.related(this.main, kind)[0];
  }

  /** An empty root element in the same dialect as the main part. */
  newRoot(name: string): XmlElement {
    const { "xmlns:w": w = "", "xmlns:r": r = "" } = this.main.root.attributes;
    return element(name, { "xmlns:w": w, "xmlns:r": r });
  }

  /** The styles, numbering, settings, comments or notes part, made if it is missing. */
  ensurePart(kind: string): Part {
    const create = () =>
      this.package.create(
        this.main,
        relationshipType(kind),
        `/word/${kind}.xml`,
        wordContentType(kind),
        this.newRoot(`w:${kind}`),
      );
    return this.partOfKind(kind) ?? create();
  }

  get tracking(): boolean {
    const setting = child(this.partOfKind("settings")?.root, "w:trackRevisions");
    return (setting !== undefined && isOn(setting.attributes["w:val"])) || this.protection === "trackedChanges";
  }

  set tracking(on: boolean) {
    this.setSetting("w:trackRevisions", on ? {} : undefined, SETTINGS_BEFORE_TRACKING);
  }

  get protection(): Protection | undefined {
    const setting = child(this.partOfKind("settings")?.root, "w:documentProtection")?.attributes;
    const enforced = setting && isOn(setting["w:enforcement"] ?? "0") && setting["w:edit"] !== "none";
    return enforced ? (setting["w:edit"] as Protection | undefined) : undefined;
  }

  set protection(kind: Protection | undefined) {
    this.setSetting(
      "w:documentProtection",
      kind && { "w:edit": kind, "w:enforcement": "1" },
      SETTINGS_BEFORE_PROTECTION,
    );
  }

  private setSetting(name: string, attributes: Record<string, string> | undefined, earlier: string[]): void {
    const part = this.ensurePart("settings");
    part.replace(attributes ? withChild(part.root, element(name, attributes), earlier) : without(part.root, name));
  }

  private surveyOnOpen(): void {
    const comments = this.partOfKind("comments");
    const parts = new Set([...this.stories.map(({ part }) => part), ...(comments ? [comments] : [])]);
    const everywhere = new Set<string>();
    for (const part of parts) {
      const keys = referencesIn(part.root);
      keys.forEach((key) => everywhere.add(key));
      for (const item of part.relationships)
        if (!keys.has(`relationship ${item.id}`)) this.unreferencedAtOpen.add(item);
      walk(part.root, ({ name, attributes }) => {
        const id = Number(attributes[name === "w:id" ? "w:val" : "w:id"] ?? attributes.id);
        if (id > this.lastId && id < 100_000_000) this.lastId = id;
      });
    }
    for (const relationship of this.main.relationships) {
      if (!["footnotes", "endnotes", "comments"].includes(kindOf(relationship))) continue;
      for (const node of elements(this.package.get(relationship.target)?.root)) {
        if (!everywhere.has(`${node.name.slice(2)} ${node.attributes["w:id"]}`)) this.unreferencedAtOpen.add(node);
      }
    }
  }
}
