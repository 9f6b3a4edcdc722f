import { namespaces, XML_DECLARATION } from "./namespaces.js";
import { relativeTarget } from "./paths.js";
import type { XmlElement } from "./xml/element.js";
import { escapeAttribute } from "./xml/escape.js";

export const RELATIONSHIPS_TYPE = "application/vnd.openxmlformats-package.relationships+xml";

export interface Relationship {
  readonly id: string;
  readonly type: string;
  /** The last word of the type, such as "image" or "header". */
  readonly role: string;
  /** As written: an address, or a path that `Package.targetOf` resolves. */
  readonly target: string;
  readonly external: boolean;
}

/** What one part refers to. A `role` argument is the last word of a standard type, or a whole type. */
export class Relationships {
  changed = false;
  private readonly byId = new Map<string, Relationship>();
  private readonly idByTarget = new Map<string, string>();
  private lastNumber = 0;

  constructor(
    readonly source: string,
    root: XmlElement | undefined,
  ) {
    for (const entry of root?.children ?? []) {
      const [id = "", type = "", target = "", mode] = ["Id", "Type", "Target", "TargetMode"].map((key) =>
        entry.attribute(key),
      );
      this.put(id, type, target, mode === "External");
    }
  }

  all(role?: string): Relationship[] {
    return [...this.byId.values()].filter((entry) => role === undefined || entry.role === role || entry.type === role);
  }

  get(id: string): Relationship | undefined {
    return this.byId.get(id);
  }

  /** The id of a relationship to a part, added unless there is one. */
  toPart(role: string, part: string): string {
    return this.ensure(role, relativeTarget(this.source, part), false);
  }

  /** The id of a relationship to an address outside the package, added unless there is one. */
  toAddress(role: string, address: string): string {
    return this.ensure(role, address, true);
  }

  /** Adds or replaces a relationship under an id of the caller's choosing. */
  set({ id, type, target, external }: Omit<Relationship, "role">): void {
    this.remove(id);
    this.put(id, type, target, external);
    this.changed = true;
  }

  remove(id: string): void {
    const entry = this.byId.get(id);
    if (!entry) return;
    this.byId.delete(id);
    this.idByTarget.delete(`${entry.type} ${entry.target}`);
    this.changed = true;
  }

  toString(): string {
    const entries = this.all().map(({ id, type, target, external }) => {
      const mode = external ? ' TargetMode="External"' : "";
      return `<Relationship Id="${escapeAttribute(id)}" Type="${escapeAttribute(type)}" Target="${escapeAttribute(target)}"${mode}/>`;
    });
    return `${XML_DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${entries.join("")}</Relationships>`;
  }

  private ensure(role: string, target: string, external: boolean): string {
    const type = role.includes("/") ? role : `${namespaces.r}/${role}`;
    const known = this.idByTarget.get(`${type} ${target}`);
    if (known !== undefined) return known;
    let id: string;
    do id = `rId${++this.lastNumber}`;
    while (this.byId.has(id));
    this.set({ id, type, target, external });
    return id;
  }

  private put(id: string, type: string, target: string, external: boolean): void {
    this.byId.set(id, { id, type, role: type.slice(type.lastIndexOf("/") + 1), target, external });
    this.idByTarget.set(`${type} ${target}`, id);
    // A removed id is never given out again, since markup may still name it.
    this.lastNumber = Math.max(this.lastNumber, Number(/^rId(\d{1,9})$/.exec(id)?.[1] ?? 0));
  }
}
