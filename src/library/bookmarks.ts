import { bookmarksIn, setBookmarkContent, textIn } from "../finish/bookmarks.js";
import type { Package } from "../ooxml/package.js";
import { OPEN_TEXT, paragraphsOf, withinText } from "../ooxml/paragraphs.js";
import { storiesOf } from "../ooxml/parts.js";
import { repairIdentities } from "../ooxml/repair/identities.js";
import { repairStructure } from "../ooxml/repair/structure.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { Job } from "../render/job.js";
import { PartOutput } from "../render/output.js";
import type { Content, RenderSettings } from "../render/settings.js";
import { placeBreaks } from "../render/sites/break-markers.js";
import { fillSites } from "../render/sites/sites.js";
import { describe, isRecord } from "../template/filters/values.js";
import { type Location, TemplateError } from "../template/problem.js";
import type { Tag } from "../template/tree.js";
import { openDocument, refusal, scopeOf, withFileProblems } from "./open.js";
import type { RenderResult } from "./render.js";

export interface Bookmark {
  name: string;
  /** Paragraphs are joined by line feeds. */
  text: string;
  /** All between the two marks. It is not well formed if they are in different paragraphs. */
  xml: string;
  location: Location;
}

/** In document order, the body first. Word's hidden bookmarks, whose names start with "_", are listed too. */
export function listBookmarks(document: Uint8Array): Promise<Bookmark[]> {
  return withFileProblems(async () => {
    const docx = openDocument(document);
    return storiesOf(docx).flatMap(({ part }) => {
      const root = docx.xml(part);
      const paragraphs = paragraphsOf(root);
      return bookmarksIn(root).map((bookmark) => ({
        name: bookmark.name,
        text: textIn(paragraphs, bookmark),
        xml: root.source.slice(bookmark.start, bookmark.end),
        location: locate(part, paragraphs, bookmark.opening),
      }));
    });
  });
}

/** Puts text, or a value with a `_type`, in each named bookmark. The bookmarks stay, and no tag is read. */
export function replaceBookmarks(
  document: Uint8Array,
  contents: Record<string, Content>,
  options: Pick<RenderSettings, "loadImage"> = {},
): Promise<RenderResult> {
  return withFileProblems(async () => {
    if (!isRecord(contents)) {
      throw refusal("bad-data", `The contents must be an object, by bookmark name, but are ${describe(contents)}.`);
    }
    const docx = openDocument(document);
    const wanted = new Map(Object.entries(contents));
    const job = new Job(docx, scopeOf({}, {}).environment, options);
    const changed: string[] = [];
    for (const { part } of storiesOf(docx)) if (await replaceIn(docx, part, wanted, job)) changed.push(part);
    const [missing] = wanted.keys();
    if (missing !== undefined) throw refusal("no-such-bookmark", `There is no bookmark named "${missing}".`);
    if (job.report.hasError) throw new TemplateError(job.report.problems);
    job.end();
    repairIdentities(docx, changed);
    return { document: await docx.save(), problems: job.report.problems };
  });
}

/** Takes each name that it finds out of `wanted`. True if there was any. */
async function replaceIn(docx: Package, part: string, wanted: Map<string, unknown>, job: Job): Promise<boolean> {
  const output = new PartOutput(job, part);
  const paragraphs = paragraphsOf(docx.xml(part));
  const found = bookmarksIn(docx.xml(part)).filter(({ name }) => wanted.has(name));
  for (const [index, { name, opening, start }] of found.entries()) {
    const location = locate(part, paragraphs, opening);
    const around = found.slice(0, index).find(({ end }) => start < end);
    const bookmark = bookmarksIn(docx.xml(part)).find((current) => current.name === name);
    if (around || !bookmark) {
      const message = `The bookmarks "${around?.name}" and "${name}" overlap, so only one of them can be replaced.`;
      throw refusal("overlapping-bookmarks", message, part);
    }
    const value = wanted.get(name);
    const tag = standInTag(name, opening, location);
    const kind = output.kindOf(value, tag);
    const text = (): string => `${OPEN_TEXT}${withinText(output.textOf(value, tag))}</w:t>`;
    setBookmarkContent(docx, part, bookmark, kind ? output.siteFor({ tag, kind, value }) : text());
  }
  for (const { name } of found) wanted.delete(name);
  if (output.sites.length > 0) {
    docx.set(part, repairStructure(placeBreaks(await fillSites(docx.text(part), part, output.sites, job), part)));
  }
  return found.length > 0;
}

/** The renderer makes content for a tag, and reports problems at one. */
function standInTag(name: string, element: XmlElement, location: Location): Tag {
  return {
    text: `"${name}"`,
    inner: name,
    command: { kind: "value", expression: { source: name, evaluate: () => undefined } },
    location,
    place: { kind: "control", element },
    position: element.start,
    isCopy: false,
  };
}

/** A mark between paragraphs is counted with the next. */
function locate(part: string, paragraphs: readonly XmlElement[], mark: XmlElement): Location {
  const around = paragraphs.findLastIndex((paragraph) => paragraph.contains(mark));
  const paragraph = around >= 0 ? around : paragraphs.findIndex(({ start }) => start > mark.start);
  return { part, paragraph: paragraph >= 0 ? paragraph : paragraphs.length - 1 };
}
