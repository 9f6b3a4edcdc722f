import { isRecord } from "../template/filters/values.js";
import { shorten } from "../template/problem.js";
import type { Tag } from "../template/tree.js";
import type { Output, PendingSite } from "./compile/steps.js";
import type { Job } from "./job.js";

export const SITE_MARKER = "tw:site";

/** Turns one part's values into text, and notes the places that need more than text. */
export class PartOutput implements Output {
  readonly sites: PendingSite[] = [];

  constructor(
    private readonly job: Job,
    private readonly part: string,
  ) {}

  kindOf(value: unknown, { command }: Tag): string | undefined {
    if (command.kind !== "value") return undefined;
    if (typeof value !== "object") return command.content;
    const type = isRecord(value) && Object.hasOwn(value, "_type") ? value._type : undefined;
    return command.content ?? (typeof type === "string" ? type : undefined);
  }

  textOf(value: unknown, tag: Tag): string {
    if (value == null || tag.command.kind !== "value") return "";
    const kind = this.kindOf(value, tag);
    if (kind) return this.contentAsText(kind, value, tag);
    if (typeof value === "string") return value;
    if (typeof value === "number" && !Number.isFinite(value)) {
      this.warn(tag, "not-a-number", `${shorten(tag.text)} prints "${value}", because its calculation has no answer.`);
    }
    if (value instanceof Date) return String(this.job.environment.filters.get("date")?.(value) ?? "");
    if (isPrintable(value)) return String(value);
    if (!Array.isArray(value)) {
      this.warn(
        tag,
        "object-printed",
        `${shorten(tag.text)} is a group of fields, so it prints nothing; name one of them.`,
      );
      return "";
    }
    this.warn(
      tag,
      "list-printed",
      `${shorten(tag.text)} is a list; repeat its items with a section, or use the "join" filter.`,
    );
    return value.map((item) => (isPrintable(item) ? String(item) : "")).join(",");
  }

  siteFor(site: PendingSite): string {
    return `<${SITE_MARKER} n="${this.sites.push(site) - 1}"/>`;
  }

  linkTo(address: string): string {
    return this.job.docx.relationships(this.part).toAddress("hyperlink", address);
  }

  warn(tag: Tag, code: string, message: string): void {
    this.job.report.add(tag, "warning", code, message);
  }

  private contentAsText(kind: string, value: unknown, tag: Tag): string {
    const text = this.job.loadedKind(kind)?.asText?.(value);
    if (text === undefined) {
      this.warn(
        tag,
        "text-only-place",
        `${shorten(tag.text)} stands where only plain text can go, so it prints nothing.`,
      );
    }
    return text ?? "";
  }
}

function isPrintable(value: unknown): boolean {
  return ["string", "number", "boolean", "bigint"].includes(typeof value);
}
