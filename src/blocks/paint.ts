/** Tools for painting 16×16 tiles that repeat without a seam. Everything is a pure function of the position. */

export const TILE = 16;

export type Color = readonly [red: number, green: number, blue: number, alpha: number];
export type Painter = (x: number, y: number) => Color;

export const CLEAR: Color = [0, 0, 0, 0];

/** Parses 'rrggbb' or 'rrggbbaa'. */
export function hex(code: string): Color {
  const byte = (index: number): number => parseInt(code.slice(index * 2, index * 2 + 2) || 'ff', 16);
  return [byte(0), byte(1), byte(2), byte(3)];
}

/** Picks among a few colours, dark to light, by a value from 0 to 1. A small palette is what makes it pixel art. */
export function ramp(codes: string): (value: number) => Color {
  const colors = codes.split(' ').map(hex);
  return (value) => colors[Math.min(colors.length - 1, Math.max(0, Math.floor(value * colors.length)))];
}

export function wrap(value: number, period = TILE): number {
  return ((value % period) + period) % period;
}

/** A hash of the position, from 0 to 1. */
export function random(x: number, y: number, seed: number): number {
  let mixed = Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca6b) ^ Math.imul(seed + 1, 0xc2b2ae35);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  mixed = Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39);
  return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
}

export function grain(x: number, y: number, seed: number): number {
  return random(wrap(x), wrap(y), seed);
}

/** Smooth noise from 0 to 1, with so many blobs across and down the tile. */
export function blobs(x: number, y: number, seed: number, across: number, down = across): number {
  const [u, v] = [(x * across) / TILE, (y * down) / TILE];
  const [left, top] = [Math.floor(u), Math.floor(v)];
  const at = (dx: number, dy: number): number => random(wrap(left + dx, across), wrap(top + dy, down), seed);
  const blend = (from: number, to: number, t: number): number => from + (to - from) * t * t * (3 - 2 * t);
  return blend(blend(at(0, 0), at(1, 0), u - left), blend(at(0, 1), at(1, 1), u - left), v - top);
}

export interface Pebble {
  /** The pebble's shade, from 0 to 1. */
  tone: number;
  /** Pixels to the gap between this pebble and the next. */
  inset: number;
  /** From −1 to 1: how much this part faces the light at the upper left. */
  lit: number;
}

/** Cuts the tile into `across`² irregular cells. */
export function pebbles(x: number, y: number, seed: number, across: number): Pebble {
  const side = TILE / across;
  const centers = [-1, 0, 1].flatMap((dy) =>
    [-1, 0, 1].map((dx) => {
      const [column, row] = [Math.floor(x / side) + dx, Math.floor(y / side) + dy];
      const pick = (offset: number): number => random(wrap(column, across), wrap(row, across), seed + offset);
      const toX = (column + 0.1 + pick(0) * 0.8) * side - (x + 0.5);
      const toY = (row + 0.1 + pick(1) * 0.8) * side - (y + 0.5);
      return { distance: Math.hypot(toX, toY), tone: pick(2), lit: (toX + toY * 1.4) / side };
    }),
  );
  const [nearest, second] = centers.sort((a, b) => a.distance - b.distance);
  return { tone: nearest.tone, inset: (second.distance - nearest.distance) / 2, lit: nearest.lit };
}

/** A position within rows of bricks, each row shifted by half a brick. `tone` is the same all over one brick. */
export function bond(x: number, y: number, width: number, height: number, seed: number) {
  const row = Math.floor(y / height);
  const shifted = wrap(x + (row % 2) * (width / 2));
  return { u: shifted % width, v: y % height, tone: random(Math.floor(shifted / width), row, seed) };
}

/** A picture drawn in characters, sitting on the tile's bottom edge. Characters that `colors` lacks are clear. */
export function sprite(colors: Record<string, string>, picture: string): Painter {
  const rows = picture.trim().split(/\s+/);
  return (x, y) => {
    const code = colors[rows[y - (TILE - rows.length)]?.[x]];
    return code ? hex(code) : CLEAR;
  };
}
