import { checkNumber, isIntegerIn, show, VoxelightError } from '../base/errors.js';

/** sRGB pixels with straight alpha, four bytes each, from the top row down. An `ImageData` is one. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A URL, the bytes of an image file, pixels, or anything that `createImageBitmap` takes. */
export type ImageSource = string | URL | Uint8Array | Pixels | ImageBitmapSource;

export interface AtlasDefinition {
  image: ImageSource;
  /** The side of one square tile, in pixels. */
  tileSize: number;
  /** The pixels between two tiles, and between the image's edge and the first tile. Both default to 0. */
  spacing?: number;
  margin?: number;
  /** The tiles' names, left to right and then downwards. Null skips a tile. */
  names: readonly (string | null)[];
}

/** The playback of an animated texture, whose frames are a column of squares. */
export interface TextureAnimation {
  /** Default: 0.125. */
  secondsPerFrame?: number;
  /** The squares in the order in which they show, counted from 0 at the top. Default: each once, from the top down. */
  frames?: readonly number[];
}

/** One image and the names in it. Without `grid`, the whole image is one texture. */
export interface TextureSheet {
  image: ImageSource;
  names: readonly (string | null)[];
  grid?: { tileSize: number; spacing: number; margin: number };
  animation?: TextureAnimation;
}

export const MAX_TEXTURE_SIZE = 512;
export const MAX_TEXTURES = 2 ** 15;
export const MAX_FRAMES = 1024;

/** A world's textures as they were given. Renderers load and decode them. */
export class Textures {
  /** The sheet that has each name's image now. */
  readonly sheetOf = new Map<string, TextureSheet>();
  /** Counts additions and replacements. */
  version = 0;

  add(name: string, image: ImageSource, animation: TextureAnimation): void {
    this.addSheet({ image, names: [name], animation: checkAnimation(animation) });
  }

  addAtlas(atlas: AtlasDefinition): void {
    if (!isIntegerIn(atlas?.tileSize, 1, MAX_TEXTURE_SIZE)) {
      refuse(`An atlas's tileSize must be a whole number from 1 to ${MAX_TEXTURE_SIZE}, not ${show(atlas?.tileSize)}.`);
    }
    const { image, names, tileSize, spacing = 0, margin = 0 } = atlas;
    if (!Array.isArray(names)) refuse(`An atlas's names must be a list, not ${show(names)}.`);
    if (![spacing, margin].every((pixels) => isIntegerIn(pixels, 0, MAX_TEXTURE_SIZE))) {
      refuse(`An atlas's spacing and margin must be whole numbers of pixels, not ${show([spacing, margin])}.`);
    }
    this.addSheet({ image, names: [...names], grid: { tileSize, spacing, margin } });
  }

  replace(name: string, image: ImageSource, animation: TextureAnimation): void {
    if (!this.sheetOf.has(name)) refuse(`There is no texture ${show(name)} to replace. Use defineTexture.`);
    const sheet = { image, names: [name], animation: checkAnimation(animation) };
    checkImage(sheet);
    this.sheetOf.set(name, sheet);
    this.version++;
  }

  private addSheet(sheet: TextureSheet): void {
    const added = new Set<string>();
    for (const name of sheet.names) {
      if (name === null && sheet.grid) continue;
      if (typeof name !== 'string' || !name) refuse(`A texture's name must be a string, not ${show(name)}.`);
      if (this.sheetOf.has(name) || added.has(name))
        refuse(`Texture ${show(name)} is already defined. Rename one, or use replaceTexture.`);
      added.add(name);
    }
    checkImage(sheet);
    if (this.sheetOf.size + added.size > MAX_TEXTURES) {
      throw new VoxelightError('limit-exceeded', `A world holds ${MAX_TEXTURES} textures. Define fewer.`);
    }
    for (const name of added) this.sheetOf.set(name, sheet);
    this.version++;
  }
}

function checkImage({ image, names }: TextureSheet): void {
  if (image && ['string', 'object'].includes(typeof image)) return;
  refuse(`The image of ${show(names)} must be a URL, file bytes or an image, not ${show(image)}.`);
}

function checkAnimation(animation: TextureAnimation): TextureAnimation {
  const { secondsPerFrame, frames } = animation ?? {};
  if (secondsPerFrame !== undefined) checkNumber('secondsPerFrame', secondsPerFrame, 0.001, 3600);
  if (frames === undefined) return { secondsPerFrame };
  if (
    !Array.isArray(frames) ||
    frames.length === 0 ||
    !frames.every((frame) => isIntegerIn(frame, 0, MAX_FRAMES - 1))
  ) {
    refuse(`A texture's frames must be a list of whole numbers from 0, not ${show(frames)}.`);
  }
  return { secondsPerFrame, frames: [...frames] };
}

function refuse(message: string): never {
  throw new VoxelightError('invalid-texture', message);
}
