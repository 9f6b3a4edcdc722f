import { posix } from "node:path";
import { strFromU8 } from "fflate";
import { SaxesParser } from "saxes";
import { partsOf } from "./docx.js";
import { domOf } from "./outline.js";

const STORIES = ["w:document", "w:hdr", "w:ftr", "w:footnotes", "w:endnotes", "w:comments"];
const WRAPPERS = ["w:sdt", "w:sdtContent", "w:customXml"];

const elementsIn = (parent) => Array.from(parent.childNodes).filter((child) => child.nodeType === 1);
const descendants = (parent) =>
  elementsIn(parent).flatMap((child) => (child.nodeName === "mc:Fallback" ? [] : [child, ...descendants(child)]));
const childNames = (parent) =>
  elementsIn(parent).flatMap((child) => (WRAPPERS.includes(child.nodeName) ? childNames(child) : [child.nodeName]));

/** The faults that make Word offer to repair a file. Empty for a sound one. */
export function faultsOf(file: Uint8Array): string[] {
  const parts = partsOf(file);
  const roots = {};
  for (const name of Object.keys(parts).filter((name) => /\.(xml|rels)$/.test(name))) {
    try {
      new SaxesParser({ xmlns: true }).write(strFromU8(parts[name])).close();
      roots[name] = domOf(strFromU8(parts[name]));
    } catch (error) {
      return [`${name}: ${error.message}`];
    }
  }
  const lists = Object.values(roots).flatMap((root) => Array.from(root.getElementsByTagName("w:num")));
  const known = { ids: new Set(), lists: ["0", ...lists.map((list) => list.getAttribute("w:numId"))] };
  const stories = Object.entries(roots).filter(([, root]) => STORIES.includes(root.nodeName));
  return [
    ...packageFaults(Object.keys(parts), roots),
    ...stories.flatMap(([name, root]) => [...storyFaults(root, known)].map((fault) => `${name}: ${fault}`)),
  ];
}

function* packageFaults(names: string[], roots) {
  const typed = elementsIn(roots["[Content_Types].xml"]).map(
    (x) => x.getAttribute("PartName") || x.getAttribute("Extension"),
  );
  for (const name of names) {
    if (!typed.includes(`/${name}`) && !typed.includes(name.split(".").pop())) yield `${name}: no content type`;
    if (!roots[name]) continue;
    if (name.endsWith(".rels")) {
      for (const entry of elementsIn(roots[name]).filter((x) => x.getAttribute("TargetMode") !== "External")) {
        const target = posix.resolve("/", posix.dirname(name), "..", decodeURI(entry.getAttribute("Target"))).slice(1);
        if (!names.includes(target)) yield `${name}: ${target} is missing`;
      }
      continue;
    }
    const relationships = roots[name.replace(/[^/]*$/, "_rels/$&.rels")];
    const ids = relationships ? elementsIn(relationships).map((entry) => entry.getAttribute("Id")) : [];
    for (const { name: key, value } of descendants(roots[name]).flatMap((x) => Array.from(x.attributes))) {
      if (key.startsWith("r:") && value && !ids.includes(value)) yield `${name}: ${value} is not a relationship`;
    }
  }
}

function identitiesOf(element): string[] {
  const of = (kind, value) => (value ? [`${kind} ${value}`] : []);
  const name = element.nodeName;
  if (name === "wp:docPr") return of(name, element.getAttribute("id"));
  if (name === "w:id") return of("control", element.getAttribute("w:val"));
  if (name === "w:commentReference") return of(name, element.getAttribute("w:id"));
  if (name !== "w:bookmarkStart") return of("paragraph", element.getAttribute("w14:paraId"));
  return [...of("bookmark", element.getAttribute("w:id")), ...of("bookmark named", element.getAttribute("w:name"))];
}

function* storyFaults(root, known) {
  const openBookmarks = new Set();
  let openFields = 0;
  for (const element of [root, ...descendants(root)]) {
    const name = element.nodeName;
    const children = childNames(element);
    const blocks = children.filter((child) => child === "w:p" || child === "w:tbl");
    for (const identity of identitiesOf(element)) {
      if (known.ids.has(identity)) yield `${identity} is repeated`;
      known.ids.add(identity);
    }
    if (name === "w:bookmarkStart") openBookmarks.add(element.getAttribute("w:id"));
    if (name === "w:bookmarkEnd" && !openBookmarks.delete(element.getAttribute("w:id")))
      yield "a bookmark has no start";
    if (name === "w:fldChar") {
      const type = element.getAttribute("w:fldCharType");
      if (type !== "begin" && openFields === 0) yield "a field has no beginning";
      else openFields += { begin: 1, end: -1 }[type] ?? 0;
    }
    if (name === "w:numId" && !known.lists.includes(element.getAttribute("w:val"))) yield "a list is not defined";
    if (name === "w:tbl" && !children.includes("w:tr")) yield "a table has no rows";
    if (name === "w:tr" && !children.includes("w:tc")) yield "a row has no cells";
    if (name === "w:tc" && blocks.at(-1) !== "w:p") yield "a cell does not end in a paragraph";
    if (["w:hdr", "w:ftr", "w:txbxContent", "w:footnote"].includes(name) && !blocks.length) yield `${name} is empty`;
    if (["w:p", "w:r", "w:t", "w:hyperlink"].includes(name) && blocks.length) yield `${blocks[0]} is inside ${name}`;
    if (["w:body", "w:tc"].includes(name) && children.includes("w:r")) yield "a run is outside a paragraph";
  }
  if (openBookmarks.size) yield "a bookmark has no end";
  if (openFields) yield "a field has no end";
}
