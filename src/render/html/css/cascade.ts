import { Element } from "domhandler";
import { textContent } from "domutils";
import { limits } from "../../../ooxml/limits.js";
import { pastLimit } from "../limit.js";
import { UNSHOWN } from "../parse/elements.js";
import type { HtmlDocument } from "../parse/index.js";
import { defaultsOf, fromAttributes } from "./defaults.js";
import { type Declaration, parseDeclarations, parseStyleSheet } from "./parse.js";
import { Sheet } from "./sheet.js";
import { type Css, longhands } from "./shorthands.js";

const HIDDEN: Css = new Map([["display", "none"]]);
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g;
const LONGEST_RESOLVED = 1_000;
const MOST_REMEMBERED = 2_000;

/** Works out which CSS applies to each element of one HTML value. A parent must be asked about before its children. */
export class Cascade {
  private readonly sheets: Sheet[];
  private readonly variables = new Map<Element, Map<string, string>>();
  /** Editors repeat a few styles on many elements. Equal results are one object, so that later work can be reused. */
  private readonly byAttributes = new Map<string, Css>();

  /** `given` is the caller's sheet. The value's own `<style>` elements come after it. */
  constructor({ styleSheets }: HtmlDocument, given?: Sheet) {
    const texts = styleSheets.filter(({ attribs }) => /^$|print|all/i.test(attribs.media ?? "")).map(textContent);
    if (texts.reduce((sum, text) => sum + text.length, 0) > limits.cssCharacters) {
      throw pastLimit(`has style sheets of more than ${limits.cssCharacters.toLocaleString("en-US")} characters`);
    }
    given?.reset();
    this.sheets = [given ?? [], texts.length > 0 ? new Sheet(texts.flatMap(parseStyleSheet)) : []].flat();
  }

  of(element: Element): Css {
    if (UNSHOWN.has(element.name)) return HIDDEN;
    const attributes = fromAttributes(element);
    const { style = "" } = element.attribs;
    const rules = this.sheets
      .flatMap((sheet, origin) => sheet.matching(element).map((rule) => ({ origin, rule })))
      .sort((a, b) => a.rule.specificity - b.rule.specificity || a.origin - b.origin || a.rule.order - b.rule.order);
    if (attributes.length === 0 && rules.length === 0 && !style) return defaultsOf(element.name);
    const key = JSON.stringify([
      element.name,
      attributes,
      style,
      rules.map(({ origin, rule }) => [origin, rule.order]),
    ]);
    const known = this.byAttributes.get(key);
    if (known) return known;
    const declarations = [
      ...attributes.flatMap(parseDeclarations),
      ...rules.flatMap(({ rule }) => rule.declarations),
      ...parseDeclarations(style),
    ].sort((a, b) => Number(a.important) - Number(b.important));
    const css = this.apply(element, declarations);
    const usesVariables = declarations.some(({ name, value }) => name.startsWith("--") || value.includes("var("));
    if (!usesVariables && this.byAttributes.size < MOST_REMEMBERED) this.byAttributes.set(key, css);
    return css;
  }

  private apply(element: Element, declarations: Declaration[]): Css {
    const css = new Map(defaultsOf(element.name));
    for (const { name, value } of declarations) {
      if (!name.startsWith("--")) continue;
      const own = this.variables.get(element) ?? new Map<string, string>();
      this.variables.set(element, own.set(name, this.resolve(value, element)));
    }
    for (const { name, value } of declarations) {
      if (name.startsWith("--")) continue;
      for (const [longhand, resolved] of longhands(name, this.resolve(value, element))) css.set(longhand, resolved);
    }
    return css;
  }

  private resolve(value: string, element: Element): string {
    if (!value.includes("var(")) return value;
    const resolved = value.replace(VARIABLE, (_, name: string, fallback = "") => {
      for (let holder: unknown = element; holder instanceof Element; holder = holder.parent) {
        const found = this.variables.get(holder)?.get(name);
        if (found !== undefined) return found;
      }
      return fallback.trim();
    });
    return resolved.length > LONGEST_RESOLVED ? "" : resolved;
  }
}

export function isHidden(css: Css): boolean {
  return css.get("display") === "none" || css.get("visibility") === "hidden" || css.get("mso-hide") === "all";
}

export function isBlock(css: Css): boolean {
  return /^(block|list-item|flex|grid|flow-root|table|table-row|table-cell)$/.test(css.get("display") ?? "");
}
