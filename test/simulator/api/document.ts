import { NOTE_KINDS } from "../document/document.js";
import { Paste } from "../document/pasting.js";
import { sectionEnds, sectionProperties } from "../document/sections.js";
import { found, generalException, notSimulated, requireOneOf, WordError } from "../errors.js";
import type { Host } from "../host.js";
import { readDocx } from "../package/formats.js";
import { without } from "../package/xml.js";
import { isMark, type Item } from "../story/atoms.js";
import { ApiObject, Collection } from "./objects.js";
import { readFile, readPayload } from "./paste.js";
import { DocumentProperties } from "./properties.js";
import { bookmarksOf } from "./range.js";
import { CustomXmlPartCollection, SettingCollection } from "./storage.js";

const protectionTypes = {
  readOnly: "AllowOnlyReading",
  comments: "AllowOnlyComments",
  forms: "AllowOnlyFormFields",
  trackedChanges: "AllowOnlyRevisions",
};

export class Document extends ApiObject {
  readonly typeName = "Document";

  get body() {
    return this.host.wrap.body(this.host.document.body);
  }

  get sections(): Collection {
    return new Collection(this.host, "SectionCollection", () =>
      sectionEnds(this.host.document).map(this.host.wrap.section),
    );
  }

  /** The body, the headers and footers, and the notes that are still referred to. */
  private bodies() {
    const { document, wrap } = this.host;
    const references = document.body.atoms.filter((atom): atom is Item => atom.kind === "item");
    const notes = NOTE_KINDS.flatMap((kind) =>
      references.flatMap(
        ({ element }) =>
          (element.name === `w:${kind}Reference` && document.note(kind, element.attributes["w:id"])) || [],
      ),
    );
    return [...document.stories.filter(({ type }) => !type.endsWith("note")), ...notes].map((story) =>
      wrap.body(story),
    );
  }

  get contentControls(): Collection {
    return this.host.wrap.controls(() => this.bodies(), ["RichText"]);
  }

  getContentControls(options?: { types?: string[] }): Collection {
    return this.host.wrap.controls(() => this.bodies(), options?.types ?? []);
  }

  get properties() {
    return new DocumentProperties(this.host);
  }

  get customXmlParts() {
    return new CustomXmlPartCollection(this.host);
  }

  get settings() {
    return new SettingCollection(this.host);
  }

  getSelection() {
    return this.host.wrap.range(this.host.selection.story, this.host.selection.extent);
  }

  search(...parameters: Parameters<typeof this.body.search>) {
    return this.body.search(...parameters);
  }

  getBookmarkRangeOrNullObject(name: string) {
    for (const { story } of this.bodies()) {
      const bookmark = bookmarksOf(story).find((item) => item.name.toLowerCase() === name.toLowerCase());
      if (bookmark) return this.host.wrap.range(story, bookmark.extent);
    }
    return undefined;
  }

  getBookmarkRange(name: string) {
    return found(this.getBookmarkRangeOrNullObject(name));
  }

  getParagraphByUniqueLocalId(id: string) {
    return found(
      this.bodies()
        .flatMap((body) => body.paragraphs.list())
        .find((paragraph) => paragraph.uniqueLocalId === id),
    );
  }

  get changeTrackingMode(): string {
    return !this.host.document.tracking ? "Off" : this.host.trackMineOnly ? "TrackMineOnly" : "TrackAll";
  }

  set changeTrackingMode(mode: string) {
    requireOneOf(mode, ["Off", "TrackAll", "TrackMineOnly"]);
    this.host.requireWritable();
    if (this.host.document.protection && mode === "Off")
      throw new WordError("AccessDenied", "Track Changes is locked.");
    this.host.document.tracking = mode !== "Off";
    this.host.trackMineOnly = mode === "TrackMineOnly";
  }

  get protectionType(): string {
    const { protection } = this.host.document;
    return protection ? protectionTypes[protection] : "NoProtection";
  }

  get isReadOnly(): boolean {
    return this.host.readOnly && !this.host.quirks.has("readOnlyUnreported");
  }

  /** The simulated document is always under AutoSave. */
  get autoSaveOn(): boolean {
    return true;
  }

  get saved(): boolean {
    return true;
  }

  save(): void {
    if (this.host.readOnly) throw generalException("The document is read-only.");
  }

  /** This form brings headers, footers and section properties, and keeps the last paragraph's format. */
  insertFileFromBase64(base64: string, location: string, options: Record<string, boolean> = {}): Collection {
    const { document, quirks } = this.host;
    const { body } = document;
    if (location !== "Replace") throw notSimulated(`Document.insertFileFromBase64 at ${location}`);
    for (const name of ["importCustomXmlParts", "importCustomProperties"]) if (options[name]) throw notSimulated(name);
    this.host.requireWritable();
    const { atoms, section } = new Paste(document, readFile(base64), true).into(body);
    const last = atoms.findLast((atom) => atom.kind !== "marker");
    this.host.edit(
      body,
      [0, body.length],
      atoms.filter((atom) => atom !== last || !isMark(last)),
    );
    const finalMark = body.atoms[body.finalMarkAt];
    if (isMark(last) && isMark(finalMark)) finalMark.properties = last.properties;
    document.finalSection = section ?? document.finalSection;
    for (const end of quirks.has("fileInsertMergesHeaders") ? sectionEnds(document).slice(1) : []) {
      const properties = sectionProperties(document, end);
      properties.children = without(properties, "w:headerReference", "w:footerReference").children;
    }
    return this.sections;
  }

  onParagraphAdded(listen: boolean): void {
    this.subscribe("onParagraphAdded", listen);
  }

  onParagraphChanged(listen: boolean): void {
    this.subscribe("onParagraphChanged", listen);
  }

  onParagraphDeleted(listen: boolean): void {
    this.subscribe("onParagraphDeleted", listen);
  }

  /** Handlers may have been added through several contexts, and office.js ignores an event that none is left for. */
  private subscribe(event: string, listen: boolean): void {
    if (listen) this.host.connection?.subscriptions.add(event);
  }
}

class DocumentCreated extends ApiObject {
  readonly typeName = "DocumentCreated";

  constructor(
    host: Host,
    private readonly bytes: Uint8Array,
  ) {
    super(host);
  }

  open(): void {
    this.host.openedDocuments.push(this.bytes);
  }
}

export class Application extends ApiObject {
  readonly typeName = "Application";

  createDocument(base64?: string): DocumentCreated {
    if (!base64) throw notSimulated("Application.createDocument without a file");
    const bytes = new Uint8Array(Buffer.from(base64, "base64"));
    readPayload(() => readDocx(bytes));
    return new DocumentCreated(this.host, bytes);
  }
}

export class SearchOptions extends ApiObject {
  readonly typeName = "SearchOptions";
  ignorePunct = false;
  ignoreSpace = false;
  matchCase = false;
  matchPrefix = false;
  matchSuffix = false;
  matchWholeWord = false;
  matchWildcards = false;
}
