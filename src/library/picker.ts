// What the tag picker needs, as plain data. It is the checker's own view of the data, so the two cannot disagree.
import { type Field, fieldsOf } from "../check/data/fields.js";
import type { ValueKind } from "../check/data/kinds.js";
import { Shape } from "../check/data/shape.js";
import { type Level, levelsFrom } from "../check/levels.js";
import { type Landing, type Position, sectionsAt, tagAround } from "../check/position.js";
import type { Stop } from "../check/walk.js";
import type { Location } from "../template/problem.js";
import { openTemplate, scopeOf, withFileProblems } from "./open.js";
import type { TemplateOptions } from "./options.js";

export interface OpenSection {
  /** The opening tag, as typed. */
  text: string;
  location: Location;
}

/** The names that one section, or the data itself, puts in scope. */
export interface ScopeLevel {
  /** Absent for the data itself. */
  section?: OpenSection;
  /** The names that lead to it from the top of the data, through any lists. Absent for the likes of `groupBy`. */
  path?: readonly string[];
  isLoop: boolean;
  /** What `{.}` is. "empty" when the data has no item to go by. */
  kind: ValueKind;
  fields: Field[];
}

export interface ScopeAtPosition {
  /** Conditions too. The outermost comes first. */
  sections: OpenSection[];
  /** In the order in which a name is looked up: the innermost first, and the data itself last. */
  levels: ScopeLevel[];
  /** The tag that the position is in the middle of. */
  tag?: string;
}

/** What a tag typed at `position` could name. */
export function scopeAt(
  template: Uint8Array,
  position: Position,
  options: TemplateOptions & { data: object; landing?: Landing },
): Promise<ScopeAtPosition> {
  return withFileProblems(async () => {
    const { template: tree } = await openTemplate(template, options);
    const open = sectionsAt(tree, scopeOf(options.data, options), position, options.landing ?? "text");
    const innermost = open.at(-1)?.inside?.level ?? { shape: new Shape([options.data], []) };
    const openerOf = (level: Level): Stop | undefined =>
      open.find(({ inside }) => inside?.level === level && level.parent);
    return {
      tag: tagAround(tree, position)?.text,
      sections: open.map(sectionOf),
      levels: levelsFrom(innermost).map((level) => describeLevel(level, openerOf(level))),
    };
  });
}

function sectionOf({ tag: { text, location } }: Stop): OpenSection {
  return { text, location };
}

function describeLevel({ shape, isLoop = false }: Level, opener: Stop | undefined): ScopeLevel {
  const kind = shape.values.length > 0 ? shape.kind : "empty";
  return { section: opener && sectionOf(opener), path: shape.path, isLoop, kind, fields: fieldsOf(shape) };
}
