import { rebuiltContents } from "../document/contents.js";
import { notSimulated, WordError } from "../errors.js";
import type { Host } from "../host.js";
import { typings } from "../runtime/typings.js";
import type { Extent } from "../story/atoms.js";
import { fieldsAmong, type Field as StoredField } from "../story/fields.js";
import type { Story } from "../story/story.js";
import { ApiObject, Collection } from "./objects.js";
import type { Range } from "./range.js";
import type { Region } from "./region.js";

/** Their results come from page layout, which is not simulated, so updating them changes nothing. */
const LAYOUT_FIELDS = ["Page", "PageRef", "NumPages", "SectionPages"];

class Field extends ApiObject {
  readonly typeName = "Field";

  constructor(
    host: Host,
    private readonly story: Story,
    private readonly field: StoredField,
  ) {
    super(host);
  }

  private resultExtent(): Extent {
    const { first, separator, last, frame } = this.field;
    const end = this.story.indexOf(last!);
    if (frame.length === 0) return [this.story.indexOf(first), end + 1];
    return [separator ? this.story.indexOf(separator) + 1 : end, end];
  }

  get code(): string {
    return this.field.code;
  }

  get type(): string {
    const keyword = this.code.trim().split(/\s/)[0]!.toLowerCase();
    return Object.values(typings.enums.FieldType!).find((type) => type.toLowerCase() === keyword) ?? "Others";
  }

  get result(): Range {
    return this.host.wrap.range(this.story, this.resultExtent());
  }

  updateResult(): void {
    const { host, story } = this;
    host.requireWritable();
    if (host.quirks.has("fieldUpdatesRefused")) throw new WordError("NotAllowed", "This field cannot be updated here.");
    if (LAYOUT_FIELDS.includes(this.type)) return;
    if (this.type !== "TOC") throw notSimulated(`Field.updateResult of a ${this.type} field`);
    const extent = this.resultExtent();
    const atoms = this.field.separator && rebuiltContents(host.document, story, extent, this.code);
    if (atoms) host.edit(story, extent, atoms);
  }

  delete(): void {
    this.host.edit(this.story, [this.story.indexOf(this.field.first), this.story.indexOf(this.field.last!) + 1], []);
  }
}

class FieldCollection extends Collection<Field> {
  getByTypes(types: string[]): FieldCollection {
    return new FieldCollection(this.host, this.typeName, () =>
      this.list().filter((field) => types.includes(field.type)),
    );
  }
}

export function fieldsIn(host: Host, region: Region): Collection {
  const { story } = region;
  return new FieldCollection(host, "FieldCollection", () => {
    const [start, end] = region.whole();
    return fieldsAmong(story.atoms.slice(start))
      .filter(({ first, last }) => last && story.indexOf(first) < end)
      .map((field) => new Field(host, story, field));
  });
}
