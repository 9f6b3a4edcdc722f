import { wrapperNames } from "../formatting/index.js";
import type { Block, Marker, Structure } from "./blocks.js";
import { conditionOf, type Context } from "./conditions.js";
import { isRichText, methods } from "./names.js";
import { resolve, type Loop } from "./references.js";

/** One pair of section tags. A condition with an else gives two, and each elsif two more. */
export interface Section {
  test: string;
  negated: boolean;
  from: Marker;
  to: Marker;
  block: Block;
  aliases?: Map<string, string>;
}

export interface Translation {
  values: Map<Marker, string>;
  /** Outer sections come before those inside them. */
  sections: Section[];
  /** Each with the tag, or the part of it, by which the place is found again. */
  doubts: { marker: Marker; tag: string; clause: string }[];
  usesFormatting: boolean;
}

function usageOf(markers: Marker[]): Context["usage"] {
  const usage = { lists: new Set<string>(), objects: new Set<string>() };
  for (const { command } of markers) {
    const names = "path" in command ? command.path.split(".") : [];
    if (command.kind === "each") usage.lists.add(names.at(-1) ?? "");
    names.forEach((name, index) => {
      const isMember = !methods.has(name) && !wrapperNames.has(name) && !name.endsWith("?");
      if (index > 0 && isMember) usage.objects.add(names.slice(0, index).join("."));
    });
  }
  return usage;
}

class Translator {
  readonly result: Translation = { values: new Map(), sections: [], doubts: [], usesFormatting: false };
  private readonly context: Context;
  private readonly blocks: Map<Marker, Block>;
  private readonly listsByVariable = new Map<string, string[]>();

  constructor({ markers, blocks }: Structure) {
    this.context = { loops: [], usage: usageOf(markers) };
    this.blocks = new Map(blocks.flatMap((block) => block.map((marker) => [marker, block])));
  }

  add(marker: Marker): void {
    const { command } = marker;
    if (command.kind === "value") this.addValue(marker, command.path, command.isPlainWordField);
    if (command.kind === "each") this.addLoop(marker, command.path, command.variable);
    if (command.kind === "endEach") this.context.loops.pop();
    if (command.kind === "if" || command.kind === "elsif") this.addBranch(marker, command.path, command.predicate);
    if (command.kind === "comment") {
      this.addSection(marker, { test: "false", negated: false });
      this.doubt(marker, "false}", ["the comment is kept in a section that never prints, which you can delete"]);
    }
  }

  private addValue(marker: Marker, path: string, isPlainWordField: boolean): void {
    const { expression, name, doubts } = path.endsWith("?")
      ? this.questionAsValue(path)
      : resolve(path.split("."), this.context.loops);
    const tag = `{${isRichText(name) ? "~~" : ""}${expression === "this" ? "." : expression}}`;
    this.result.values.set(marker, tag);
    this.result.usesFormatting ||= wrapperNames.has(name) && name !== "value";
    this.doubt(marker, tag, doubts);
    if (isPlainWordField) this.doubt(marker, tag, ['it had no "=", so ScopeStack may not have filled it before']);
    if (marker.hasSwitches)
      this.doubt(marker, tag, ["its Word switches for case, format or added text were not carried over"]);
  }

  private questionAsValue(path: string): ReturnType<typeof resolve> {
    const { test, negated, doubts } = conditionOf(path, undefined, this.context);
    return { expression: `${negated ? "!" : "!!"}(${test})`, name: "", doubts };
  }

  private addLoop(marker: Marker, path: string, variable: string): void {
    const list = resolve(path.replace("?", "").split("."), this.context.loops);
    const aliasPrefix = this.aliasPrefixOf(variable, list.expression);
    const loop: Loop = { variable, list, isRichText: isRichText(list.name), aliases: new Map(), aliasPrefix };
    this.context.loops.push(loop);
    this.addSection(marker, { test: list.expression, negated: false, aliases: loop.aliases });
    this.doubt(marker, `${list.expression}}`, list.doubts);
  }

  /** docxtemplater stores an assignment in the item, where later loops still see it. So no two lists share an alias. */
  private aliasPrefixOf(variable: string, expression: string): string {
    const list = [...this.context.loops.map((outer) => outer.list.expression), expression].join(" ");
    const lists = [...new Set([...(this.listsByVariable.get(variable) ?? []), list])];
    this.listsByVariable.set(variable, lists);
    return lists[0] === list ? variable : `${variable}${lists.indexOf(list) + 1}`;
  }

  private addBranch(marker: Marker, path: string, predicate: string | undefined): void {
    const { test, negated, doubts } = conditionOf(path, predicate, this.context);
    const { block, to } = this.addSection(marker, { test, negated });
    const end = block.at(-1);
    if (end && end !== to) this.result.sections.push({ test, negated: !negated, from: to, to: end, block });
    this.doubt(marker, `${test}}`, doubts);
  }

  /** A section from a marker to the next of its block. */
  private addSection(from: Marker, fields: Pick<Section, "test" | "negated" | "aliases">): Section {
    const block = this.blocks.get(from) ?? [];
    const section = { ...fields, from, to: block[block.indexOf(from) + 1] ?? from, block };
    this.result.sections.push(section);
    return section;
  }

  private doubt(marker: Marker, tag: string, clauses: string[]): void {
    this.result.doubts.push(...clauses.map((clause) => ({ marker, tag, clause })));
  }
}

export function translate(structure: Structure): Translation {
  const translator = new Translator(structure);
  for (const marker of structure.markers) translator.add(marker);
  const { result } = translator;
  const at = ({ field }: Marker): number => field.start.start;
  result.sections.sort((a, b) => at(a.from) - at(b.from) || at(b.to) - at(a.to));
  return result;
}
