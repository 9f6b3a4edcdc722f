import { textRun } from "../../ooxml/paragraphs.js";
import { describe, isRecord } from "../../template/filters/values.js";
import type { ContentType } from "../settings.js";
import { builtInKinds } from "./kinds.js";
import { ContentError, type ContentKind } from "./types.js";

/** A caller's content type. It turns its value into text or into built-in content, so it cannot damage the file. */
export function ownKind(name: string, convert: ContentType): ContentKind {
  return {
    async render(value, site) {
      const made = await convert(isRecord(value) ? value : {});
      if (made == null || typeof made === "string" || typeof made === "number") {
        const text = String(made ?? "");
        return { inline: text && textRun(text, site.run.child("w:rPr")?.outer) };
      }
      const type = String(made._type);
      const kind = Object.hasOwn(builtInKinds, type) ? await builtInKinds[type]?.() : undefined;
      if (kind) return kind.render(made, site);
      const needed = `text or a value whose _type is one of ${Object.keys(builtInKinds).join(", ")}`;
      const gave = isRecord(made) && made._type ? `the _type ${describe(made._type)}` : describe(made);
      throw new ContentError(
        "bad-value",
        `The content type "${name}" gave ${gave} for ${site.tag}; it must give ${needed}.`,
      );
    },
  };
}
