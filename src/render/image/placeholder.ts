import { clamp, EMUS_PER_TWIP } from "../../ooxml/units.js";
import { XmlEditor } from "../../ooxml/xml/editor.js";
import type { XmlElement } from "../../ooxml/xml/element.js";
import { ContentError, type Site } from "../content/types.js";
import { blip, STRETCH, transparency } from "./drawing.js";
import * as geometry from "./geometry.js";
import type { Fit, ImageRequest } from "./request.js";
import type { StoredImage } from "./store.js";

/** DrawingML's 100 percent. */
const WHOLE = 100_000;

/** The template's picture with another image in it. Its frame, position, wrapping and effects stay. */
export function filledPlaceholder(site: Site, drawing: XmlElement, image: StoredImage, request: ImageRequest): string {
  const fill = drawing.find("pic:blipFill");
  const extent = drawing.find("wp:extent");
  if (!fill || !extent) {
    throw new ContentError("misplaced-tag", `${site.tag} is in the alt text of a shape; put it in that of a picture.`);
  }
  const editor = new XmlEditor(drawing);
  const [width = 1, height = 1] = ["cx", "cy"].map((side) => Number(extent.attribute(side)) / EMUS_PER_TWIP || 1);
  const isResized = request.width !== undefined || request.height !== undefined;
  const size = isResized ? geometry.completed(request, geometry.uprightSize(image)) : { width, height };
  const frame = geometry.turned(geometry.shrunkToFit(size, geometry.UNBOUNDED), image.turn);
  if (isResized || image.turn || image.mirrored || request.rotation !== undefined) {
    reframe(editor, frame, image, request.rotation);
  }
  const replaced = request.transparencyPercent === undefined ? ["a:extLst"] : ["a:extLst", "a:alphaModFix"];
  const effects = fill.child("a:blip")?.children.filter(({ name }) => !replaced.includes(name)) ?? [];
  const picture = blip(site, image, transparency(request) + effects.map(({ outer }) => outer).join(""));
  editor.setContent(fill, picture + crop(image, frame, request.fit ?? (isResized ? "fill" : "contain")) + STRETCH);
  const described = request.altText === undefined ? [] : drawing.findAll("wp:docPr", "pic:cNvPr");
  for (const identity of described) editor.setAttribute(identity, "descr", request.altText);
  return editor.toString();
}

function reframe(editor: XmlEditor, frame: geometry.Size, image: StoredImage, rotation: number | undefined): void {
  const transform = editor.root.find("pic:spPr")?.child("a:xfrm");
  const degrees = image.turn + (rotation ?? (Number(transform?.attribute("rot")) / geometry.UNITS_PER_DEGREE || 0));
  for (const extent of [editor.root.find("wp:extent"), transform?.child("a:ext")]) {
    if (!extent) continue;
    editor.setAttribute(extent, "cx", String(geometry.toEmus(frame.width)));
    editor.setAttribute(extent, "cy", String(geometry.toEmus(frame.height)));
  }
  if (!transform) return;
  editor.setAttribute(transform, "rot", geometry.toAngle(degrees) ? String(geometry.toAngle(degrees)) : undefined);
  const wasMirrored = /^(1|true)$/.test(transform.attribute("flipH") ?? "");
  if (image.mirrored) editor.setAttribute(transform, "flipH", wasMirrored ? undefined : "1");
  const reach = editor.root.find("wp:effectExtent");
  if (reach && degrees % 90 !== 0) editor.replace(reach, geometry.effectExtent(frame, degrees));
}

/** As Word's own Fit and Fill do it: a negative crop leaves a margin, so the frame keeps its size. */
function crop(image: geometry.Size, frame: geometry.Size, fit: Fit): string {
  if (fit === "fill") return "";
  const [across, down] = [frame.width / image.width, frame.height / image.height];
  const scale = fit === "contain" ? Math.min(across, down) : Math.max(across, down);
  const [x, y] = [across, down].map((shown) => clamp((WHOLE * (1 - shown / scale)) / 2, -1_000 * WHOLE, WHOLE / 2 - 1));
  return x || y ? `<a:srcRect l="${x}" t="${y}" r="${x}" b="${y}"/>` : "";
}
