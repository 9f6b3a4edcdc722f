import { Package } from "../../../ooxml/package.js";
import { mainStoriesOf, modelOf, notesOf } from "../model/document.js";
import type { Model } from "../model/types.js";
import { refusals } from "../messages.js";
import { isWeb, Refusal, supports, withRetries } from "../office.js";
import { canBeSet, changedMetadata } from "../plan/outside-stories.js";
import { removeOwnRecords } from "../store/own-records.js";
import { bodiesAt, loadParagraphs, matchUp } from "../stories.js";
import { compare } from "../verify/compare.js";
import { assembleDocument } from "./assemble.js";
import { readFile } from "./file.js";

export interface Reading {
  /** Without a saved template or the record of one. */
  bytes: Uint8Array;
  model: Model;
  /** False when Word gave no file at all. */
  hasFile: boolean;
}

/**
 * The open document. Word's copy of the file is the most faithful, but on the web it may fail or trail the latest edits.
 * A quick reading checks the copy's text against Word's. A thorough one, on the web, checks all that a reader would see.
 */
export function readDocument(care: "quick" | "thorough"): Promise<Reading> {
  return withRetries(async () => {
    const file = await readFileCopy().catch(() => undefined);
    if (!file) return readingOf(await assembleDocument(), false);
    if ((care === "quick" || !isWeb()) && (await hasLiveText(file.model))) return file;
    let live: Reading;
    try {
      live = await readingOf(await assembleDocument(), true);
    } catch (error) {
      // The web cannot send a large document as XML.
      if (await hasLiveText(file.model)) return file;
      throw error;
    }
    return looksTheSame(file.model, live.model) ? file : live;
  });
}

/** A thorough reading, while nothing has been written and a failure can still be a refusal. */
export function readBeforeWriting(): Promise<Reading> {
  return readDocument("thorough").catch((error: unknown) => Promise.reject(new Refusal(refusals.unreadable(error))));
}

async function readFileCopy(): Promise<Reading> {
  const bytes = await readFile();
  const docx = Package.open(bytes);
  return { bytes: removeOwnRecords(docx) ? await docx.save() : bytes, model: modelOf(docx), hasFile: true };
}

async function readingOf(docx: Package, hasFile: boolean): Promise<Reading> {
  removeOwnRecords(docx);
  return { bytes: await docx.save(), model: modelOf(docx), hasFile };
}

/** False too when a header or note of the model is gone. */
async function hasLiveText(model: Model): Promise<boolean> {
  const stories = [...mainStoriesOf(model), ...(supports("WordApi", "1.5") ? notesOf(model) : [])];
  const check = Word.run(async (context) => {
    const addresses = stories.map((story) => story.address);
    const live = await loadParagraphs(context, await bodiesAt(context, addresses));
    return stories.every((story, index) => matchUp(story, live[index] ?? []));
  });
  return check.catch(() => false);
}

function looksTheSame(file: Model, live: Model): boolean {
  const { content, formatting } = compare(file, live);
  return content.length + formatting.length === 0 && !changedMetadata(file.docx, live.docx).some(canBeSet);
}
