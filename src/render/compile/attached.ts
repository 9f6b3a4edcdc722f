import { safeAddress } from "../../ooxml/links.js";
import { OPEN_TEXT } from "../../ooxml/paragraphs.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { dropForbidden, escapeAttribute, escapeText } from "../../ooxml/xml/escape.js";
import { shorten } from "../../template/problem.js";
import { linkFieldOf } from "../../template/scan/attached-tags.js";
import type { Pattern, Place, Tag } from "../../template/tree.js";
import { builtInKinds } from "../content/kinds.js";
import { controlContentOf } from "./control-content.js";
import type { Change, Output, Step } from "./steps.js";
import { wordValue } from "./value-writers.js";

/** The changes for tags that are not typed in the text. */
export function attachedChanges(tags: readonly Tag[]): Change[] {
  const places = new Map<Place, Tag>(tags.map((tag) => [tag.place, tag]));
  return [...places].flatMap(([place, tag]) => {
    if (place.kind === "text") return [];
    if (place.kind === "control") return controlChanges(place.element, tag);
    if (place.kind === "address") return addressChanges(place.elements, place.pattern);
    return drawingChanges(place.kind, place.element, place.pattern);
  });
}

/** The value becomes the control's whole content, formatted as its first text was. */
function controlChanges(control: XmlElement, tag: Tag): Change[] {
  const { start, end, before, after, format, placeholderMark } = controlContentOf(control);
  const head = `<w:r>${format}`;
  const replacement = { start, end, items: [before + head + OPEN_TEXT, wordValue(tag, head), `</w:t></w:r>${after}`] };
  // Word would show the bound value, or grey placeholder text, instead of ours.
  const stale = [placeholderMark, control.child("w:sdtPr")?.child("w:dataBinding")].flatMap((element) => element ?? []);
  return [replacement, ...stale.map(({ start, end }) => ({ start, end, items: [] }))];
}

function tagsOf({ pieces }: Pattern): Tag[] {
  return pieces.filter((piece) => typeof piece !== "string");
}

function fill({ pieces }: Pattern, values: readonly unknown[], textOf: (value: unknown, tag: Tag) => string): string {
  let next = 0;
  return pieces.map((piece) => (typeof piece === "string" ? piece : textOf(values[next++], piece))).join("");
}

/** Replaces a whole `name="value"`. */
function attributeChange(element: XmlElement, name: string, step: Step): Change[] {
  const attribute = element.attributes.find((candidate) => candidate.name === name);
  return attribute ? [{ start: attribute.start, end: attribute.end, items: [step] }] : [];
}

function drawingChanges(place: "picture" | "chart", drawing: XmlElement, pattern: Pattern): Change[] {
  const tags = tagsOf(pattern);
  const site = (values: unknown[], output: Output): string => {
    const isChart = place === "chart";
    const kinds = tags.map((tag, at) => output.kindOf(values[at], tag));
    // In a title, other built-in content prints as text. A caller's own type may give a chart.
    const found = kinds.findIndex((kind) => kind && (!isChart || kind === "chart" || !(kind in builtInKinds)));
    const tag = tags[isChart ? Math.max(found, 0) : found];
    if (!tag) return "";
    const drawingTags = tags.map((one, at) => ({
      tag: one.text,
      value: values[at],
      text: isChart && at !== found ? output.textOf(values[at], one) : "",
    }));
    return output.siteFor({ tag, kind: kinds[found] ?? "chart", value: values[found], drawingTags });
  };
  const marker: Change = { start: drawing.start, end: drawing.start, items: [{ kind: "pattern", tags, write: site }] };
  if (place === "chart") return [marker];

  const altText = (values: unknown[], output: Output): string => {
    const text = fill(pattern, values, (value, tag) => (output.kindOf(value, tag) ? "" : output.textOf(value, tag)));
    return `descr="${escapeAttribute(text.trim())}"`;
  };
  const [frame, ...inner] = drawing.findAll("wp:docPr", "pic:cNvPr");
  const copies = inner.filter(
    (element) => element.attribute("descr") === frame?.attribute("descr") && element.ancestor("w:drawing") === drawing,
  );
  const described = frame ? [frame, ...copies] : [];
  return [
    marker,
    ...described.flatMap((element) => attributeChange(element, "descr", { kind: "pattern", tags, write: altText })),
  ];
}

function addressChanges(elements: readonly XmlElement[], pattern: Pattern): Change[] {
  const [first, ...others] = elements;
  const step = (write: (address: string | undefined, output: Output) => string): Step => ({
    kind: "pattern",
    tags: tagsOf(pattern),
    write: (values, output) => write(addressOf(pattern, values, output), output),
  });
  if (!first) return [];
  if (first.name === "w:hyperlink") {
    return attributeChange(
      first,
      "r:id",
      step((address, output) => {
        if (!address?.startsWith("#")) return address ? `r:id="${output.linkTo(address)}"` : "";
        return first.attribute("w:anchor") === undefined ? `w:anchor="${escapeAttribute(address.slice(1))}"` : "";
      }),
    );
  }
  const { before = "", after = "" } = linkFieldOf(elements) ?? {};
  const code = (address = ""): string => before + address.replaceAll('"', "%22") + after;
  if (first.name === "w:fldSimple") {
    return attributeChange(
      first,
      "w:instr",
      step((address) => `w:instr="${escapeAttribute(code(address))}"`),
    );
  }
  const whole = step((address) => `<w:instrText xml:space="preserve">${escapeText(code(address))}</w:instrText>`);
  return [
    { start: first.start, end: first.end, items: [whole] },
    ...others.map(({ start, end }) => ({ start, end, items: [] })),
  ];
}

/** Undefined when there is no address, or none that a link may have. */
function addressOf(pattern: Pattern, values: readonly unknown[], output: Output): string | undefined {
  const pieces = pattern.pieces.filter((piece) => piece !== "");
  const isWhole = pieces.length === 1;
  const encode = (text: string): string => (isWhole ? text : encodeURIComponent(text));
  const address = fill(pattern, values, (value, tag) => encode(dropForbidden(output.textOf(value, tag))));
  const [start] = pieces;
  // An author who typed the scheme has chosen it. Only data is held to the safe ones.
  if (typeof start === "string" && start.includes(":")) return safeAddress(address) ?? address;
  const safe = safeAddress(address);
  const [tag] = tagsOf(pattern);
  if (!safe && address && tag) {
    const message = `${shorten(tag.text)} gives "${shorten(address)}", which is not a web, e-mail or telephone address, so the link leads nowhere.`;
    output.warn(tag, "unsafe-link", message);
  }
  return safe;
}
