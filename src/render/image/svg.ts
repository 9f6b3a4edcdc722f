import { initWasm, Resvg, type ResvgRenderOptions } from "@resvg/resvg-wasm";
import { messageOf } from "../../ooxml/errors.js";
import { parseQuantity } from "../../ooxml/units.js";
import { ImageFailure } from "./failure.js";
import { readSvgFiles } from "./svg-files.js";

/** The fallback is drawn at twice the natural size so that it prints well, within these bounds for its longer side. */
const [FEWEST_PIXELS, MOST_PIXELS] = [512, 2_000];
const FONT = "Arimo";

export interface Svg {
  bytes: Uint8Array;
  /** In pixels. */
  width: number;
  height: number;
  toPng(): Uint8Array;
}

let fonts: Promise<Uint8Array[]> | undefined;

export async function readSvg(source: string): Promise<Svg> {
  fonts ??= start();
  const font = { fontBuffers: await fonts, defaultFontFamily: FONT, sansSerifFamily: FONT, serifFamily: FONT };
  const svg = standalone(source);
  const { width, height } = withTree(svg, { font }, (tree) => ({ width: tree.width, height: tree.height }));
  const value = Math.round(Math.min(MOST_PIXELS, Math.max(FEWEST_PIXELS, 2 * width, 2 * height)));
  const toPng = (): Uint8Array =>
    withTree(svg, { font, fitTo: { mode: width >= height ? "width" : "height", value } }, (tree) => {
      const image = tree.render();
      const png = image.asPng();
      image.free();
      return png;
    });
  return { bytes: new TextEncoder().encode(svg), width, height, toPng };
}

async function start(): Promise<Uint8Array[]> {
  try {
    const [module = new Uint8Array(), ...fontFiles] = await readSvgFiles();
    await initWasm(module as Uint8Array<ArrayBuffer>);
    return fontFiles;
  } catch (error) {
    fonts = undefined;
    throw new ImageFailure(`the program that draws SVG could not be loaded (${messageOf(error)})`);
  }
}

function withTree<T>(svg: string, options: ResvgRenderOptions, use: (tree: InstanceType<typeof Resvg>) => T): T {
  let tree: InstanceType<typeof Resvg> | undefined;
  try {
    return use((tree = new Resvg(svg, options)));
  } catch (error) {
    throw new ImageFailure(`its SVG cannot be drawn (${messageOf(error)})`);
  } finally {
    tree?.free();
  }
}

/** From the root element on, so that no document type is read, and with the namespaces that HTML lets one omit. */
function standalone(source: string): string {
  const rootOrComment = /<!--[^]*?(?:-->|$)|<(?:\w+:)?svg[\s>/]/g;
  let found = rootOrComment.exec(source);
  while (found?.[0].startsWith("<!--")) found = rootOrComment.exec(source);
  const svg = source.slice(found?.index);
  const root = svg.slice(0, Math.max(0, svg.indexOf(">")));
  const missing =
    (/\sxmlns\s*=/.test(root) ? "" : ' xmlns="http://www.w3.org/2000/svg"') +
    (root.includes("xmlns:xlink") || !svg.includes("xlink:") ? "" : ' xmlns:xlink="http://www.w3.org/1999/xlink"');
  return withBothSides(root).replace(/^<svg(?=[\s/]|$)/, `<svg${missing}`) + svg.slice(root.length);
}

/** Given one side, a browser takes the other from the proportions of the view box. resvg does not. */
function withBothSides(root: string): string {
  const attribute = (name: string): RegExp => new RegExp(`\\s${name}\\s*=\\s*["']([^"']{0,200})["']`);
  const [width, height] = ["width", "height"].map((name) => {
    const length = parseQuantity(attribute(name).exec(root)?.[1]);
    return length?.unit === "%" ? undefined : length;
  });
  const [, , across = 0, down = 0] =
    attribute("viewBox")
      .exec(root)?.[1]
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  const given = width ?? height;
  if (!given || (width && height) || !(across > 0 && down > 0)) return root;
  const [name, ratio] = width ? ["height", down / across] : ["width", across / down];
  return root.replace(attribute(name), "").replace(/\s/, ` ${name}="${given.amount * ratio}${given.unit}" `);
}
