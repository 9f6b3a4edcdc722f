import { limits } from "../../ooxml/limits.js";
import { describe, isRecord, unwrap } from "../../template/filters/values.js";
import type { ContentKind } from "../content/types.js";
import { convert } from "./convert.js";
import { pastLimit } from "./limit.js";
import { plainText } from "./plain-text.js";

/** `{~x}`, `{~~x}` and `{ _type: "html", html }`. */
export const html: ContentKind = {
  render(value, site) {
    const source = sourceOf(value, (part) =>
      site.warn("object-printed", `${site.tag} holds ${describe(part)}, not HTML; name the field that has the text.`),
    );
    return convert(source, site);
  },
  foresee(value, job) {
    const tally = job.shared(createTally);
    const source = sourceOf(value, () => {});
    for (const elements = /<[a-z]/gi; elements.test(source);) {
      if (++tally.elements <= limits.allHtmlElements) continue;
      throw pastLimit(`takes the document past ${limits.allHtmlElements.toLocaleString("en-US")} elements`);
    }
  },
  asText: (value) => plainText(sourceOf(value, () => {})),
};

function createTally(): { elements: number } {
  return { elements: 0 };
}

/** The items of a list are joined by a line end, which HTML shows as a space between words and as nothing between blocks. */
function sourceOf(value: unknown, onUnusable: (part: unknown) => void): string {
  const htmlOf = (part: unknown): unknown => (isRecord(part) && part._type === "html" ? part.html : unwrap(part));
  return [htmlOf(value)]
    .flat(2)
    .map(htmlOf)
    .filter((part) => {
      const isText = typeof part === "string" || typeof part === "boolean" || Number.isFinite(part);
      if (!isText && part != null) onUnusable(part);
      return isText;
    })
    .join("\n");
}
