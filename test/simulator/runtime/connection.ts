/** Word's side of one loaded pane. It answers the calls that office.js makes on `window.external`. */
import { fileOf } from "../document/output.js";
import { readSettings, writeSettings } from "../document/storage.js";
import { WordError } from "../errors.js";
import type { Host } from "../host.js";
import { platforms, requirementSets } from "../profiles.js";
import { Batch, isCleanUp, isStartUp, References, type Request, type Response } from "./batch.js";
import type { Dialogs } from "./dialogs.js";
import { STATUS } from "./status.js";
import { XmlParts } from "./xml-parts.js";

export type Reply = unknown[];
export type Message =
  | { call: "execute"; id: number; parameters: unknown[] }
  | { call: "register" | "unregister"; id: number; target: string }
  | { call: "writeSettings"; settings: Record<string, string> }
  | { call: "readSettings" };

export const EVENTS = { selectionChanged: 2, dialog: 10, richApi: 33, appCommand: 39 };
const METHODS = { getFile: 77, getSlice: 80, closeFile: 81, fileProperties: 86, sync: 93, openBrowser: 102 };
const COMPRESSED = 5;
const MEGABYTE = 1024 * 1024;
const SLICE_LIMIT = 4 * MEGABYTE;
const WEB_MESSAGE_LIMIT = 5 * MEGABYTE;
const SETTINGS_LIMIT = 5 * MEGABYTE;

const themes = {
  light: {
    bodyBackgroundColor: 0xffffff,
    bodyForegroundColor: 0x242424,
    controlBackgroundColor: 0xffffff,
    controlForegroundColor: 0x242424,
  },
  dark: {
    bodyBackgroundColor: 0x262626,
    bodyForegroundColor: 0xffffff,
    controlBackgroundColor: 0x363636,
    controlForegroundColor: 0xffffff,
  },
};

const failure = (Code: string, Message: string) => ({ Code, Message, Location: "", ActionIndex: 0 });

export class Connection {
  /** A closed pane is never answered again. */
  closed = false;
  /** The events that the pane listens to: numbers for the Common API, names for the Word API. */
  readonly subscriptions = new Set<number | string>([EVENTS.richApi]);
  private readonly references = new References();
  private readonly xmlParts: XmlParts;
  private readonly files = new Map<number, Uint8Array>();

  constructor(
    private readonly host: Host,
    private readonly dialogs: Dialogs,
    readonly origin: string,
    readonly raise: (event: number, payload: Reply) => void,
  ) {
    this.xmlParts = new XmlParts(host);
  }

  /** What the pane can read without waiting. */
  state(isDialog = false) {
    const { quirks, readOnly, theme, url } = this.host;
    return {
      isDialog,
      url,
      sets: requirementSets[quirks.profile],
      platform: platforms[quirks.profile],
      readOnly: readOnly && !quirks.has("readOnlyUnreported"),
      settings: isDialog ? {} : this.settings(),
      theme: themes[theme],
    };
  }

  async receive(message: Message): Promise<Reply> {
    // office.js asks for this once, at start-up, and in Node later panes depend on the answer.
    if (message.call === "register" && message.id === EVENTS.richApi) return [STATUS.ok];
    let reply: Reply = [];
    try {
      if (!this.closed) reply = await this.answer(message);
    } catch (error) {
      reply = this.unknown(error instanceof WordError ? error.message : String((error as Error).stack));
    }
    return this.closed ? new Promise(() => {}) : reply;
  }

  private answer(message: Message): Reply | Promise<Reply> {
    switch (message.call) {
      case "execute":
        return this.execute(message.id, message.parameters);
      case "readSettings":
        return [STATUS.ok, this.settings()];
      case "writeSettings":
        if (this.host.readOnly) return [STATUS.readOnly];
        writeSettings(this.host.document, message.settings);
        return [STATUS.ok];
      case "register":
        if (message.id === EVENTS.dialog) return [this.dialogs.open(this, JSON.parse(message.target).url)];
        if (!Object.values(EVENTS).includes(message.id)) return this.unknown(`Common API event ${message.id}`);
        this.subscriptions.add(message.id);
        return [STATUS.ok];
      case "unregister":
        if (message.id === EVENTS.dialog) this.dialogs.dismiss();
        this.subscriptions.delete(message.id);
        return [STATUS.ok];
    }
  }

