import { messageOf, show, VoxelightError } from '../../base/errors.js';
import type { Size } from '../../gpu/draw-stage.js';
import {
  type ImageSource,
  MAX_FRAMES,
  MAX_TEXTURE_SIZE,
  type Pixels,
  type TextureSheet,
} from '../../world/textures.js';

/** A decoded image. It is read a square at a time, so that a large atlas never holds up the page. */
export interface DecodedImage {
  width: number;
  height: number;
  read(left: number, top: number, side: number): Pixels;
  close(): void;
}

/** The rectangles of one texture's frames in a sheet's image. */
export interface Cutting {
  name: string;
  side: number;
  corners: [left: number, top: number][];
}

/** Browsers load and decode images themselves. Elsewhere, `voxelight/node` puts its own loader here. */
export const imageLoader: { load?: (source: Exclude<ImageSource, Pixels>) => Promise<Pixels> } = {};

export async function decodeSheet(sheet: TextureSheet): Promise<DecodedImage> {
  const { image } = sheet;
  return decode(image).catch((cause: unknown) => {
    const from = typeof image === 'string' || image instanceof URL ? ` from ${show(String(image))}` : '';
    return refuse(sheet, `could not be loaded${from}: ${messageOf(cause)}. Check that it is an image`, cause);
  });
}

/** Finds a sheet's named tiles in its image, or the frames of its one texture. */
export function cuttingsOf(sheet: TextureSheet, { width, height }: Size): Cutting[] {
  const { names, grid, animation } = sheet;
  if (!grid) {
    const frameCount = height / width;
    if (!Number.isInteger(frameCount)) {
      refuse(
        sheet,
        `is ${width}×${height}. Make it square, or a column of squares for an animation, or make it an atlas`,
      );
    }
    if (width > MAX_TEXTURE_SIZE)
      refuse(sheet, `is ${width} pixels wide. Scale it down to ${MAX_TEXTURE_SIZE} or less`);
    if (frameCount > MAX_FRAMES) refuse(sheet, `has more than ${MAX_FRAMES} frames`);
    const stray = animation?.frames?.find((frame) => frame >= frameCount);
    if (stray !== undefined)
      refuse(sheet, `has ${frameCount} frames, counted from 0, but its list names frame ${stray}`);
    return [
      { name: names[0]!, side: width, corners: Array.from({ length: frameCount }, (_, frame) => [0, frame * width]) },
    ];
  }
  const { tileSize, spacing, margin } = grid;
  const pitch = tileSize + spacing;
  const [columns, rows] = [width, height].map((pixels) => Math.max(0, Math.floor((pixels - margin + spacing) / pitch)));
  if (names.length > columns * rows) {
    refuse(
      sheet,
      `has ${names.length} names, but its ${width}×${height} image holds ${columns * rows} tiles. Check tileSize`,
    );
  }
  return names.flatMap((name, index) => {
    const [left, top] = [margin + (index % columns) * pitch, margin + Math.floor(index / columns) * pitch];
    return name === null ? [] : [{ name, side: tileSize, corners: [[left, top]] }];
  });
}

function refuse({ names, grid }: TextureSheet, problem: string, cause?: unknown): never {
  const what = grid ? `The atlas of ${show(names)}` : `Texture ${show(names[0])}`;
  throw new VoxelightError('invalid-texture', `${what} ${problem}.`, { cause });
}

async function decode(image: ImageSource): Promise<DecodedImage> {
  if (imageLoader.load && !(typeof image === 'object' && 'data' in image)) return decode(await imageLoader.load(image));
  if (typeof image === 'string' || image instanceof URL) {
    const response = await fetch(image);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return decode(await response.blob());
  }
  if (image instanceof Uint8Array) return decode(new Blob([image.slice()]));
  if ('data' in image) {
    const { width, height, data } = image;
    if (!(width > 0) || data.length !== width * height * 4) throw new Error('its data is not four bytes a pixel');
    return { width, height, read: (left, top, side) => crop(image, left, top, side), close() {} };
  }
  if ('decode' in image) await image.decode();
  const bitmap = await createImageBitmap(image, { colorSpaceConversion: 'none' });
  const { width, height } = bitmap;
  return { width, height, read: (left, top, side) => readBitmap(bitmap, left, top, side), close: () => bitmap.close() };
}

let scratch: OffscreenCanvasRenderingContext2D | undefined;

function readBitmap(bitmap: ImageBitmap, left: number, top: number, side: number): Pixels {
  if (scratch?.canvas.width !== side) {
    scratch = new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: true })!;
    scratch.globalCompositeOperation = 'copy';
  }
  scratch.drawImage(bitmap, left, top, side, side, 0, 0, side, side);
  return scratch.getImageData(0, 0, side, side);
}

function crop(source: Pixels, left: number, top: number, side: number): Pixels {
  const data = new Uint8Array(side * side * 4);
  for (let y = 0; y < side; y++) {
    const start = ((top + y) * source.width + left) * 4;
    data.set(source.data.subarray(start, start + side * 4), y * side * 4);
  }
  return { width: side, height: side, data };
}
