/** A tag that carries an id or that is one end of something. */
export interface Mark {
  name: string;
  start: number;
  end: number;
  tag: string;
}

const WORD_MARKS = [
  "bookmark(?:Start|End)",
  "commentRange(?:Start|End)",
  "commentReference",
  "perm(?:Start|End)",
  "move(?:From|To)(?:Range(?:Start|End))?",
  "ins|del|(?:r|p|tr|tc|tbl|sect)PrChange|cell(?:Ins|Del|Merge)",
  "id|fldChar|instrText|txbxContent|footnote|endnote|comment",
].join("|");
const MARK = new RegExp(
  `<(w:(?:${WORD_MARKS})|wp:docPr|/w:txbxContent|/?mc:Fallback)(?:\\s(?:[^>"']|"[^"]*"|'[^']*')*)?/?>`,
  "g",
);

/** In document order, without those of fallback copies, which Word does not read and which repeat ids by design. */
export function marksIn(xml: string): Mark[] {
  const marks: Mark[] = [];
  let fallbacks = 0;
  for (const { 0: tag, 1: name = "", index: start } of xml.matchAll(MARK)) {
    if (name === "mc:Fallback") fallbacks += tag.endsWith("/>") ? 0 : 1;
    else if (name === "/mc:Fallback") fallbacks--;
    else if (fallbacks === 0) marks.push({ name, tag, start, end: start + tag.length });
  }
  return marks;
}

const patterns = new Map<string, RegExp>();

function patternFor(attribute: string): RegExp {
  let pattern = patterns.get(attribute);
  if (!pattern) patterns.set(attribute, (pattern = new RegExp(`(\\s${attribute}\\s*=\\s*)(["'])(.*?)\\2`)));
  return pattern;
}

/** As written, still escaped. */
export function attributeOf(tag: string, attribute: string): string | undefined {
  return patternFor(attribute).exec(tag)?.[3];
}

export function withAttribute(tag: string, attribute: string, value: string): string {
  return tag.replace(patternFor(attribute), (_, name: string, quote: string) => name + quote + value + quote);
}
