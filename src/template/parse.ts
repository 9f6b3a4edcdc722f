import type { Package } from "../ooxml/package.js";
import type { XmlElement } from "../ooxml/xml/element.js";
import { isError, type Problem } from "./problem.js";
import { attachedTags } from "./scan/attached-tags.js";
import { readFlows } from "./scan/flows.js";
import { type Source, sourcesOf } from "./scan/sources.js";
import { type Scan, typedTags } from "./scan/typed-tags.js";
import { firstPieceOf } from "./sections/extent.js";
import { expand, layOut, nest } from "./sections/nesting.js";
import { errorAt, type Match, pairSections, reportUnpaired } from "./sections/pairing.js";
import type { Syntax } from "./syntax/types.js";
import type { SectionNode, Tag, Template, TemplatePart } from "./tree.js";

interface Unpaired {
  unclosed: Match[];
  strays: Tag[];
}

/** Always gives a tree, with every fault of structure. Only a file that cannot be read throws. */
export function parseTemplate(docx: Package, syntax: Syntax): Template {
  const sources = sourcesOf(docx);
  const unpaired: Unpaired = { unclosed: [], strays: [] };
  const scans = sources.map((source): Scan => ({ source, syntax, problems: [] }));
  const parts = scans.map((scan) => parsePart(docx, scan, unpaired)).filter((part) => part.tags.length > 0);
  const problems = scans
    .flatMap((scan) => scan.problems)
    .concat(reportUnpaired(unpaired.unclosed, unpaired.strays, syntax));
  return { syntax, parts, problems: inDocumentOrder(problems, sources) };
}

export function inDocumentOrder(problems: readonly Problem[], parts: readonly Pick<Source, "name">[]): Problem[] {
  const rank = new Map(parts.map(({ name }, index) => [name, index]));
  return problems.toSorted(
    ({ location: a }, { location: b }) =>
      (rank.get(a.part) ?? -1) - (rank.get(b.part) ?? -1) ||
      (a.paragraph ?? 0) - (b.paragraph ?? 0) ||
      (a.offset ?? 0) - (b.offset ?? 0),
  );
}

function parsePart(docx: Package, scan: Scan, unpaired: Unpaired): TemplatePart {
  const { source, problems } = scan;
  const root = docx.xml(source.name);
  const { flows, carriers } = readFlows(root, source.kind);
  const tagsByFlow = typedTags(scan, flows);
  const typed = tagsByFlow.flat();
  const hasTypedTag = controlsWithTags(typed);
  const attached = carriers.flatMap((carrier) => attachedTags(docx, scan, carrier, hasTypedTag));
  const tags = [...typed, ...attached].sort((a, b) => a.position - b.position);

  const sectionsByFlow = flows.map((flow, index) => {
    const found = sectionsOf(tagsByFlow[index] ?? [], flow.root, scan, flow.copy ? undefined : unpaired);
    return flow.copy ? found.filter((section) => section.closingTag && section.command.expression) : found;
  });
  const sections = sectionsByFlow.flat();
  const paired = new Set(sections.flatMap(({ tag, closingTag }) => [tag, closingTag]));
  const leaves = tags.filter((tag) => !paired.has(tag)).map((tag) => ({ kind: "leaf" as const, tag }));
  const expanded = sections.flatMap((section) => expand(section, scan.syntax, section.tag.isCopy ? [] : problems));
  const nodes = nest([...expanded, ...leaves], problems.some(isError) ? undefined : problems);
  const vanishing = tagsByFlow.flatMap(
    (inFlow, index) => scan.syntax.vanishing?.(inFlow, sectionsByFlow[index] ?? []) ?? [],
  );
  for (const problem of misplacedRawXml(typed, sections)) problems.push(problem);
  return { ...source, root, flows, tags, nodes, vanishing };
}

/** Without `unpaired` the flow is a copy: nothing is reported, and its sections count only if all of them are sound. */
function sectionsOf(tags: readonly Tag[], root: XmlElement, scan: Scan, unpaired: Unpaired | undefined): SectionNode[] {
  const { matches, strays, problems } = pairSections(tags, scan.syntax);
  const sections = layOut(matches, { tags, end: root.end }, scan.syntax, problems);
  if (!unpaired) return problems.length > 0 ? [] : sections;
  for (const problem of problems) scan.problems.push(problem);
  for (const match of matches) if (!match.closingTag) unpaired.unclosed.push(match);
  for (const tag of strays) unpaired.strays.push(tag);
  return sections;
}

function controlsWithTags(typed: readonly Tag[]): (control: XmlElement) => boolean {
  let controls: Set<XmlElement> | undefined;
  const collect = (): Set<XmlElement> => {
    const found = new Set<XmlElement>();
    for (const tag of typed) {
      for (let at = firstPieceOf(tag).element.ancestor("w:sdt"); at; at = at.ancestor("w:sdt")) found.add(at);
    }
    return found;
  };
  return (control) => (controls ??= collect()).has(control);
}

/** `{@x}` replaces its paragraph, so anything else there would be lost. */
function misplacedRawXml(typed: readonly Tag[], sections: readonly SectionNode[]): Problem[] {
  const raw = typed.filter(
    ({ command, isCopy }) => command.kind === "value" && command.content === "rawXml" && command.block && !isCopy,
  );
  if (raw.length === 0) return [];
  const ignoredLength = new Map<unknown, number>();
  for (const { tag, closingTag, extent } of sections) {
    for (const edge of extent.kind === "elements" && closingTag ? [tag, closingTag] : []) {
      const { paragraph } = firstPieceOf(edge);
      ignoredLength.set(paragraph, (ignoredLength.get(paragraph) ?? 0) + edge.text.length);
    }
  }
  return raw.flatMap((tag) => {
    const { paragraph } = firstPieceOf(tag);
    const isAlone =
      paragraph?.element.name === "w:p" && paragraph.length - (ignoredLength.get(paragraph) ?? 0) <= tag.text.length;
    return isAlone ? [] : errorAt(tag, "misplaced-tag", "replaces its whole paragraph, so it must be alone in one");
  });
}
