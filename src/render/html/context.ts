import type { ChildNode, Element } from "domhandler";
import type { Site } from "../content/types.js";
import type { Cascade } from "./css/cascade.js";
import type { Scale } from "./css/length.js";
import type { Flow } from "./flow.js";
import { type BlockFormat, roomIn } from "./format/block.js";
import type { Host } from "./format/host.js";
import type { TextFormat } from "./format/text.js";
import type { Bookmarks } from "./links.js";
import type { List } from "./lists.js";
import type { HtmlOptions } from "./options.js";
import type { Pictures } from "./pictures.js";

/** The conversion of one HTML value. */
export interface Conversion {
  readonly site: Site;
  readonly host: Host;
  readonly options: HtmlOptions;
  readonly cascade: Cascade;
  readonly bookmarks: Bookmarks;
  readonly pictures: Pictures;
  /** In twips, for widths and indents. */
  readonly pixel: number;
  /** Adds a node to the flow of `context`. */
  visit(node: ChildNode, context: Context): void;
  /** Counts markup against the limit on size, and returns it. */
  counted(xml: string): string;
}

/** The number or bullet of a list item. It goes to the first paragraph in the item. */
export interface Marker {
  list: string;
  level: number;
  /** The indent that the list's definition gives, if it is known. */
  start?: number;
  isPlaced: boolean;
}

/** All that an element takes from those around it. */
export interface Context {
  readonly conversion: Conversion;
  readonly flow: Flow;
  readonly text: TextFormat;
  readonly block: BlockFormat;
  /** In a table: the shading of the block around it. */
  readonly behind?: string;
  /** The text format of the nearest block, which the paragraph mark takes, and with it the bullet. */
  readonly mark: TextFormat;
  /** The lists around this place: the innermost in this flow, and how many there are in all. */
  readonly list?: List;
  readonly listDepth: number;
  readonly marker?: Marker;
}

export function scaleIn({ conversion, text, block }: Context): Scale {
  return { em: text.em, rem: text.rem, pixel: conversion.pixel, whole: roomIn(block) };
}

export function visitChildren(element: Element, context: Context): void {
  for (const child of element.children) context.conversion.visit(child, context);
}
