/** How HTML becomes Word content. docs/rich-text.md has examples. */
export interface HtmlOptions {
  /** CSS for every HTML value. The value's own styles come after it. */
  styleSheet?: string;
  /** Word styles, by name or id, for the elements that a CSS selector matches. A list may have one for each level. */
  styles?: Record<string, string | readonly string[]>;
  /** The bullet of each level of a list. They repeat if the list goes deeper. */
  bullets?: readonly string[];
  /** How many pixels fill the page between its margins. Without it a pixel is 1/96 inch. */
  pageWidth?: number;
}

const isText = (value: unknown): boolean => typeof value === "string";
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && value.every(isText);

export function checkHtmlOptions({ styleSheet, styles, bullets, pageWidth }: HtmlOptions): void {
  const require = (name: string, value: unknown, isRight: boolean, needed: string): void => {
    if (value !== undefined && !isRight) throw new TypeError(`The option html.${name} must be ${needed}.`);
  };
  const areNames = typeof styles === "object" && Object.values(styles ?? {}).every((x) => isText(x) || isTexts(x));
  require("styleSheet", styleSheet, isText(styleSheet), "text");
  require("styles", styles, areNames, "an object that gives a style's name for each selector");
  require("bullets", bullets, isTexts(bullets), "a list of characters");
  require("pageWidth", pageWidth, Number.isFinite(pageWidth) && Number(pageWidth) >= 1, "a number of pixels");
}
