const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};
const NAMED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const NEEDS_WORK = /[^\x20\x21\x23-\x25\x27-\x3b\x3d\x3f-\ud7ff]/;

/** Drops the characters that XML cannot hold: most controls, and halves of surrogate pairs. */
export function dropForbidden(text: string): string {
  return text.replace(FORBIDDEN, "");
}

export function escapeText(text: string): string {
  return NEEDS_WORK.test(text) ? dropForbidden(text).replace(/[&<>]/g, entityFor) : text;
}

/** For a value in double quotes. */
export function escapeAttribute(text: string): string {
  return NEEDS_WORK.test(text) ? dropForbidden(text).replace(/[&<>"\t\n\r]/g, entityFor) : text;
}

function entityFor(character: string): string {
  return ENTITIES[character] ?? character;
}

/** Resolves character references and XML's five entities. No other entity is ever expanded. */
export function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#x[\da-fA-F]+|#\d+|[a-z]+);/g, (reference, name: string) => {
    if (!name.startsWith("#")) return NAMED.get(name) ?? reference;
    const code = name[1] === "x" ? parseInt(name.slice(2), 16) : Number(name.slice(1));
    return code <= 0x10ffff ? String.fromCodePoint(code) : "";
  });
}
