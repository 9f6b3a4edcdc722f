import { paragraphsOf, textOf } from "../../../ooxml/paragraphs.js";
import type { Location } from "../../../template/problem.js";
import { search } from "../apply/text.js";
import { mainStoriesOf, notesOf } from "../model/document.js";
import type { Model, Paragraph } from "../model/types.js";
import { supports } from "../office.js";
import { locate } from "../plan/replacements.js";
import { bodiesAt, loadParagraphs, pairUp, saysTheSame } from "../stories.js";

/**
 * Selects the text at a location of `model`. Where Word cannot search, as in a text box or, before WordApi 1.5, a note,
 * it selects the paragraph that anchors it.
 */
export async function selectLocation(
  model: Model,
  { part, paragraph: index, offset = 0, text }: Location,
): Promise<boolean> {
  const element = index !== undefined && model.docx.has(part) ? paragraphsOf(model.docx.xml(part))[index] : undefined;
  if (!element) return false;
  const holds = (paragraph: Paragraph): boolean => paragraph.element.contains(element);
  let story = [...mainStoriesOf(model), ...notesOf(model)].find(
    (each) => each.part === part && each.paragraphs.some(holds),
  );
  let paragraph = story?.paragraphs.find(holds);
  if (story && "index" in story.address && !supports("WordApi", "1.5")) {
    const note = story;
    [story, paragraph] = [model.body, model.body.paragraphs.find(({ notes }) => notes.includes(note))];
  }
  if (!story || !paragraph) return false;

  const [found, target] = [story, paragraph];
  const start = text && target.element === element ? startOf(text, textOf(element), offset, target.text) : -1;
  const matches = text && start >= 0 ? locate(target.text, start, text) : undefined;
  return Word.run(async (context) => {
    const [live = []] = await loadParagraphs(context, await bodiesAt(context, [found.address]));
    // The user may have added or removed paragraphs since the document was read.
    const inPlace = pairUp(found, live)?.get(target);
    const distance = ({ at }: { at: number }): number => Math.abs(at - target.index);
    const alike = live.map((each, at) => ({ ...each, at })).filter((each) => saysTheSame(target, each.text));
    const proxy = (inPlace ?? alike.sort((a, b) => distance(a) - distance(b))[0])?.proxy;
    if (!proxy) return false;
    const range = matches && search(proxy, matches);
    if (range) await context.sync();
    (range?.()?.() ?? proxy.getRange("Content")).select();
    await context.sync();
    return true;
  });
}

/** A location's offset leaves out tabs and objects, so it is carried over as "the nth time that the text occurs". */
function startOf(text: string, plain: string, offset: number, searchable: string): number {
  let start = -1;
  for (let at = plain.indexOf(text); at >= 0 && at <= offset; at = plain.indexOf(text, at + 1)) {
    start = searchable.indexOf(text, start + 1);
    if (start < 0) break;
  }
  return start;
}
