export interface Declaration {
  name: string;
  value: string;
  important: boolean;
}

export interface CssRule {
  selectors: string;
  declarations: Declaration[];
}

/** No property that we read has a longer value, and this bounds the cost of reading one. */
const LONGEST_VALUE = 500;

/** Calls `visit` for each of `marks` that stands outside strings, escapes and round or square brackets. */
function scan(text: string, marks: string, visit: (mark: string, at: number) => void): void {
  let [quote, depth] = ["", 0];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "\\") at++;
    else if (quote) quote = character === quote || character === "\n" ? "" : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === "(" || character === "[") depth++;
    else if (character === ")" || character === "]") depth = Math.max(0, depth - 1);
    else if (depth === 0 && marks.includes(character)) visit(character, at);
  }
}

/** The trimmed, non-empty stretches between `separators`. */
export function splitValue(text: string, separators = " \t\n\r\f"): string[] {
  const pieces: string[] = [];
  let from = 0;
  scan(text, separators, (_, at) => {
    pieces.push(text.slice(from, at).trim());
    from = at + 1;
  });
  return [...pieces, text.slice(from).trim()].filter(Boolean);
}

function withoutComments(css: string): string {
  return css.replace(/"[^"\n]{0,500}"|'[^'\n]{0,500}'|\/\*[^]*?(?:\*\/|$)|<!--|-->/g, (found) =>
    /^["']/.test(found) ? found : " ",
  );
}

/** As in a browser, what cannot be read is passed over. */
export function parseDeclarations(css: string): Declaration[] {
  return splitValue(withoutComments(css), ";").flatMap((text) => {
    const colon = text.indexOf(":");
    const name = text.slice(0, colon).trim();
    if (colon < 0 || text.length > LONGEST_VALUE || !/^[\w-]+$/.test(name)) return [];
    const value = text.slice(colon + 1).replace(/!\s*important$/i, "");
    const important = colon + 1 + value.length < text.length;
    return value.trim()
      ? { name: name.startsWith("--") ? name : name.toLowerCase(), value: value.trim(), important }
      : [];
  });
}

/** The rules of a style sheet. Of at-rules, only `@media` for print or for all media counts. */
export function parseStyleSheet(source: string): CssRule[] {
  const css = withoutComments(source);
  const rules: CssRule[] = [];
  let [from, depth, selectors] = [0, 0, ""];
  const finish = (at: number): void => {
    if (!selectors.startsWith("@")) rules.push({ selectors, declarations: parseDeclarations(css.slice(from, at)) });
  };
  scan(css, "{};", (mark, at) => {
    if (depth > 0) {
      depth += mark === "{" ? 1 : mark === "}" ? -1 : 0;
      if (depth > 0) return;
      finish(at);
    } else if (mark === "{") {
      selectors = css.slice(from, at).trim();
      depth = /^@media\s+(only\s+)?(print|all)$/i.test(selectors) ? 0 : 1;
    }
    from = at + 1;
  });
  if (depth > 0) finish(css.length);
  return rules;
}

/** The text of a CSS string, or undefined if the value is not one. */
export function unquoted(value: string): string | undefined {
  const inner = /^(["'])([^]*)\1$/.exec(value)?.[2];
  return inner?.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, literal?: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10fffd)) : (literal ?? ""),
  );
}
