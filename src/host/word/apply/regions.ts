// A region is written in three moves, so that the old blocks go only once the new ones are in:
//
//   fence      landing  old…  closing
//   insert     new…  end  old…  closing          `end` is the payload's throw-away last paragraph
//   clear      new…
import type { Package } from "../../../ooxml/package.js";
import type { Block, Story } from "../model/types.js";
import { payloadOf } from "../payload/payload.js";
import { bytesOnWire } from "../plan/lots.js";
import { bookmarksIn } from "../plan/traits.js";
import type { Gap, Region } from "../plan/types.js";
import { type LiveParagraph, loadParagraphs } from "../stories.js";
import { type Controls, unlock } from "./controls.js";
import { fencesIn, fenceTexts, wholeRange, withoutFences } from "./fences.js";
import { type Handover, handOverFormats } from "./pinned.js";
import type { Session, Task } from "./session.js";
import { CALL_BYTES } from "./text.js";

/** One lot of a region, between its fences. The old blocks belong to the region's last site. */
interface Site {
  region: Region;
  blocks: Block[];
  isLast: boolean;
  texts: { landing: string; end: string; inner: string; closing: string };
  /** The text of the old paragraphs between the fences. */
  oldTexts: string[];
  /** Bookmark names are unique, so old blocks that hold a wanted name must go in the call that brings the new ones. */
  overwrites: boolean;
  landing?: Word.Paragraph;
  /** Ends what is overwritten. */
  inner?: Word.Paragraph;
}

export class RegionWriter {
  /** From last to first. */
  private readonly sites: Site[][];

  constructor(
    private readonly session: Session,
    regions: Region[],
    private readonly controls: Controls,
  ) {
    const fence = fenceTexts();
    const wantedBookmarks = new Set(bookmarksIn(regions.flatMap((region) => region.lots.flat())));
    this.sites = regions.toReversed().map((region) => {
      const removed = region.pinned ? region.old.slice(0, -1) : region.old;
      const lots = region.lots.length > 0 ? region.lots : [[]];
      return lots.map((blocks, index) => {
        const isLast = index === lots.length - 1;
        const old = isLast ? removed : [];
        return {
          region,
          blocks,
          isLast,
          texts: { landing: fence(), end: fence(), inner: fence(), closing: fence() },
          oldTexts: session.find(old.flatMap((block) => block.paragraphs)).map(({ text }) => text),
          overwrites: bookmarksIn(old).some((name) => wantedBookmarks.has(name)),
        };
      });
    });
  }

  fenceTasks(): Task[] {
    return this.sites.map((sites) => ({ bytes: sites.length * 6 * CALL_BYTES, queue: () => this.fence(sites) }));
  }

  /** Those that free a bookmark's name come first. */
  insertionTasks(wanted: Package): Task[] {
    const sites = this.sites.flat().filter((site) => site.blocks.length > 0 || site.overwrites);
    return sites
      .sort((a, b) => Number(b.overwrites) - Number(a.overwrites))
      .map((site) => {
        const payload =
          site.blocks.length > 0 ? payloadOf(wanted, site.region.wantedPart, site.blocks, site.texts.end) : "";
        return { bytes: bytesOnWire(payload) + 6 * CALL_BYTES, queue: () => this.insert(site, payload) };
      });
  }

  /** Looks at what Word has made of the insertions, and gives the tasks that remove the fences and the old blocks. */
  async clearingTasks(): Promise<Task[]> {
    const sites = this.sites.flatMap((ofRegion) => ofRegion.toReversed());
    const stories = [...new Set(sites.map((site) => site.region.story))];
    if (stories.length === 0) return [];
    const loaded = await loadParagraphs(
      this.session.context,
      stories.map((story) => this.session.bodyOf(story)),
    );
    const clearings = stories.flatMap((story, index) => {
      const paragraphs = loaded[index] ?? [];
      const fences = fencesIn(paragraphs.map(({ text }) => text));
      return sites
        .filter((site) => site.region.story === story)
        .map((site) => this.clearing(site, story, paragraphs, fences));
    });
    await handOverFormats(
      this.session.context,
      clearings.flatMap(({ handover }) => handover ?? []),
    );
    return clearings;
  }

  private fence(sites: Site[]): void {
    let previous: Word.Paragraph | undefined;
    for (const site of sites) {
      const { region, texts } = site;
      const add = (text: string): Word.Paragraph =>
        previous?.insertParagraph(text, "After") ?? this.insertAt(region.start, text);
      previous = site.landing = add(texts.landing);
      const text = site.overwrites ? texts.inner : texts.closing;
      previous = site.isLast && region.end ? this.insertAt(region.end, text) : add(text);
      if (site.overwrites) (site.inner = previous).insertParagraph(texts.closing, "After");
      if (site.isLast) unlock(region, this.controls);
    }
  }

  private insertAt({ block, side }: Gap, text: string): Word.Paragraph {
    const control = this.controls.get(block.element);
    if (control) return control.insertParagraph(text, side);
    // A table's last paragraph is never in a nested table.
    const { proxy } = this.session.findLast(block.paragraphs);
    return block.kind === "table" ? proxy.parentTable.insertParagraph(text, side) : proxy.insertParagraph(text, side);
  }

  private insert({ landing, inner, texts, oldTexts, region }: Site, payload: string): (() => void) | void {
    if (!landing) throw new Error("A region has no fences.");
    if (!inner) return void landing.insertOoxml(payload, "Replace");
    const doomed = landing.getRange("Whole").expandTo(inner.getRange("Content"));
    const check = this.session.guard(region.story, doomed, [texts.landing, texts.inner, ...oldTexts]);
    if (payload) doomed.insertOoxml(payload, "Replace");
    else doomed.insertText(texts.landing, "Replace");
    return check;
  }

  private clearing(
    site: Site,
    story: Story,
    paragraphs: LiveParagraph[],
    fences: Map<string, number>,
  ): Task & { handover?: Handover } {
    const pinned = site.isLast ? site.region.pinned : undefined;
    const from = fences.get(site.blocks.length > 0 ? site.texts.end : site.texts.landing) ?? Infinity;
    const to = (fences.get(site.texts.closing) ?? -Infinity) + (pinned ? 1 : 0);
    const [first, last] = [paragraphs[pinned ? from - 1 : from], paragraphs[to]];
    const texts = paragraphs.slice(from, to + 1).map(({ text }) => text);
    const expected = [...(site.overwrites ? [] : site.oldTexts), pinned ? this.session.findLast([pinned]).text : ""];
    if (!first || !last || from > to || withoutFences(texts.join("")) !== withoutFences(expected.join(""))) {
      throw new Error("Word did not put the new text where it was asked to.");
    }
    const wanted = site.blocks.at(-1)?.paragraphs[0];
    return {
      handover: pinned && wanted && { pinned, wanted, from: first.proxy, to: last.proxy },
      bytes: 6 * CALL_BYTES + bytesOnWire(texts.join("")),
      queue: () => {
        const doomed = pinned
          ? first.proxy.getRange("End").expandTo(last.proxy.getRange("End"))
          : wholeRange(first.proxy, last.proxy);
        const check = this.session.guard(story, doomed, [first.text, ...texts]);
        doomed.delete();
        return check;
      },
    };
  }
}
