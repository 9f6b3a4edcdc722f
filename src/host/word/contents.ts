import type { Reason } from "../host.js";
import { warnings } from "./messages.js";
import type { Model } from "./model/types.js";
import { supports, withRetries } from "./office.js";
import { startsContents } from "./verify/fingerprint.js";

/** Refreshes the tables of contents, or gives the warning that the user must. */
export async function refreshContents(model: Model): Promise<Reason[]> {
  if (!model.body.blocks.some(startsContents)) return [];
  const isDone = supports("WordApi", "1.5") && (await withRetries(updateFields, 1).catch(() => false));
  return isDone ? [] : [warnings.contents];
}

function updateFields(): Promise<boolean> {
  return Word.run(async (context) => {
    const fields = context.document.body.fields.getByTypes([Word.FieldType.toc]).load("items/code");
    await context.sync();
    for (const field of fields.items.toReversed()) field.updateResult();
    await context.sync();
    return fields.items.length > 0;
  });
}
