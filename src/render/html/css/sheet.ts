import { compile, type Options } from "css-select";
import { parse, type Selector } from "css-what";
import { type AnyNode, type Element, isTag } from "domhandler";
import * as domutils from "domutils";
import nthCheck from "nth-check";
import { limits } from "../../../ooxml/limits.js";
import { pastLimit } from "../limit.js";
import { type CssRule, type Declaration, splitValue } from "./parse.js";

export interface MatchedRule {
  specificity: number;
  order: number;
  declarations: Declaration[];
}

interface CompiledRule extends MatchedRule {
  matches(element: Element): boolean;
}

const LONGEST_SELECTOR = 500;

/** Rules, filed by the name, class or id that an element must have, so that each meets only a few. */
export class Sheet {
  /** The selectors that could not be read. */
  readonly unread: string[] = [];
  private readonly byKey = new Map<string, CompiledRule[]>();
  private steps = 0;

  constructor(rules: readonly CssRule[]) {
    const options = this.matchingOptions();
    for (const [order, { selectors, declarations }] of rules.entries()) {
      for (const text of splitValue(selectors, ",")) {
        try {
          if (text.length > LONGEST_SELECTOR) throw new RangeError("too long");
          const [selector = []] = parse(text);
          const key = keyOf(selector);
          const rule = {
            order,
            declarations,
            specificity: specificityOf(selector),
            matches: compile([selector], options),
          };
          if (!this.byKey.get(key)?.push(rule)) this.byKey.set(key, [rule]);
        } catch {
          this.unread.push(text);
        }
      }
    }
  }

  /** Starts the count of work afresh, for another HTML value. */
  reset(): void {
    this.steps = 0;
  }

  /** In no particular order. */
  matching(element: Element): MatchedRule[] {
    if (this.byKey.size === 0) return [];
    const classes = new Set(element.attribs.class?.split(/\s+/));
    const keys = ["*", element.name, `#${element.attribs.id}`, ...Array.from(classes, (name) => `.${name}`)];
    const candidates = keys.flatMap((key) => this.byKey.get(key) ?? []);
    // Applying a declaration costs more than one step through the tree.
    return candidates.filter((rule) => rule.matches(element) && this.spend(5 * rule.declarations.length));
  }

  private spend(steps: number): true {
    if ((this.steps += steps) > limits.cssSteps) throw pastLimit("has style rules that take too long to apply");
    return true;
  }

  /** Some selectors backtrack without bound, so each step through the tree is counted. */
  private matchingOptions(): Options<AnyNode, Element> {
    const nth =
      (key: keyof Position) =>
      (element: Element, formula?: string | null): boolean =>
        formulaFor(formula ?? "")(positionOf(element)[key]);
    return {
      cacheResults: false,
      relativeSelector: false,
      adapter: {
        ...domutils,
        isTag: (node): node is Element => this.spend(1) && isTag(node),
        getAttributeValue: (element, name) => {
          this.spend(1 + ((element.attribs[name]?.length ?? 0) >> 4));
          return element.attribs[name];
        },
        getText: (node) => {
          const text = domutils.getText(node);
          this.spend(text.length);
          return text;
        },
      },
      // css-select counts an element's siblings anew each time, which is quadratic in a striped table.
      pseudos: {
        "nth-child": nth("child"),
        "nth-last-child": nth("lastChild"),
        "nth-of-type": nth("ofType"),
        "nth-last-of-type": nth("lastOfType"),
      },
    };
  }
}

function keyOf(selector: Selector[]): string {
  const isCombinator = ({ type }: Selector): boolean => !/^(tag|attribute|universal|pseudo)/.test(type);
  const subject = selector.slice(selector.findLastIndex(isCombinator) + 1);
  for (const part of subject) {
    if (part.type !== "attribute" || part.ignoreCase !== "quirks") continue;
    return (part.name === "id" ? "#" : ".") + part.value;
  }
  return subject[0]?.type === "tag" ? subject[0].name.toLowerCase() : "*";
}

function specificityOf(selector: Selector[]): number {
  const weightOf = (part: Selector): number => {
    if (part.type === "attribute") return part.name === "id" && part.ignoreCase === "quirks" ? 1e6 : 1e3;
    if (part.type !== "pseudo") return part.type === "tag" ? 1 : 0;
    if (!Array.isArray(part.data)) return 1e3;
    return part.name === "where" ? 0 : Math.max(0, ...part.data.map(specificityOf));
  };
  return selector.reduce((sum, part) => sum + weightOf(part), 0);
}

function formulaFor(formula: string): (position: number) => boolean {
  try {
    return nthCheck(formula);
  } catch {
    return () => false;
  }
}

/** Among an element's siblings, counted from 0. */
type Position = Record<"child" | "lastChild" | "ofType" | "lastOfType", number>;

const positions = new WeakMap<Element, Position>();

function positionOf(element: Element): Position {
  if (!positions.has(element)) {
    const siblings = element.parent?.children.filter(isTag) ?? [];
    const [totals, seen] = [new Map<string, number>(), new Map<string, number>()];
    for (const { name } of siblings) totals.set(name, (totals.get(name) ?? 0) + 1);
    for (const [child, sibling] of siblings.entries()) {
      const ofType = seen.get(sibling.name) ?? 0;
      seen.set(sibling.name, ofType + 1);
      const lastOfType = (totals.get(sibling.name) ?? 0) - 1 - ofType;
      positions.set(sibling, { child, lastChild: siblings.length - 1 - child, ofType, lastOfType });
    }
  }
  return positions.get(element) ?? { child: 0, lastChild: 0, ofType: 0, lastOfType: 0 };
}
