import { type ChildNode, type Element, isTag, isText } from "domhandler";
import { addRule, asBlock, breaksPage } from "./blocks.js";
import { type Context, visitChildren } from "./context.js";
import { isBlock, isHidden } from "./css/cascade.js";
import type { Css } from "./css/shorthands.js";
import { addField } from "./form-fields.js";
import { enterBlock, enterInline, wordStyleOf } from "./format/enter.js";
import { enterLink } from "./links.js";
import { addItem, addList } from "./lists.js";
import { names } from "./parse/elements.js";
import { addTable } from "./table/index.js";

const LISTS = names("ul ol menu dir");
const PICTURES = names("img svg");
/** A line break right after the start tag of one of these is only there to make the source readable. */
const PREFORMATTED = names("pre listing textarea");

export function visit(node: ChildNode, outer: Context): void {
  if (isText(node)) {
    const startsPreformatted = !node.prev && node.parent && isTag(node.parent) && PREFORMATTED.has(node.parent.name);
    outer.flow.text(startsPreformatted ? node.data.replace(/^\r?\n/, "") : node.data, outer);
  }
  if (!isTag(node)) return;
  const css = outer.conversion.cascade.of(node);
  if (isHidden(css)) return;
  outer.flow.bookmarks += outer.conversion.bookmarks.at(node);
  const context = node.name === "a" ? enterLink(node, outer) : outer;
  if (node.name === "table") addTable(node, css, context);
  else if (!isBlock(css) || node.name === "br") addContent(node, css, enterInline(node, css, context));
  else if (LISTS.has(node.name)) addList(node, css, context);
  else if (node.name === "li") addItem(node, css, context);
  else addBlock(node, css, context);
}

function addBlock(element: Element, css: Css, outer: Context): void {
  const context = enterBlock(element, css, outer, wordStyleOf(element, css, outer));
  const isCentered =
    PICTURES.has(element.name) && css.get("margin-left") === "auto" && css.get("margin-right") === "auto";
  asBlock(css, context, () =>
    addContent(element, css, isCentered ? { ...context, block: { ...context.block, alignment: "center" } } : context),
  );
}

/** An element that is not known keeps its text. */
function addContent(element: Element, css: Css, context: Context): void {
  const { flow, conversion } = context;
  if (element.name === "br") {
    // This is how Word writes a page break in HTML.
    if (breaksPage(css, "before") || breaksPage(css, "after")) asBlock(css, context, () => {});
    else flow.lineBreak(context);
  } else if (element.name === "hr") addRule(element, css, context);
  else if (PICTURES.has(element.name)) conversion.pictures.add(element, css, context);
  else if (element.name === "input" || element.name === "select") addField(element, context);
  else {
    if (element.name === "q") flow.text("“", context);
    visitChildren(element, context);
    if (element.name === "q") flow.text("”", context);
  }
}
