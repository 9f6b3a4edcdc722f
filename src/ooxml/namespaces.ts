const OPEN_XML = "http://schemas.openxmlformats.org";
const MICROSOFT = "http://schemas.microsoft.com/office";

/** The usual prefix of each namespace. All code reads and writes names with these prefixes. */
export const namespaces = {
  w: `${OPEN_XML}/wordprocessingml/2006/main`,
  r: `${OPEN_XML}/officeDocument/2006/relationships`,
  m: `${OPEN_XML}/officeDocument/2006/math`,
  mc: `${OPEN_XML}/markup-compatibility/2006`,
  wp: `${OPEN_XML}/drawingml/2006/wordprocessingDrawing`,
  a: `${OPEN_XML}/drawingml/2006/main`,
  pic: `${OPEN_XML}/drawingml/2006/picture`,
  c: `${OPEN_XML}/drawingml/2006/chart`,
  dgm: `${OPEN_XML}/drawingml/2006/diagram`,
  w14: `${MICROSOFT}/word/2010/wordml`,
  w15: `${MICROSOFT}/word/2012/wordml`,
  wp14: `${MICROSOFT}/word/2010/wordprocessingDrawing`,
  wps: `${MICROSOFT}/word/2010/wordprocessingShape`,
  v: "urn:schemas-microsoft-com:vml",
  o: "urn:schemas-microsoft-com:office:office",
  w10: "urn:schemas-microsoft-com:office:word",
} as const;

export type Prefix = keyof typeof namespaces;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

/** Extensions, which a reader that does not know them must be told it may ignore. */
const IGNORABLE: readonly Prefix[] = ["w14", "w15", "wp14"];
export const ROOT_START_TAG = /<[^?!](?:[^>"']|"[^"]*"|'[^']*')*?(?=\/?>)/;

/** Declares on the root element each usual prefix that `added`, markup new to the part, uses. */
export function declarePrefixes(xml: string, added = xml): string {
  return xml.replace(ROOT_START_TAG, (root) => {
    const isMissing = (prefix: Prefix): boolean => !root.includes(`xmlns:${prefix}=`);
    const isUsed = (prefix: Prefix): boolean => new RegExp(`<${prefix}:|\\s${prefix}:\\w+=`).test(added);
    const missing = (Object.keys(namespaces) as Prefix[]).filter((prefix) => isMissing(prefix) && isUsed(prefix));
    const ignorable = missing.filter((prefix) => IGNORABLE.includes(prefix)).join(" ");
    if (ignorable && isMissing("mc") && !missing.includes("mc")) missing.push("mc");
    const declared = root + missing.map((prefix) => ` xmlns:${prefix}="${namespaces[prefix]}"`).join("");
    if (!ignorable) return declared;
    if (!declared.includes("mc:Ignorable=")) return `${declared} mc:Ignorable="${ignorable}"`;
    return declared.replace(/mc:Ignorable=["']/, `$&${ignorable} `);
  });
}
