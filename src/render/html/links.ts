import type { Element } from "domhandler";
import { LONGEST_TOOLTIP, safeAddress } from "../../ooxml/links.js";
import { storiesOf } from "../../ooxml/parts.js";
import { decodePath } from "../../ooxml/paths.js";
import { dropForbidden } from "../../ooxml/xml/escape.js";
import { shorten } from "../../template/problem.js";
import type { RenderJob } from "../content/types.js";
import { builtInStyles } from "../definitions/built-in-styles.js";
import { emptyElement } from "../definitions/properties.js";
import { stylesOf } from "../definitions/styles.js";
import type { Context } from "./context.js";
import { withCharacterStyle } from "./format/text.js";

/** Word's limit. */
const LONGEST_NAME = 40;

/** The names of the document's bookmarks, which Word compares without regard to case. */
class BookmarkNames {
  private readonly lastNumberByName = new Map<string, number>();
  /** Far above the ids of a template's bookmarks. */
  lastId = 100_000;

  constructor({ docx }: RenderJob) {
    for (const { part } of storiesOf(docx)) {
      for (const [, name = ""] of docx.text(part).matchAll(/<w:bookmarkStart [^<>]*?w:name="([^"]*)"/g)) {
        this.lastNumberByName.set(name.toLowerCase(), 1);
      }
    }
  }

  claim(wanted: string): string {
    let number = this.lastNumberByName.get(wanted.toLowerCase()) ?? 1;
    let name = wanted;
    while (this.lastNumberByName.has(name.toLowerCase())) {
      const suffix = `_${++number}`;
      name = wanted.slice(0, LONGEST_NAME - suffix.length) + suffix;
    }
    this.lastNumberByName.set(name.toLowerCase(), 1).set(wanted.toLowerCase(), number);
    return name;
  }
}

function createNames(job: RenderJob): BookmarkNames {
  return new BookmarkNames(job);
}

/** The bookmarks of one HTML value. They have names of their own, so that in a loop each link leads to its own copy. */
export class Bookmarks {
  private readonly nameByTarget = new Map<string, string>();
  private readonly placed = new Set<string>();

  constructor(
    private readonly job: RenderJob,
    private readonly targets: ReadonlySet<string>,
  ) {}

  /** A target that is not in this value may be a bookmark of the template or of another value. */
  nameOf(target: string): string {
    const wanted = target
      .slice(0, LONGEST_NAME)
      .replace(/[^\p{L}\p{N}_]/gu, "_")
      .replace(/^(?=\p{N})/u, "_")
      .replace(/[\u{10000}-\u{10ffff}]/gu, "_")
      .slice(0, LONGEST_NAME);
    if (!this.targets.has(target)) return /^(top)?$/i.test(target) ? "_top" : wanted;
    const name = this.nameByTarget.get(target) ?? this.job.shared(createNames).claim(wanted);
    this.nameByTarget.set(target, name);
    return name;
  }

  /** The markup for an element's `id`, and for the `name` of an `<a>`. */
  at({ name, attribs }: Element): string {
    let xml = "";
    for (const target of [attribs.id, name === "a" && attribs.name]) {
      if (!target || this.placed.has(target)) continue;
      this.placed.add(target);
      const id = ++this.job.shared(createNames).lastId;
      xml += `<w:bookmarkStart w:id="${id}" w:name="${this.nameOf(target)}"/><w:bookmarkEnd w:id="${id}"/>`;
    }
    return xml;
  }
}

/** The context inside an `<a>`. One that leads nowhere, or nowhere safe, leaves its text as it is. */
export function enterLink({ attribs: { href, title } }: Element, context: Context): Context {
  if (!href?.trim()) return context;
  const { site, bookmarks } = context.conversion;
  const address = safeAddress(
    dropForbidden(href)
      .trim()
      .replace(/^(?:\/\/|(?=www\.))/i, "https://"),
  );
  if (!address) {
    const kinds = "an http, https, mailto, tel or # address";
    site.warn("unsafe-link", `A link in ${site.tag} was left as text, because "${shorten(href)}" is not ${kinds}.`);
    return context;
  }
  const target = address.startsWith("#")
    ? { "w:anchor": bookmarks.nameOf(decodePath(address.slice(1))) }
    : { "r:id": site.job.docx.relationships(site.part).toAddress("hyperlink", address) };
  const attributes = { ...target, "w:tooltip": title?.slice(0, LONGEST_TOOLTIP) || undefined, "w:history": 1 };
  const text = withCharacterStyle(context.text, stylesOf(site.job).ensure(builtInStyles.Hyperlink));
  return { ...context, text: { ...text, link: `${emptyElement("w:hyperlink", attributes).slice(0, -2)}>` } };
}
