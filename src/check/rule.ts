import type { Package } from "../ooxml/package.js";
import type { Ast } from "../template/expression/ast.js";
import type { Severity } from "../template/problem.js";
import { expressionOf, type Template } from "../template/tree.js";
import { kindOf, type ValueKind } from "./data/kinds.js";
import { fieldNameOf, type Reference } from "./references.js";
import type { Stop } from "./walk.js";

/** What is the same for every tag of one check. */
export interface Setting {
  readonly docx: Package;
  readonly template: Template;
  readonly isDefaultSyntax: boolean;
  readonly forScopeStack: boolean;
  /** ScopeStack's formatting switch. */
  readonly formatting: boolean;
}

/** A tag to check. */
export interface Subject extends Stop {
  readonly setting: Setting;
  /** A section tag nearby has no partner, so the scope here may not be the one that the author meant. */
  readonly isScopeInDoubt: boolean;
}

export interface Finding {
  code: string;
  severity: Severity;
  /** Follows the tag's text in the message. */
  reason: string;
  /** A new text for the whole tag that is safe to apply unasked. */
  fix?: string;
  /** New texts for the author to choose from. */
  suggestions?: (string | undefined)[];
}

export type Rule = (subject: Subject) => Finding | Finding[] | undefined;

export function astOf({ tag }: Stop): Ast | undefined {
  return expressionOf(tag)?.ast;
}

/** What a part of the tag's expression gives in each scope. Empty without data. */
export function valuesOf({ context }: Stop, ast: Ast): unknown[] {
  return context?.evaluate(ast).values ?? [];
}

/** By its values if there are any, and otherwise by its name. */
export function kindAt(stop: Stop, reference: Reference): ValueKind {
  return kindOf(fieldNameOf(reference), valuesOf(stop, reference.ast));
}

/** The tag prints its value as text: it has no prefix. */
export function isPlainValue({ tag: { command } }: Stop): boolean {
  return command.kind === "value" && !command.content;
}
