import { namespaces } from "../../ooxml/namespaces.js";
import type { Site } from "../content/types.js";
import { emptyElement } from "../definitions/properties.js";
import { effectExtent, type Size, toAngle, toEmus, turned } from "./geometry.js";
import type { ImageRequest } from "./request.js";
import type { StoredImage } from "./store.js";

const SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}";
const SVG_NAMESPACE = "http://schemas.microsoft.com/office/drawing/2016/SVG/main";

/** A `w:drawing` that stands in the line of text. `size` is that of the upright image, before any rotation. */
export function inlineDrawing(site: Site, image: StoredImage, request: ImageRequest, size: Size): string {
  const frame = turned(size, image.turn);
  const degrees = image.turn + (request.rotation ?? 0);
  const extent = `cx="${toEmus(frame.width)}" cy="${toEmus(frame.height)}"`;
  const identity = { id: 1, name: "Picture", descr: request.altText || undefined };
  const transform = (toAngle(degrees) ? ` rot="${toAngle(degrees)}"` : "") + (image.mirrored ? ' flipH="1"' : "");
  return (
    `<w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent ${extent}/>` +
    `${effectExtent(frame, degrees)}${emptyElement("wp:docPr", identity)}` +
    '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>' +
    `<a:graphic><a:graphicData uri="${namespaces.pic}"><pic:pic>` +
    `<pic:nvPicPr>${emptyElement("pic:cNvPr", { ...identity, id: 0 })}<pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill>${blip(site, image, transparency(request))}${STRETCH}</pic:blipFill>` +
    `<pic:spPr><a:xfrm${transform}><a:off x="0" y="0"/><a:ext ${extent}/></a:xfrm>` +
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>' +
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing>"
  );
}

export const STRETCH = "<a:stretch><a:fillRect/></a:stretch>";

/** The element that names the image's parts, with `effects` such as transparency. */
export function blip({ job, part }: Site, image: StoredImage, effects: string): string {
  const embed = (target: string): string => `r:embed="${job.docx.relationships(part).toPart("image", target)}"`;
  const start = `<a:blip ${embed(image.part)}>${effects}`;
  if (!image.svgPart) return `${start}</a:blip>`;
  const svg = `<asvg:svgBlip xmlns:asvg="${SVG_NAMESPACE}" ${embed(image.svgPart)}/>`;
  return `${start}<a:extLst><a:ext uri="${SVG_EXTENSION}">${svg}</a:ext></a:extLst></a:blip>`;
}

export function transparency({ transparencyPercent: percent }: ImageRequest): string {
  return percent ? `<a:alphaModFix amt="${Math.round((100 - percent) * 1000)}"/>` : "";
}
