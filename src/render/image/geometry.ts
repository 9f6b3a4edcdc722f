import { clamp, EMUS_PER_TWIP, LONGEST_TWIPS } from "../../ooxml/units.js";
import type { StoredImage } from "./store.js";

/** In twips. */
export interface Size {
  width: number;
  height: number;
}

export const UNBOUNDED: Size = { width: LONGEST_TWIPS, height: LONGEST_TWIPS };

/** A size as it is seen after a turn by a multiple of 90 degrees, or as it was before. */
export function turned({ width, height }: Size, turn: number): Size {
  return turn % 180 === 0 ? { width, height } : { width: height, height: width };
}

export function uprightSize(image: StoredImage): Size {
  return turned(image, image.turn);
}

/** The size that was asked for. A side that was not keeps the proportions of `natural`. */
export function completed({ width, height }: Partial<Size>, natural: Size): Size {
  const ratio = natural.width / natural.height;
  return {
    width: width ?? (height === undefined ? natural.width : height * ratio),
    height: height ?? (width === undefined ? natural.height : width / ratio),
  };
}

/** The upright rectangle around one that is rotated. */
function boundsOf({ width, height }: Size, degrees: number): Size {
  const angle = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  return { width: width * cos + height * sin, height: width * sin + height * cos };
}

export function shrunkToFit(size: Size, room: Size, degrees = 0): Size {
  const bounds = boundsOf(size, degrees);
  const scale = Math.min(1, room.width / bounds.width, room.height / bounds.height);
  return { width: size.width * scale, height: size.height * scale };
}

export function toEmus(twips: number): number {
  return clamp((twips || 0) * EMUS_PER_TWIP, 1, LONGEST_TWIPS * EMUS_PER_TWIP);
}

/** DrawingML counts an angle in 60,000ths of a degree. */
export const UNITS_PER_DEGREE = 60_000;

export function toAngle(degrees: number): number {
  return Math.round(((degrees % 360) + 360) * UNITS_PER_DEGREE) % (360 * UNITS_PER_DEGREE);
}

/** How far a rotated picture reaches beyond its extent. Word itself allows for the nearest quarter turn. */
export function effectExtent(size: Size, degrees: number): string {
  const bounds = boundsOf(size, degrees);
  const allowed = turned(size, 90 * Math.round(degrees / 90));
  const [x, y] = [bounds.width - allowed.width, bounds.height - allowed.height].map((excess) =>
    clamp(((excess || 0) * EMUS_PER_TWIP) / 2, 0, Infinity),
  );
  return `<wp:effectExtent l="${x}" t="${y}" r="${x}" b="${y}"/>`;
}
