import { Tokenizer } from "htmlparser2";
import { limits, megabytes } from "../../../ooxml/limits.js";
import { pastLimit } from "../limit.js";
import { TreeBuilder } from "./tree.js";

export type HtmlDocument = Pick<TreeBuilder, "root" | "body" | "styleSheets" | "targets">;

/** Any text gives a tree, unless it is past a limit. */
export function parseHtml(html: string): HtmlDocument {
  if (html.length > limits.partBytes) throw pastLimit(`is longer than ${megabytes(limits.partBytes)}`);
  const tree = new TreeBuilder();
  let attributes: Record<string, string> = {};
  let [tag, name, value] = ["", "", ""];
  // The tokenizer gives text in pieces, one for each entity.
  let pieces: string[] = [];
  const flush = (): void => {
    if (pieces.length > 0) tree.text(pieces.join(""));
    pieces = [];
  };
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    {},
    {
      ontext: (start, end) => pieces.push(html.slice(start, end)),
      ontextentity: (code) => pieces.push(String.fromCodePoint(code)),
      oncdata: (start, end, offset) => tree.inSvg && pieces.push(html.slice(start, end - offset)),
      onopentagname(start, end) {
        flush();
        tag = html.slice(start, end);
        attributes = Object.create(null);
      },
      onattribname(start, end) {
        const written = html.slice(start, end);
        name = tree.inSvg || tag === "svg" ? written : written.toLowerCase();
        value = "";
      },
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (code) => (value += String.fromCodePoint(code)),
      onattribend: () => (attributes[name] ??= value),
      onopentagend: () => tree.start(tag, attributes, false),
      onselfclosingtag: () => tree.start(tag, attributes, true),
      onclosetag(start, end) {
        flush();
        tree.end(html.slice(start, end));
      },
      onend: flush,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      isInForeignContext: () => tree.inSvg,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return tree;
}
