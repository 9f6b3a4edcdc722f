import { FileHost, templateOf } from "../../host/file/file-host.js";
import { extensionOf } from "../../ooxml/document-kind.js";
import { Package } from "../../ooxml/package.js";
import { fileNameFor } from "../../scopestack/file-name.js";
import { fetchSample } from "../data/source.js";

const KEEP_ADDRESS_MS = 60_000;
let opened = 0;

function download(bytes: Uint8Array, fileName: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  link.download = fileName.replace(/(\.do[ct][xm])?$/i, extensionOf(Package.open(bytes)));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

/** A file open in the browser, which knows whether the user's own copy of its template is up to date. */
export class OpenFile {
  readonly id = ++opened;
  readonly host: FileHost;
  private keptTemplate: Uint8Array;
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly name: string,
    bytes: Uint8Array,
  ) {
    this.host = new FileHost(bytes, download);
    this.keptTemplate = bytes;
    this.host.onChange(() => this.tell());
  }

  static async from(file: File): Promise<OpenFile> {
    return new OpenFile(file.name, new Uint8Array(await file.arrayBuffer()));
  }

  static async sample(signal: AbortSignal): Promise<OpenFile> {
    const response = await fetchSample("statement-of-work.docx", signal);
    return new OpenFile("Sample statement of work.docx", new Uint8Array(await response.arrayBuffer()));
  }

  readonly hasUnsavedEdits = (): boolean => templateOf(this.host.snapshot()) !== this.keptTemplate;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  downloadTemplate(): void {
    this.keptTemplate = templateOf(this.host.snapshot());
    download(this.keptTemplate, this.name);
    this.tell();
  }

  /** A generated document is named after its project, so that it is never saved over the template. */
  async downloadDocument(): Promise<void> {
    const { bytes, saved } = this.host.snapshot();
    if (saved?.kind === "generated") await this.host.openAsNew(bytes, fileNameFor(saved.label));
    else this.downloadTemplate();
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }
}