  private unknown(what: string): Reply {
    this.host.unsupported.push(what);
    return [STATUS.internal];
  }

  private settings(): Record<string, string> {
    const settings = readSettings(this.host.document);
    return !this.host.quirks.web && Object.values(settings).join("").length > SETTINGS_LIMIT ? {} : settings;
  }

  private execute(id: number, parameters: unknown[]): Reply | Promise<Reply> {
    const { quirks } = this.host;
    const first = parameters[0];
    switch (id) {
      case METHODS.sync:
        return this.sync((first as string[])[4]!);
      case METHODS.getFile:
        return first === COMPRESSED ? this.getFile() : this.unknown(`getFileAsync of type ${first}`);
      case METHODS.getSlice: {
        const [handle, offset, length] = parameters as [number, number, number];
        const slice = this.files.get(handle)?.subarray(offset, offset + length);
        if (!slice || length > SLICE_LIMIT) return [STATUS.internal];
        return [STATUS.ok, { base64: Buffer.from(slice).toString("base64") }, slice.length];
      }
      case METHODS.closeFile:
        return [this.files.delete(first as number) ? STATUS.ok : STATUS.internal];
      case METHODS.fileProperties:
        return [STATUS.ok, [this.host.url]];
      case METHODS.openBrowser:
        if (quirks.web) return [STATUS.internal];
        this.host.openedLinks.push(String(parameters.find((value) => typeof value === "string")));
        return [STATUS.ok];
      default:
        return (
          this.xmlParts.methods[id]?.(String(first), String(parameters[1])) ?? this.unknown(`Common API method ${id}`)
        );
    }
  }

  private getFile(): Reply {
    const { host } = this;
    host.counters.getFile++;
    if (host.quirks.has("fileFails")) return [STATUS.fileFailed];
    if (this.files.size >= 2) return [STATUS.internal];
    const read = ++host.reads;
    const current = fileOf(host.document, { read, omitProtection: !host.quirks.web });
    const file = host.quirks.has("fileLags") ? host.storedFile : current;
    host.storedFile = current;
    this.files.set(read, file);
    return [STATUS.ok, read, file.length];
  }

  private async sync(text: string): Promise<Reply> {
    const { host } = this;
    const request: Request = JSON.parse(text);
    const run = () => new Batch(host, this.references, request).run();
    const reply = (body: string) => [STATUS.ok, [200, [], body]];
    const nothing: Response = { Results: [] };
    if (isStartUp(request)) return reply(JSON.stringify(nothing));
    if (isCleanUp(request)) return reply(JSON.stringify(run()));

    host.counters.syncs++;
    const requestSize = Buffer.byteLength(text);
    host.counters.largestRequest = Math.max(host.counters.largestRequest, requestSize);
    const fault = await host.faults.nextSync();
    if (host.quirks.web && requestSize > WEB_MESSAGE_LIMIT) return [STATUS.requestTooLarge];
    let response = fault === "rejected" || this.closed ? nothing : run();
    if (fault === "closed") host.closePane();
    else if (fault) response = { ...nothing, Error: failure("GeneralException", "GeneralException") };
    host.announceChanges("Local");

    const body = JSON.stringify(response);
    const responseSize = Buffer.byteLength(body);
    host.counters.largestResponse = Math.max(host.counters.largestResponse, responseSize);
    if (!host.quirks.web || responseSize <= WEB_MESSAGE_LIMIT) return reply(body);
    return reply(
      JSON.stringify({ ...nothing, Error: failure("ResponsePayloadSizeLimitExceeded", "The response is too large.") }),
    );
  }
}
