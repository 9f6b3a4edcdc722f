import { contentOfControl, lockOf, promptOf, setControlProperty, showsPrompt } from "../document/editing.js";
import type { EditOptions } from "../document/editing.js";
import { generalException, notSimulated, requireOneOf, WordError } from "../errors.js";
import type { Host } from "../host.js";
import { child, elements, localName, valueOf } from "../package/xml.js";
import { controlProperties, isInline, opens } from "../story/atoms.js";
import type { Extent, Mark, Open } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import { Region } from "./region.js";

const NAME_LIMIT = 64;
const typesByElement: Record<string, string> = {
  text: "PlainText",
  checkbox: "CheckBox",
  dropDownList: "DropDownList",
  comboBox: "ComboBox",
  picture: "Picture",
  date: "DatePicker",
  group: "Group",
  docPartObj: "BuildingBlockGallery",
  docPartList: "BuildingBlockGallery",
  repeatingSection: "RepeatingSection",
};

export class ContentControl extends Region {
  readonly typeName = "ContentControl";

  constructor(
    host: Host,
    story: Story,
    private readonly control: Open,
  ) {
    super(host, story);
  }

  whole(): Extent {
    return this.story.extentOf(this.control);
  }

  override inner(): Extent {
    return contentOfControl(this.story, this.control);
  }

  protected override target(location: string): Extent {
    if (location === "Replace" && /Table(Row)?$/.test(this.subtype)) {
      throw generalException("The content of a row or table control cannot be replaced.");
    }
    return super.target(location);
  }

  protected override editOptions(): EditOptions {
    return { spare: this.control };
  }

  protected override paragraphPlace(location: string): { position: number; model?: Mark } {
    requireOneOf(location, ["Start", "End", "Before", "After"]);
    const leading = location === "Start" || location === "Before";
    const place = super.paragraphPlace(leading ? "Before" : "After");
    const outside = location === "Before" || location === "After";
    if (!outside && !this.control.block) throw notSimulated("ContentControl.insertParagraph inside an inline control");
    return outside && this.control.block ? { ...place, position: this.whole()[leading ? 0 : 1] } : place;
  }

  private get properties() {
    return controlProperties(this.control);
  }

  private setProperty(name: string, value: string | undefined): void {
    this.host.requireWritable();
    this.whole();
    setControlProperty(this.control, name, value ? { "w:val": value } : undefined);
  }

  get id(): number {
    if (!child(this.properties, "w:id"))
      setControlProperty(this.control, "w:id", { "w:val": String(this.host.document.nextId()) });
    return Number(valueOf(this.properties, "w:id"));
  }

  get tag(): string {
    return valueOf(this.properties, "w:tag") ?? "";
  }

  set tag(tag: string) {
    this.setProperty("w:tag", tag.slice(0, NAME_LIMIT));
  }

  get title(): string {
    return valueOf(this.properties, "w:alias") ?? "";
  }

  set title(title: string) {
    this.setProperty("w:alias", title.slice(0, NAME_LIMIT));
  }

  get type(): string {
    return (
      elements(this.properties)
        .map((node) => typesByElement[localName(node)])
        .find(Boolean) ?? "RichText"
    );
  }

  get subtype(): string {
    const { story, type } = this;
    if (type === "PlainText") return this.control.block ? "PlainTextParagraph" : "PlainTextInline";
    if (type !== "RichText") return type;
    if (!this.control.block) return "RichTextInline";
    const [start, end] = this.whole();
    const first = story.atoms[story.from(start + 1)];
    if (opens(first, "row")) return "RichTextTableRow";
    if (opens(first, "cell")) return "RichTextTableCell";
    return opens(first, "table") && story.atoms[story.before(end - 1)] === first.close
      ? "RichTextTable"
      : "RichTextParagraphs";
  }

  get appearance(): string {
    const value = child(this.properties, "w15:appearance")?.attributes["w15:val"];
    return value === "tags" ? "Tags" : value === "hidden" ? "Hidden" : "BoundingBox";
  }

  set appearance(appearance: string) {
    requireOneOf(appearance, ["BoundingBox", "Tags", "Hidden"]);
    this.host.requireWritable();
    const root = this.story.part.edit();
    root.attributes["xmlns:w15"] ??= "http://schemas.microsoft.com/office/word/2012/wordml";
    if (!root.attributes["mc:Ignorable"]?.includes("w15")) root.attributes["mc:Ignorable"] += " w15";
    const attributes = appearance === "BoundingBox" ? undefined : { "w15:val": appearance.toLowerCase() };
    setControlProperty(this.control, "w15:appearance", attributes);
  }

  get cannotDelete(): boolean {
    return lockOf(this.control).startsWith("sdt");
  }

  set cannotDelete(locked: boolean) {
    this.setLock(locked, this.cannotEdit);
  }

  get cannotEdit(): boolean {
    return /contentLocked/i.test(lockOf(this.control));
  }

  set cannotEdit(locked: boolean) {
    this.setLock(this.cannotDelete, locked);
  }

  private setLock(control: boolean, content: boolean): void {
    const ifControlLocked = content ? "sdtContentLocked" : "sdtLocked";
    this.setProperty("w:lock", control ? ifControlLocked : content ? "contentLocked" : undefined);
  }

  get placeholderText(): string {
    return promptOf(this.host.document, this.control);
  }

  set placeholderText(text: string) {
    this.host.requireWritable();
    if (this.host.quirks.has("controlCallsFail")) throw new WordError("NotAllowed");
    this.host.document.prompts.set(this.control, text);
    if (showsPrompt(this.control)) this.clear();
  }

  override insertText(text: string, location: string) {
    const cell = this.story.atoms[this.story.from(this.whole()[0] + 1)];
    return opens(cell, "cell")
      ? this.host.wrap.body(this.story, cell).insertText(text, location)
      : super.insertText(text, location);
  }

  override delete(keepContent = false): void {
    const { host, story } = this;
    host.requireWritable();
    if (this.cannotDelete) throw generalException("The control cannot be deleted.");
    if (showsPrompt(this.control) && host.quirks.has("controlCallsFail")) throw new WordError("NotAllowed");
    const isCell = this.subtype === "RichTextTableCell";
    if (!keepContent && !isCell) return super.delete();
    if (showsPrompt(this.control) || !keepContent) {
      setControlProperty(this.control, "w:showingPlcHdr");
      story.splice(
        this.inner(),
        story.atoms.slice(...this.inner()).filter((atom) => !isInline(atom) || atom.kind === "marker"),
      );
    }
    const [start, end] = this.whole();
    story.splice([end - 1, end], []);
    story.splice([start, start + 1], []);
  }
}
