import { paragraphsOf, textOf } from "../../../ooxml/paragraphs.js";
import type { Position } from "../../host.js";
import { mainStoriesOf, notesOf } from "../model/document.js";
import type { Model, Story } from "../model/types.js";
import { loadParagraphs, matchUp, outermostBlock, pairUp } from "../stories.js";

/** Where the selection starts, as a place in `model`. */
export function cursorPosition(model: Model): Promise<Position | undefined> {
  return Word.run(async (context) => {
    const selection = context.document.getSelection();
    const paragraph = selection.paragraphs.getFirst().load("tableNestingLevel");
    const lead = paragraph.getRange("Start").expandTo(selection.getRange("Start")).load("text");
    await context.sync();

    const holder = outermostBlock(paragraph).parentBody.load("type");
    await context.sync();

    const isMain = holder.type === "MainDoc" || holder.type === "Section";
    const body = isMain ? context.document.body : holder;
    const upToHere = body
      .getRange("Start")
      .expandTo(paragraph.getRange("Whole"))
      .paragraphs.load("items/tableNestingLevel");
    const [live = []] = await loadParagraphs(context, [body]);
    const isKind = ({ address }: Story): boolean =>
      holder.type === "NoteItem" ? "index" in address : address.kind === holder.type.toLowerCase();
    const story = isMain
      ? model.body
      : [...mainStoriesOf(model), ...notesOf(model)].find((each) => isKind(each) && matchUp(each, live));
    const index = upToHere.items.length - 1;
    const counted = story && (pairUp(story, live)?.keys() ?? story.paragraphs);
    const element = counted && [...counted][index]?.element;
    const at = story && element ? paragraphsOf(model.docx.xml(story.part)).indexOf(element) : -1;
    if (!story || !element || at < 0) return undefined;
    return {
      part: story.part,
      paragraph: at,
      offset: Math.min(lead.text.replace(/\p{Cc}/gu, "").length, textOf(element).length),
    };
  });
}
