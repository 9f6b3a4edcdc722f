import type { Package } from "../../../ooxml/package.js";
import type { Plan } from "../plan/types.js";
import { findControls } from "./controls.js";
import { setMetadata } from "./metadata.js";
import { RegionWriter } from "./regions.js";
import { type Checkpoint, type Overwritten, Session } from "./session.js";
import { prepareTextEdits } from "./text.js";

/** Someone edited a paragraph in the moment before it was rewritten. */
export class Collision extends Error {
  constructor(/** Their versions, which have been put at the end of the story. */ readonly rescued: string[]) {
    super("Someone else is editing the document.");
  }
}

/** Carries out a plan. A `Refusal` or a `NotFound` comes before any write. After any other error, read the document. */
export async function applyPlan(plan: Plan, wanted: Package, checkpoint: Checkpoint): Promise<void> {
  const stories = [...new Set([...plan.edits, ...plan.regions].map(({ story }) => story))];
  if (stories.length > 0) {
    await Word.run(async (context) => {
      const session = await Session.open(context, stories, checkpoint);
      try {
        await write(session, plan, wanted);
      } catch (error) {
        throw session.overwritten.length > 0 ? new Collision(await rescue(session)) : error;
      }
    });
  }
  await setMetadata(plan.metadata);
}

async function write(session: Session, plan: Plan, wanted: Package): Promise<void> {
  const regions = new RegionWriter(session, plan.regions, await findControls(session, plan.regions));
  const insertions = regions.insertionTasks(wanted);
  const textEdits = await prepareTextEdits(session, plan.edits);
  await session.run("Writing the text", [0.1, 0.3], [...textEdits, ...regions.fenceTasks()]);
  await session.run("Writing lists and tables", [0.3, 0.9], insertions);
  await session.run("Tidying up", [0.9, 1], await regions.clearingTasks());
}

async function rescue(session: Session): Promise<string[]> {
  for (const { edited } of session.overwritten) edited?.proxy.load("text");
  await session.context.sync();
  const lost = session.overwritten.filter((each) => !survives(each));
  for (const { story, text } of lost) session.bodyOf(story).insertParagraph(text, "End");
  await session.context.sync();
  return lost.map(({ text }) => text);
}

/** True when what they typed is still in the paragraph. */
function survives({ text, edited }: Overwritten): boolean {
  if (!edited) return false;
  let [start, fromEnd] = [0, 1];
  while (start < text.length && text[start] === edited.text[start]) start++;
  while (fromEnd <= text.length - start && text.at(-fromEnd) === edited.text.at(-fromEnd)) fromEnd++;
  return edited.proxy.text.includes(text.slice(start, text.length - fromEnd + 1));
}
