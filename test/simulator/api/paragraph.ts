import { builtInStyleName, paragraphStyleOf, styleName } from "../document/styles.js";
import { found } from "../errors.js";
import type { Host } from "../host.js";
import { child, valueOf } from "../package/xml.js";
import { closes, isMark, type Extent, type Mark } from "../story/atoms.js";
import type { Story } from "../story/story.js";
import { textIn } from "../story/text.js";
import { Region } from "./region.js";

export class Paragraph extends Region {
  readonly typeName = "Paragraph";

  constructor(
    host: Host,
    story: Story,
    private readonly mark: Mark,
  ) {
    super(host, story);
  }

  whole(): Extent {
    return this.story.extentOf(this.mark);
  }

  getText(options?: { IncludeTextMarkedAsDeleted?: boolean }): string {
    return textIn(this.story, this.inner(), { deleted: options?.IncludeTextMarkedAsDeleted });
  }

  get uniqueLocalId(): string {
    return this.host.localIdOf(this.mark);
  }

  get style(): string {
    return styleName(paragraphStyleOf(this.host.document, this.mark)[0]);
  }

  get styleBuiltIn(): string {
    return builtInStyleName(this.style);
  }

  get isListItem(): boolean {
    const styles = paragraphStyleOf(this.host.document, this.mark).map((style) => child(style, "w:pPr"));
    const lists = [this.mark.properties, ...styles].map((properties) =>
      valueOf(child(properties, "w:numPr"), "w:numId"),
    );
    return (lists.find(Boolean) ?? "0") !== "0";
  }

  get tableNestingLevel(): number {
    return this.story.ancestors(this.whole()[1] - 1).filter(({ role }) => role === "table").length;
  }

  get isLastParagraph(): boolean {
    let next = this.story.from(this.whole()[1]);
    while (closes(this.story.atoms[next], "control")) next = this.story.from(next + 1);
    return next === this.story.length || closes(this.story.atoms[next], "cell");
  }

  getNextOrNullObject(): Paragraph | undefined {
    return this.sibling(this.story.markFrom(this.whole()[1]));
  }

  getNext(): Paragraph {
    return found(this.getNextOrNullObject());
  }

  getPreviousOrNullObject(): Paragraph | undefined {
    let index = this.whole()[0] - 1;
    while (index >= 0 && !isMark(this.story.atoms[index])) index--;
    return this.sibling(index);
  }

  getPrevious(): Paragraph {
    return found(this.getPreviousOrNullObject());
  }

  /** On the Mac, the last paragraph of a cell reads as its whole row. */
  override getOoxml(): string {
    const row = this.host.quirks.profile === "mac" && this.isLastParagraph && this.enclosing("row");
    return this.ooxmlOf(row ? this.story.extentOf(row) : this.whole());
  }

  private sibling(index: number): Paragraph | undefined {
    const [mark] = index >= 0 && index < this.story.length ? this.story.find([index, index + 1], isMark) : [];
    return mark && new Paragraph(this.host, this.story, mark);
  }
}
