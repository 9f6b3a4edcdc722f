import { setImmediate as nextTurn } from "node:timers/promises";
import { Wrappers } from "./api/wrappers.js";
import { controlChanged, refreshControls, storeChanged } from "./document/bindings.js";
import { WordDocument } from "./document/document.js";
import { replace, type EditOptions } from "./document/editing.js";
import { guid } from "./document/storage.js";
import { generalException, WordError } from "./errors.js";
import { Faults } from "./faults.js";
import type { Part } from "./package/parts.js";
import type { XmlElement } from "./package/xml.js";
import { Quirks, type Profile, type Switch } from "./profiles.js";
import { EVENTS, type Connection, type Reply } from "./runtime/connection.js";
import type { Atom, Extent, Mark } from "./story/atoms.js";
import { Span } from "./story/span.js";
import type { Story, StoryChange } from "./story/story.js";
import type { TextView } from "./story/text.js";

export interface WordOptions {
  profile?: Profile;
  switches?: readonly Switch[];
  readOnly?: boolean;
  tracking?: boolean;
  theme?: "light" | "dark";
  /** `Office.context.document.url`. Empty for a document that was never saved. */
  url?: string;
}

export const newCounters = () => ({
  syncs: 0,
  insertOoxml: 0,
  getOoxml: 0,
  getFile: 0,
  largestRequest: 0,
  largestResponse: 0,
});

const RICH_API_EVENT_CATEGORY = 65536;

/** Word itself: everything that outlives a pane. */
export class Host {
  readonly document: WordDocument;
  readonly quirks: Quirks;
  readonly wrap: Wrappers = new Wrappers(this);
  readonly faults = new Faults();
  readonly counters = newCounters();
  readonly unsupported: string[] = [];
  readonly openedDocuments: Uint8Array[] = [];
  readonly openedLinks: string[] = [];
  readonly theme: "light" | "dark";
  readonly url: string;
  readOnly: boolean;
  trackMineOnly = false;
  selection: Span;
  /** How many copies of the document, or of a part of it, have been handed out. */
  reads = 0;
  /** The copy that a lagging server would hand out. */
  storedFile: Uint8Array;
  connection?: Connection;
  onPaneClosed?: () => void;
  private changes: StoryChange[] = [];
  private selectionMoved = false;
  private eventCount = 0;
  private readonly localIds = new WeakMap<Mark, string>();

  constructor(bytes: Uint8Array, options: WordOptions) {
    this.quirks = new Quirks(options.profile ?? "windows", options.switches ?? []);
    this.document = new WordDocument(bytes);
    this.document.listeners.push((change) => this.changes.push(change));
    this.storedFile = bytes;
    this.readOnly = options.readOnly ?? false;
    this.theme = options.theme ?? "light";
    this.url = options.url ?? "https://documents.example/Template.docx";
    if (options.tracking !== undefined) this.document.tracking = options.tracking;
    const start = this.document.body.landing(0);
    this.selection = new Span(this.document.body, [start, start]);
  }

  /** How the `text` properties show the document. */
  get textView(): TextView {
    const markers = this.quirks.has("markerCharacters");
    const noBreakSpace = markers ? (this.quirks.web ? "\u202f" : " ") : undefined;
    return { markers, noBreakSpace, deleted: this.quirks.has("deletedTextShows") };
  }

  requireWritable(): void {
    const { protection } = this.document;
    if (!this.readOnly && (!protection || protection === "trackedChanges")) return;
    throw new WordError(this.quirks.has("readOnlyUnreported") ? "GeneralException" : "AccessDenied");
  }

  /** An edit by the add-in. */
  edit(story: Story, target: Extent, atoms: Atom[], options?: EditOptions): Extent {
    this.requireWritable();
    if (this.quirks.strikes("writeIgnored")) return target;
    const extent = this.apply(story, target, atoms, options);
    if (this.quirks.strikes("writeErrsAfterwards")) throw generalException("GeneralException");
    return extent;
  }

  /** An edit by anyone. */
  apply(story: Story, target: Extent, atoms: Atom[], options?: EditOptions): Extent {
    const { document } = this;
    if (!this.quirks.has("boundControlsFollow")) return replace(document, story, target, atoms, options);
    const control = story.around(target).find(({ role }) => role === "control");
    const result = new Span(story, replace(document, story, target, atoms, options));
    refreshControls(document, story, atoms, () => true);
    if (control) controlChanged(document, story, control);
    return result.extent;
  }

  storeChanged(part: Part, node?: XmlElement): void {
    if (this.quirks.has("boundControlsFollow")) storeChanged(this.document, part, node);
  }

  select(story: Story, extent: Extent): void {
    this.selection = new Span(story, extent);
    this.selectionMoved = true;
  }

  localIdOf(mark: Mark): string {
    if (!this.localIds.has(mark)) this.localIds.set(mark, guid(this.document.nextId()).slice(1, -1).toLowerCase());
    return this.localIds.get(mark)!;
  }

  closePane(): void {
    if (this.connection) this.connection.closed = true;
    this.onPaneClosed?.();
  }

  /** Raises the events for all that has happened since the last call. The add-in's own edits raise them too. */
  announceChanges(source: "Local" | "Remote"): void {
    const { changes, selectionMoved } = this;
    this.changes = [];
    this.selectionMoved = false;
    const marks = {
      Added: changes.flatMap(({ added }) => added),
      Changed: changes.flatMap(({ changed }) => changed ?? []),
      Deleted: changes.flatMap(({ removed }) => removed),
    };
    for (const [kind, affected] of Object.entries(marks)) {
      const name = `onParagraph${kind}`;
      if (affected.length === 0 || !this.connection?.subscriptions.has(name)) continue;
      const uniqueLocalIds = [...new Set(affected)].map((mark) => this.localIdOf(mark));
      const message = JSON.stringify({ type: `Paragraph${kind}`, source, uniqueLocalIds });
      this.raise(EVENTS.richApi, [[RICH_API_EVENT_CATEGORY, name, "", message, "", false]]);
    }
    if (selectionMoved) this.raise(EVENTS.selectionChanged, []);
  }

  private raise(event: number, payload: Reply): void {
    const { connection } = this;
    if (!connection?.subscriptions.has(event)) return;
    if (this.quirks.has("eventsLost") && ++this.eventCount % 2 === 0) return;
    void nextTurn().then(() => connection.closed || connection.raise(event, payload));
  }
}
