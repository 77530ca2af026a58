// From a PNG's inflated scanlines to RGBA. fast-png, which writes our PNGs, misreads interlaced ones below 8 bits.

import type { Pixels } from '../../world/textures.js';

export interface PngLayout {
  width: number;
  height: number;
  /** Bits for each sample. */
  depth: number;
  colorType: number;
  isInterlaced: boolean;
  palette: Uint8Array | undefined;
  /** The tRNS chunk: an alpha for each palette entry, or else the one colour that is transparent. */
  transparency: Uint8Array | undefined;
}

/** By colour type: grey, RGB, palette, grey and alpha, RGBA. */
export const CHANNEL_COUNTS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const PALETTE_TYPE = 3;

/** The seven passes of Adam7 interlacing: each one's first x and y, and its steps along them. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** The reduced images that the file holds, one for each interlacing pass. Without interlacing, there is one. */
function passesOf({ width, height, depth, colorType, isInterlaced }: PngLayout) {
  return (isInterlaced ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, stepX, stepY]) => {
      const [columns, rows] = [Math.ceil((width - left) / stepX), Math.ceil((height - top) / stepY)];
      const rowBytes = Math.ceil((columns * depth * CHANNEL_COUNTS[colorType]) / 8);
      return { left, top, stepX, stepY, columns, rows, rowBytes };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
}

/** Each scanline is a byte that names its filter, and then its samples. */
export function scanlineBytesOf(layout: PngLayout): number {
  return passesOf(layout).reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0);
}

/** Unfilters `scanlines` in place, and expands them to RGBA. */
export function toRgba(layout: PngLayout, scanlines: Uint8Array): Pixels {
  const { width, height, depth, colorType } = layout;
  const data = new Uint8Array(width * height * 4);
  const writePixel = pixelWriter(layout, data);
  const pixelBytes = Math.ceil((depth * CHANNEL_COUNTS[colorType]) / 8);
  let at = 0;
  for (const { left, top, stepX, stepY, columns, rows, rowBytes } of passesOf(layout)) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, at += 1 + rowBytes) {
      const row = scanlines.subarray(at + 1, at + 1 + rowBytes);
      unfilter(scanlines[at], row, above, pixelBytes);
      for (let x = 0; x < columns; x++) writePixel(row, x, ((top + y * stepY) * width + left + x * stepX) * 4);
      above = row;
    }
  }
  return { width, height, data };
}

/** Each byte is stored as its difference from a prediction: nothing, left, above, their average, or Paeth's choice. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  if (filter > 4) throw new Error('a row has an unknown filter');
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < pixelBytes ? 0 : row[at - pixelBytes];
    if (filter === 1) row[at] += left;
    else if (filter === 2) row[at] += above[at];
    else if (filter === 3) row[at] += (left + above[at]) >> 1;
    else row[at] += paeth(left, above[at], at < pixelBytes ? 0 : above[at - pixelBytes]);
  }
}

function paeth(left: number, above: number, aboveLeft: number): number {
  const fromLeft = Math.abs(above - aboveLeft);
  const fromAbove = Math.abs(left - aboveLeft);
  const fromCorner = Math.abs(left + above - 2 * aboveLeft);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : aboveLeft;
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index];
  if (depth === 16) return (row[index * 2] << 8) | row[index * 2 + 1];
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** Returns a function that writes pixel `x` of an unfiltered row to `rgba`, from `target` on. */
function pixelWriter({ depth, colorType, palette, transparency }: PngLayout, rgba: Uint8Array) {
  const channelCount = CHANNEL_COUNTS[colorType];
  const toByte = 255 / (2 ** depth - 1);
  const writeIndexed = (row: Uint8Array, x: number, target: number): void => {
    const entry = sampleAt(row, x, depth);
    if (!palette || entry * 3 >= palette.length) throw new Error('a pixel is not in its palette');
    for (let channel = 0; channel < 3; channel++) rgba[target + channel] = palette[entry * 3 + channel];
    rgba[target + 3] = transparency?.[entry] ?? 255;
  };
  const writeDirect = (row: Uint8Array, x: number, target: number): void => {
    let isKeyed = transparency !== undefined;
    for (let channel = 0; channel < 3; channel++) {
      const source = channelCount < 3 ? 0 : channel;
      const sample = sampleAt(row, x * channelCount + source, depth);
      rgba[target + channel] = Math.round(sample * toByte);
      isKeyed &&= sample === sampleAt(transparency!, source, 16);
    }
    const hasAlpha = channelCount % 2 === 0;
    if (hasAlpha) rgba[target + 3] = Math.round(sampleAt(row, (x + 1) * channelCount - 1, depth) * toByte);
    else rgba[target + 3] = isKeyed ? 0 : 255;
  };
  return colorType === PALETTE_TYPE ? writeIndexed : writeDirect;
}
