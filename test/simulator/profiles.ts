export const PROFILES = ["windows", "windows-1.3", "mac", "web"] as const;
export type Profile = (typeof PROFILES)[number];

const commonSets = {
  File: "1.1",
  CompressedFile: "1.1",
  Settings: "1.1",
  CustomXmlParts: "1.1",
  DocumentEvents: "1.1",
  Selection: "1.1",
  DialogApi: "1.2",
};
const desktopSets = { ...commonSets, OpenBrowserWindowApi: "1.1" };
const currentDesktopSets = { ...desktopSets, WordApi: "1.9", WordApiDesktop: "1.5", WordApiHiddenDocument: "1.5" };

/** The highest version of each requirement set. */
export const requirementSets: Record<Profile, Record<string, string>> = {
  windows: currentDesktopSets,
  "windows-1.3": { ...desktopSets, WordApi: "1.3", WordApiHiddenDocument: "1.3" },
  mac: currentDesktopSets,
  web: { ...commonSets, WordApi: "1.9", WordApiOnline: "1.1" },
};

export const platforms: Record<Profile, string> = {
  windows: "PC",
  "windows-1.3": "PC",
  mac: "Mac",
  web: "OfficeOnline",
};

const everywhere: readonly Profile[] = PROFILES;
const onWeb: readonly Profile[] = ["web"];

/** Old, intermittent or uncertain behaviour, and the hosts that show it. While on, it happens every time. */
const steadySwitches = {
  /** `getFileAsync` fails with 11001. */
  fileFails: onWeb,
  /** `getFileAsync` gives the document as it stood at the call before. */
  fileLags: onWeb,
  /** `getOoxml` ends with one more empty paragraph than the document has. */
  trailingParagraph: everywhere,
  /** `body.getOoxml` has no header or footer parts. */
  noHeadersInOoxml: onWeb,
  /** `text` holds U+0002 at notes, U+0005 at comments, U+001E and U+001F for hyphens, and altered no-break spaces. */
  markerCharacters: everywhere,
  /** `text` holds tracked deletions, as it does in the All Markup view. */
  deletedTextShows: everywhere,
  /** Controls that are nested, in a table or in a header are left out of collections. */
  controlsUnlisted: onWeb,
  /** Creating a control, setting its placeholder and deleting an empty one all fail. */
  controlCallsFail: onWeb,
  /** `insertText` stores U+000B as a character instead of a line break. */
  rawVerticalTab: onWeb,
  /** The last paragraph of `insertOoxml` keeps its mark instead of merging, so one more paragraph is left. */
  extraParagraph: everywhere,
  /** The paragraph after an inserted list becomes a list item. */
  listLeaks: ["mac"],
  /** OOXML goes twice into a control that shares its paragraph with other content. */
  inlineControlDoubles: onWeb,
  /** `Document.insertFileFromBase64` links every later section's headers to the first section's. */
  fileInsertMergesHeaders: ["windows", "windows-1.3"],
  /** A read-only document reports `readWrite`, and a write gives only `GeneralException`. */
  readOnlyUnreported: everywhere,
  /** `Field.updateResult` is refused. */
  fieldUpdatesRefused: onWeb,
  /** A bound plain-text control and its property or custom XML follow each other. A pasted one shows the stored value. */
  boundControlsFollow: everywhere,
  /** Every second event is lost. */
  eventsLost: everywhere,
} satisfies Record<string, readonly Profile[]>;

/** Faults that no add-in can work through while they last. Each strikes once. */
const oneOffFaults = {
  /** An edit takes effect, yet its batch fails. */
  writeErrsAfterwards: onWeb,
  /** An edit reports success and does nothing. */
  writeIgnored: onWeb,
  /** `insertOoxml` rejects a valid package. */
  validOoxmlRejected: everywhere,
} satisfies Record<string, readonly Profile[]>;

export type OneOffFault = keyof typeof oneOffFaults;
export type Switch = keyof typeof steadySwitches | OneOffFault;

export const ALL_SWITCHES = Object.keys(steadySwitches) as readonly Switch[];
export const ONE_OFF_FAULTS = Object.keys(oneOffFaults) as readonly OneOffFault[];

/** Which Word this is, and how it misbehaves. */
export class Quirks {
  private readonly on = new Set<Switch>();
  private readonly countdowns = new Map<Switch, number>();

  constructor(
    readonly profile: Profile,
    switches: readonly Switch[],
  ) {
    if (!PROFILES.includes(profile)) throw new Error(`There is no profile named "${profile}".`);
    for (const name of switches) this.turnOn(name);
  }

  get web(): boolean {
    return this.profile === "web";
  }

  /** A switch that belongs to another host stays off. A one-off fault strikes at its `nth` chance. */
  turnOn(name: Switch, nth = 1): void {
    const hosts: readonly Profile[] | undefined = { ...steadySwitches, ...oneOffFaults }[name];
    if (!hosts) throw new Error(`There is no switch named "${name}".`);
    if (!hosts.includes(this.profile)) return;
    if (name in oneOffFaults) this.countdowns.set(name, nth);
    else this.on.add(name);
  }

  turnOff(name: Switch): void {
    this.on.delete(name);
    this.countdowns.delete(name);
  }

  has(name: Exclude<Switch, OneOffFault>): boolean {
    return this.on.has(name);
  }

  strikes(name: OneOffFault): boolean {
    const left = this.countdowns.get(name) ?? 0;
    if (left > 0) this.countdowns.set(name, left - 1);
    return left === 1;
  }

  /** `set` is a name and a version, such as "WordApi 1.4". */
  supports(set: string): boolean {
    const [name = "", version = ""] = set.split(" ");
    const highest = requirementSets[this.profile][name];
    return highest !== undefined && version.localeCompare(highest, "en", { numeric: true }) <= 0;
  }
}
