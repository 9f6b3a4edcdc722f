import { currentPathOf } from "../../check/scopestack/names.js";
import { wrapperNames } from "../formatting/index.js";
import { isRichText, itemMembers, likelyRootNames, lostMethods, methods, renamedMembers, topNames } from "./names.js";

/** A V1 path in V2 terms. */
export interface Reference {
  expression: string;
  /** The last V2 name in it. For a loop's variable, the name of the list. */
  name: string;
  /** Why the result is not certain, as clauses. */
  doubts: string[];
}

export interface Loop {
  variable: string;
  list: Reference;
  /** A loop over what V2 holds as one piece of rich text runs once, and its variable stands for the whole. */
  isRichText: boolean;
  /** The names under which inner loops read this loop's item, each with what it stands for. */
  aliases: Map<string, string>;
  aliasPrefix: string;
}

const unknownName = (name: string): string =>
  `"${name}" is not a name that tags are known to have, so check it against a project's data`;

function withMembers(base: Reference, members: string[]): Reference {
  return members.reduce(({ expression, name, doubts }, member) => {
    const method = methods.get(member);
    const unlisted =
      method && isRichText(name)
        ? [`"${name}" is one piece of rich text now, so "${member}" would go by its characters`]
        : [];
    if (method !== undefined)
      return { expression: expression + method, name: method ? member : name, doubts: [...doubts, ...unlisted] };
    const lost = lostMethods.has(member) ? [`tags have no "${member}", so remove it or use a filter`] : [];
    return { expression: `${expression}.${member}`, name: member, doubts: [...doubts, ...lost] };
  }, base);
}

function fromRoot(names: string[]): Reference {
  const [first = "", ...rest] = names;
  const known = currentPathOf(names) ?? (topNames.has(first) ? names : undefined);
  const [name = "", ...members] = known ?? [likelyRootNames.get(first) ?? first, ...rest];
  return withMembers({ expression: name, name, doubts: known ? [] : [unknownName(names.join("."))] }, members);
}

/** Tags have no loop variables, and an inner item hides an outer one's names. So the outer loop lends its own. */
function lend(loop: Loop, member: string): string {
  const alias = `${loop.aliasPrefix}_${member === "this" ? "item" : member}`;
  loop.aliases.set(alias, member);
  return alias;
}

/** Every item has these, so they never fall through. */
const NEVER_EMPTY = ["name", "slug"];

function fromItem(loop: Loop, isInnermost: boolean, names: string[], outer: Loop[]): Reference {
  const [first, ...rest] = names;
  if (loop.isRichText) return withMembers(loop.list, names);
  const list = loop.list.name;
  if (first === undefined || first === "to_s") {
    return withMembers({ expression: isInnermost ? "this" : lend(loop, "this"), name: "", doubts: [] }, rest);
  }
  const name = renamedMembers.get(`${list}.${first}`) ?? first;
  const isKnown = itemMembers.get(list)?.includes(name) || wrapperNames.has(name);
  const doubts = isKnown ? [] : [unknownName(name)];
  const lender = outer.findLast((other) => itemMembers.get(other.list.name)?.includes(name));
  if (lender && !NEVER_EMPTY.includes(name)) {
    doubts.push(`where "${name}" is empty, a tag shows the one from "${lender.list.name}" around it`);
  }
  return withMembers({ expression: isInnermost ? name : lend(loop, name), name, doubts }, rest);
}

/** The loop whose variable a path starts with. `loops` holds the outermost first. */
export function loopOf(names: string[], loops: Loop[]): Loop | undefined {
  return loops.findLast(({ variable }) => variable === names[0]);
}

export function resolve(names: string[], loops: Loop[]): Reference {
  const loop = loopOf(names, loops);
  if (!loop) return fromRoot(names);
  const isInnermost = loop === loops.findLast((each) => !each.isRichText);
  return fromItem(loop, isInnermost, names.slice(1), loops.slice(0, loops.indexOf(loop)));
}
