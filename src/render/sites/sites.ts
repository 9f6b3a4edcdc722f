import { limits } from "../../ooxml/limits.js";
import { declarePrefixes } from "../../ooxml/namespaces.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { parseXml } from "../../ooxml/xml/parse.js";
import { shorten, TemplateError } from "../../template/problem.js";
import type { PendingSite } from "../compile/steps.js";
import { ContentError, type ContentKind, type Markup, type Site } from "../content/types.js";
import { tooLarge } from "../fill.js";
import type { Job } from "../job.js";
import { SITE_MARKER } from "../output.js";
import { placeMarkup, type Placement } from "./place-markup.js";
import { showingIn } from "./showing.js";

const SITES_BETWEEN_CHECKPOINTS = 64;

/** Replaces each site's marker with its content: HTML, an image, a link, a chart or raw XML. */
export async function fillSites(xml: string, part: string, pending: readonly PendingSite[], job: Job): Promise<string> {
  if (pending.length === 0) return xml;
  for (const name of new Set(pending.map(({ kind }) => kind))) await job.loadKind(name);
  for (const { tag, kind, value } of pending) {
    try {
      job.loadedKind(kind)?.foresee?.(value, job);
    } catch (error) {
      job.report.addThrown(tag, error);
      throw new TemplateError(job.report.problems);
    }
  }
  const editor = new XmlEditor(parseXml(xml, part));
  const work: { paragraph: XmlElement; showing: XmlElement[]; placements: (Placement | Promise<Placement>)[] }[] = [];
  let size = xml.length;

  for (const [paragraph, markers] of byParagraph(editor.root.findAll(SITE_MARKER))) {
    const showing = showingIn(paragraph).filter(({ name }) => name !== SITE_MARKER);
    const placements = markers.flatMap((marker) => {
      const entry = pending[Number(marker.attribute("n"))];
      if (!entry) return [];
      const site = siteAt(marker, entry, { job, part, paragraph, alone: markers.length === 1 && showing.length === 0 });
      const markup = make(entry, site, job);
      if (markup instanceof Promise) return markup.then((made) => ({ marker, site, markup: made }));
      if ((size += xmlOf(markup).length) > limits.partBytes) throw tooLarge(entry.tag, job);
      return { marker, site, markup };
    });
    if (work.push({ paragraph, showing, placements }) % SITES_BETWEEN_CHECKPOINTS === 0) await job.checkpoint();
  }

  let added = "";
  for (const { paragraph, showing, placements } of work) {
    const made = await Promise.all(placements);
    placeMarkup(editor, paragraph, made, showing);
    for (const { markup } of made) added += xmlOf(markup);
    if (added.length > limits.partBytes && pending[0]) throw tooLarge(pending[0].tag, job);
  }
  await job.checkpoint();
  return declarePrefixes(editor.toString(), added);
}

function xmlOf(markup: Markup): string {
  return "inline" in markup ? markup.inline : "blocks" in markup ? markup.blocks : markup.drawing;
}

function byParagraph(markers: readonly XmlElement[]): Map<XmlElement, XmlElement[]> {
  const groups = new Map<XmlElement, XmlElement[]>();
  for (const marker of markers) {
    const paragraph = marker.ancestor("w:p") ?? marker;
    if (!groups.get(paragraph)?.push(marker)) groups.set(paragraph, [marker]);
  }
  return groups;
}

type Surroundings = Pick<Site, "part" | "paragraph" | "alone"> & { job: Job };

function siteAt(marker: XmlElement, { tag, drawingTags }: PendingSite, surroundings: Surroundings): Site {
  return {
    ...surroundings,
    run: marker.ancestor("w:r") ?? marker,
    block: tag.command.kind === "value" && tag.command.block === true,
    drawing: drawingTags && marker.parent?.children.find((sibling) => sibling.start === marker.end),
    drawingTags,
    tag: shorten(tag.text),
    warn: (code, message) => surroundings.job.report.add(tag, "warning", code, message),
  };
}

/** Never throws or rejects: a failure is reported, and the other sites are still tried. */
function make(entry: PendingSite, site: Site, job: Job): Markup | Promise<Markup> {
  const fail = (error: unknown): Markup => {
    job.report.addThrown(entry.tag, error);
    return site.drawing ? { drawing: "" } : { inline: "" };
  };
  const check = (markup: Markup): Markup => {
    if (!site.drawing || "drawing" in markup) return markup;
    return fail(
      new ContentError("misplaced-tag", `${site.tag} is in a picture's alt text, where only an image can go.`),
    );
  };
  try {
    const markup = kindFor(entry, site, job).render(entry.value, site);
    return markup instanceof Promise ? markup.then(check, fail) : check(markup);
  } catch (error) {
    return fail(error);
  }
}

function kindFor({ kind }: PendingSite, site: Site, job: Job): ContentKind {
  const known = job.loadedKind(kind);
  if (known) return known;
  throw new ContentError(
    "unknown-content-type",
    `${site.tag} has the _type "${shorten(kind)}", which is not a kind of content.`,
  );
}
