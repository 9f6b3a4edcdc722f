import type { Problem, Location } from "../template/problem.js";

/** A place in the text, counted as in `Location`. */
export interface Position {
  part: string;
  paragraph: number;
  offset: number;
}

export type Insertion =
  /** Typed at the cursor, replacing the selection and taking its formatting. */
  | { kind: "text"; text: string }
  /** A content control whose Tag property and text are both `tag`. */
  | { kind: "control"; tag: string; title: string }
  /** Text before and after the selection; each piece in a paragraph of its own when the selection is whole paragraphs. */
  | { kind: "around"; before: string; after: string | readonly string[] }
  /** The body of this .docx, with the styles and lists it needs, after the paragraph or table at the cursor. */
  | { kind: "blocks"; docx: Uint8Array };

export interface Capabilities {
  contentControls: boolean;
  /** False when "new document" can only be a download. */
  opensDocuments: boolean;
}

/** Whether the document is the template, or something made from a template that is saved. */
export type DocumentState =
  | { kind: "template" }
  | {
      kind: "generated" | "converted" | "interrupted";
      /** What it was made from, such as the project's name. */
      label: string;
      /** The saved template travels inside the file, so it must be removed before the file goes to a client. */
      embedded: boolean;
      /** False when the saved template is on another machine only. */
      restorable: boolean;
    };

export interface Reason {
  code: string;
  /** Plain words, with what to do. */
  message: string;
}

export type WriteOutcome =
  /** Written, read back and found right. */
  | { status: "done"; warnings: Reason[] }
  /** Nothing was written. */
  | { status: "declined"; reasons: Reason[] }
  /** Nothing was written. Ask the user, then call again with these codes in `consent`. */
  | { status: "needs-consent"; reasons: Reason[] }
  /** With `restored` false, part is written and the user must choose what happens next. */
  | { status: "failed" | "cancelled"; reasons: Reason[]; restored: boolean };

export interface WriteOptions {
  consent?: readonly string[];
  signal?: AbortSignal;
  onProgress?: (step: string, fraction: number) => void;
}

export interface Change {
  /** "generated" and "converted" save the template first, so that `restore` can bring it back. */
  kind: "generated" | "converted" | "fixed";
  label: string;
  /** Makes the wanted document from the template: the saved one if there is one. What it throws is passed on. */
  make(template: Uint8Array): Promise<{ document: Uint8Array; problems?: Problem[] }>;
}

/** The open document, whether it is in Word or is a file in the browser. The pane knows nothing else of either. */
export interface DocumentHost {
  readonly kind: "word" | "file";
  readonly capabilities: Capabilities;

  /** The document as it stands, as a .docx. */
  read(): Promise<Uint8Array>;
  /** The saved template while there is one, else the document as it stands. */
  readTemplate(): Promise<Uint8Array>;
  state(): Promise<DocumentState>;
  /** True when a generated document is no longer as it was written. */
  isEdited(): Promise<boolean>;

  /** Calls `listener` soon after the text changes, at most once for a burst of typing. Returns the way to stop. */
  onChange(listener: () => void): () => void;
  onCursorMove(listener: () => void): () => void;
  /** Where the cursor is, in the document that `read` last gave. */
  cursor(): Promise<Position | undefined>;
  /** Selects the text at a location. False when it cannot be reached, as in document properties. */
  select(location: Location): Promise<boolean>;
  insert(insertion: Insertion): Promise<void>;

  /** The one way in which a document is rewritten. */
  write(change: Change, options?: WriteOptions): Promise<WriteOutcome>;
  restore(options?: WriteOptions): Promise<WriteOutcome>;
  /** Takes the saved template, and all else that Tagwright stored, out of a file that is going to a client. */
  finish(): Promise<void>;
  openAsNew(docx: Uint8Array, fileName: string): Promise<void>;

  /** A JSON value kept with the document. Its owner gives it a version. */
  readSetting(name: string): Promise<unknown>;
  writeSetting(name: string, value: unknown): Promise<void>;
}
