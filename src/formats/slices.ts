import { isIntegerIn, show, VoxelightError } from '../errors.js';
import { Model } from '../world/model.js';
import { rgb } from '../world/voxel.js';
import { checkFileBytes } from './byte-reader.js';
import { readPng } from './png.js';

export interface SlicesOptions {
  /** The width of one slice, in pixels. Without it, slices are taken to be square, if the image allows that. */
  width?: number;
}

/** Goxel's own threshold. */
const MIN_ALPHA = 127;

/** Reads Goxel's PNG slices: horizontal layers side by side, from the bottom up. The model has the size of their grid. */
export async function readSlices(bytes: Uint8Array | ArrayBuffer, { width }: SlicesOptions = {}): Promise<Model> {
  const image = await readPng(checkFileBytes(bytes));
  const sliceWidth = width ?? image.height;
  if (!isIntegerIn(sliceWidth, 1, image.width) || image.width % sliceWidth !== 0) {
    const fitting = Array.from({ length: Math.min(image.width, 1024) }, (_, index) => index + 1).filter(
      (side) => image.width % side === 0,
    );
    const choices = `Give a width that divides ${image.width}: ${fitting.join(', ')}.`;
    throw width === undefined
      ? new VoxelightError(
          'ambiguous-file',
          `The slice width is ambiguous: ${image.width}×${image.height} is no row of squares. ${choices}`,
        )
      : new VoxelightError('invalid-argument', `The slices cannot be ${show(width)} wide. ${choices}`);
  }

  const { data } = image;
  const model = new Model([sliceWidth, image.width / sliceWidth, image.height]);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < MIN_ALPHA) continue;
    const [column, row] = [(at / 4) % image.width, Math.floor(at / 4 / image.width)];
    model.grid.set(
      column % sliceWidth,
      Math.floor(column / sliceWidth),
      image.height - 1 - row,
      rgb(data[at], data[at + 1], data[at + 2]),
    );
  }
  return model;
}
