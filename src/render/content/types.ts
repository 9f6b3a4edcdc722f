import type { Package } from "../../ooxml/package.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import type { RenderSettings } from "../settings.js";

/** One rendering of one document. */
export interface RenderJob {
  readonly docx: Package;
  readonly settings: RenderSettings;
  /** This job's one instance of a helper, such as a store of images or of list definitions. */
  shared<T>(create: (job: RenderJob) => T): T;
  /** Runs when every part has been written, which is the time to write collected definitions. */
  atEnd(step: () => void): void;
}

/** Where a value goes. The elements belong to the part as it stands with its loops expanded and its text filled. */
export interface Site {
  readonly job: RenderJob;
  readonly part: string;
  readonly paragraph: XmlElement;
  readonly run: XmlElement;
  /** The tag asked for a block of its own, as `{~~x}` and `{%%x}` do. */
  readonly block: boolean;
  /** Nothing else in the paragraph shows. */
  readonly alone: boolean;
  /** The `w:drawing` that this tag stands for: a picture with the tag in its alt text, or a chart with it in its title. */
  readonly drawing?: XmlElement;
  /** The tags of the drawing's alt text or title, in order, each with its value and, in a title, what it prints. */
  readonly drawingTags?: readonly { tag: string; value: unknown; text: string }[];
  /** The tag as typed, with its braces. */
  readonly tag: string;
  /** Reports a problem at the tag. An error is thrown instead: see `ContentError`. */
  warn(code: string, message: string): void;
}

/**
 * Markup to put at a site. It may use any prefix of `namespaces`, and may repeat the ids of drawings, bookmarks and
 * controls, which are made unique afterwards.
 */
export type Markup =
  /** Children of a paragraph. The tag's run is split around them. */
  | { inline: string }
  /** Paragraphs and tables. The tag's paragraph is split around them, and a half in which nothing shows is dropped. */
  | { blocks: string; /** Drops the rest of the paragraph, whatever it shows. */ replacesParagraph?: boolean }
  /** A `w:drawing`, or "", to replace `site.drawing`. */
  | { drawing: string };

/** One kind of content, named by a tag's prefix or by a value's `_type`. */
export interface ContentKind {
  /** Called in document order for every site before any is awaited, so that downloads overlap. Null values come too. */
  render(value: unknown, site: Site): Markup | Promise<Markup>;
  /** Is shown each value before any is rendered, so that too much is refused at once. */
  foresee?(value: unknown, job: RenderJob): void;
  /** The value as plain text, for places that hold nothing else, such as document properties and SmartArt. */
  asText?(value: unknown): string;
}

/** A value that cannot be used. The renderer reports it at the tag, and gives no document. */
export class ContentError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
