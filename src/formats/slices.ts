import { checkFileBytes, MAX_MODEL_CHUNKS } from '../base/byte-reader.js';
import { isIntegerIn, show, VoxelightError } from '../base/errors.js';
import { chunkOfCells } from '../voxels/cells.js';
import {
  type Bounds,
  CHUNK_CELLS,
  CHUNK_SIZE,
  chunkBounds,
  chunksOf,
  forEachIn,
  intersect,
  rowIndex,
  volumeOf,
} from '../voxels/space.js';
import { AIR, rgb } from '../voxels/voxel.js';
import { Model } from '../world/model.js';
import type { Pixels } from '../world/textures.js';
import { readPng } from './images/png.js';

export interface SlicesOptions {
  /** The width of one slice, in pixels. Without it, slices are taken to be square, if the picture bears that out. */
  width?: number;
  /** The height of one slice, for slices in a column or a grid. They run left to right, and then downwards. */
  height?: number;
}

/** Goxel's own threshold. */
const MIN_ALPHA = 127;
/** A picture that is a column of this many squares is a stack of slices. With fewer, it may as well be one sprite. */
const MIN_STACKED_SLICES = 3;
/** Another width beats square slices if its changes from slice to slice are below this fraction of theirs. */
const BETTER_SHARE = 0.75;
/** A model with storeys repeats every few layers, so a greater width counts only if squares change more than this. */
const MAX_USUAL_CHANGE = 0.7;
const MAX_LISTED_SIDE = 1024;

/**
 * Reads Goxel's PNG slices: horizontal layers side by side, from the bottom up. The model has the size of their grid.
 */
export async function readSlices(bytes: Uint8Array | ArrayBuffer, options: SlicesOptions = {}): Promise<Model> {
  const image = await readPng(checkFileBytes(bytes));
  const [width, height] = sliceSizeOf(image, options);
  const { data } = image;
  const slicesAcross = image.width / width;
  const model = new Model([width, slicesAcross * (image.height / height), height]);
  const whole: Bounds = { min: [0, 0, 0], max: [...model.size] };
  if (volumeOf(chunksOf(whole)) > MAX_MODEL_CHUNKS) {
    const message = `Slices of ${width}×${height} would make a model of ${model.size.join('×')}, which spans over ${MAX_MODEL_CHUNKS} chunks of 32³. Check the slices' size.`;
    throw new VoxelightError('limit-exceeded', message);
  }
  const indices = new Uint16Array(CHUNK_CELLS);
  forEachIn(chunksOf(whole), (...place) => {
    const { min, max } = intersect(chunkBounds(...place), whole);
    const palette = [AIR];
    indices.fill(0);
    for (let y = min[1]; y < max[1]; y++) {
      const [left, top] = [(y % slicesAcross) * width, Math.floor(y / slicesAcross) * height];
      for (let z = min[2]; z < max[2]; z++) {
        const rowStart = (top + height - 1 - z) * image.width + left;
        for (let x = min[0], at = (rowStart + x) * 4; x < max[0]; x++, at += 4) {
          if (data[at + 3] < MIN_ALPHA) continue;
          const voxel = rgb(data[at], data[at + 1], data[at + 2]);
          if (voxel !== palette.at(-1)) palette.push(voxel);
          indices[rowIndex(y, z) * CHUNK_SIZE + x - min[0]] = palette.length - 1;
        }
      }
    }
    if (palette.length > 1) model.grid.replace(...place, chunkOfCells({ palette, indices }));
  });
  return model;
}

function sliceSizeOf(image: Pixels, { width, height }: SlicesOptions): [width: number, height: number] {
  if (width !== undefined) checkSide('wide', width, image.width);
  if (height !== undefined) checkSide('high', height, image.height);
  const isStack = image.height % image.width === 0 && image.height / image.width >= MIN_STACKED_SLICES;
  if (height !== undefined) return [width ?? (image.width % height === 0 ? height : image.width), height];
  if (isStack && (width ?? image.width) === image.width) return [image.width, image.width];
  return [width ?? squareWidthOf(image), image.height];
}

function checkSide(adjective: string, side: number, imageSide: number): void {
  if (isIntegerIn(side, 1, imageSide) && imageSide % side === 0) return;
  const message = `The slices cannot be ${show(side)} ${adjective}. Give a number that divides ${imageSide}: ${divisorsOf(imageSide).join(', ')}.`;
  throw new VoxelightError('invalid-argument', message);
}

function divisorsOf(side: number): number[] {
  return Array.from({ length: Math.min(side, MAX_LISTED_SIDE) }, (_, index) => index + 1).filter(
    (part) => side % part === 0,
  );
}

/** The file does not store the width. Cutting at a wrong one would scramble the model, so any doubt is an error. */
function squareWidthOf(image: Pixels): number {
  const { width, height } = image;
  const refuse = (cause: string): never => {
    const stacked = height > width ? ' If the slices are stacked in a column, give their height too.' : '';
    const message = `The slice width is ambiguous: ${cause}. Give a width that divides ${width}: ${divisorsOf(width).join(', ')}.${stacked}`;
    throw new VoxelightError('ambiguous-file', message);
  };
  if (width % height !== 0) refuse(`${width}×${height} is no row of squares`);
  const better = betterWidthOf(image);
  if (better) refuse(`${width}×${height} could be a row of squares, but looks more like slices ${better} wide`);
  return height;
}

/**
 * A model changes little from one layer to the next, so at the right width each slice is much like the one before.
 * Returns the narrowest width at which that holds far better than it does for squares.
 */
function betterWidthOf(image: Pixels): number | undefined {
  const { width, height } = image;
  // Two squares make only one comparison, which says too little.
  if (width < 3 * height) return undefined;
  const asSquares = changedShare(image, height);
  return divisorsOf(width).find((side) => {
    if (side < Math.max(4, height / 4) || side * 2 > width) return false;
    if (side > height && asSquares <= MAX_USUAL_CHANGE) return false;
    // Neighbouring pixels are alike at any short distance. A true width also beats half of itself.
    return changedShare(image, side) < BETTER_SHARE * Math.min(asSquares, changedShare(image, side >> 1));
  });
}

/**
 * Takes the pairs of pixels `distance` apart in a row that are not both air, and returns the fraction with one air
 * pixel.
 */
function changedShare({ width, data }: Pixels, distance: number): number {
  let [filled, changed] = [0, 0];
  for (let rowStart = 0; rowStart < data.length / 4; rowStart += width) {
    for (let pixel = rowStart; pixel < rowStart + width - distance; pixel++) {
      const isFilled = data[pixel * 4 + 3] >= MIN_ALPHA;
      const isNextFilled = data[(pixel + distance) * 4 + 3] >= MIN_ALPHA;
      if (isFilled || isNextFilled) filled++;
      if (isFilled !== isNextFilled) changed++;
    }
  }
  return filled > 0 ? changed / filled : 1;
}
