/** Listing and creating content controls. */
import { showPromptIfEmpty } from "../document/editing.js";
import { found, generalException, notSimulated, WordError } from "../errors.js";
import type { Host } from "../host.js";
import { child, element } from "../package/xml.js";
import { closes, controlProperties, isInline, isMark, openOf, opens, pair } from "../story/atoms.js";
import type { Extent, Open } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import { ContentControl } from "./content-control.js";
import { Collection } from "./objects.js";
import { at, type Region } from "./region.js";

const setsByType: Record<string, string> = {
  RichText: "WordApi 1.1",
  PlainText: "WordApi 1.5",
  CheckBox: "WordApi 1.7",
  DropDownList: "WordApi 1.9",
  ComboBox: "WordApi 1.9",
};

class ContentControlCollection extends Collection<ContentControl> {
  private where(wanted: (control: ContentControl) => boolean): ContentControlCollection {
    return new ContentControlCollection(this.host, this.typeName, () => this.list().filter(wanted));
  }

  getByTag(tag: string) {
    return this.where((control) => control.tag === tag);
  }

  getByTitle(title: string) {
    return this.where((control) => control.title === title);
  }

  getByTypes(types: string[]) {
    return this.where((control) => types.includes(control.type) || types.includes(control.subtype));
  }

  getByIdOrNullObject(id: number) {
    return this.list().find((control) => control.id === id);
  }

  getById(id: number) {
    return found(this.getByIdOrNullObject(id));
  }
}

/** No `types` means every type that this Word can list. */
export function controlsIn(host: Host, regions: () => Region[], types: string[]): Collection<ContentControl> {
  const isWanted = ({ type }: ContentControl) =>
    (types.length === 0 || types.includes(type)) && host.quirks.supports(setsByType[type] ?? "WordApiDesktop 1.3");
  const isListed = (story: Story, control: Open) =>
    !host.quirks.has("controlsUnlisted") ||
    (story.type !== "Header" && story.type !== "Footer" && story.ancestors(story.indexOf(control)).length === 0);
  return new ContentControlCollection(host, "ContentControlCollection", () =>
    regions().flatMap((region) =>
      region.story
        .find(region.typeName === "ContentControl" ? region.inner() : region.whole(), (atom): atom is Open =>
          opens(atom, "control"),
        )
        .filter((control) => isListed(region.story, control))
        .map((control) => new ContentControl(host, region.story, control))
        .filter(isWanted),
    ),
  );
}

export function insertControl(host: Host, story: Story, extent: Extent, type = "RichText"): ContentControl {
  host.requireWritable();
  if (type !== "RichText" && type !== "PlainText") throw notSimulated(`insertContentControl("${type}")`);
  if (!host.quirks.supports(setsByType[type]!))
    throw new WordError("ApiNotFound", `A ${type} control needs ${setsByType[type]}.`);
  const inNote = story.type === "Footnote" || story.type === "Endnote";
  if (host.quirks.has("controlCallsFail") || (host.quirks.web && inNote))
    throw generalException("The control was not created.");

  let [start, end] = extent[0] === extent[1] ? at(story.landing(extent[0])) : extent;
  const block = !story.atoms.slice(start, end).every(isInline);
  if (block) {
    const last = story.atoms[end - 1];
    start = story.paragraphStart(start);
    if (!isMark(last) && !closes(last, "table")) end = story.markFrom(end) + 1;
  }
  const covered = new Set(story.atoms.slice(start, end));
  const crossesEdge = [...covered].some(
    (atom) => openOf(atom) && !(covered.has(openOf(atom)!) && covered.has(openOf(atom)!.close)),
  );
  if (crossesEdge || story.ancestors(start).some((open) => child(controlProperties(open), "w:text"))) {
    throw generalException("A control cannot be placed here.");
  }
  const id = element("w:id", { "w:val": String(host.document.nextId()) });
  const properties = element("w:sdtPr", {}, type === "PlainText" ? [id, element("w:text")] : [id]);
  const control = pair("control", element("w:sdt", {}, [properties]), block);
  story.splice(at(end), [control.close]);
  story.splice(at(start), [control]);
  showPromptIfEmpty(host.document, story, control);
  return new ContentControl(host, story, control);
}
