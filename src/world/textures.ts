import { isIntegerIn, show, VoxelightError } from '../errors.js';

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
  /** The tiles' names, left to right and then downwards. Null skips a tile. */
  names: readonly (string | null)[];
}

/** One image and the names in it. Without `tileSize`, the whole image is one texture. */
export type TextureSheet = Omit<AtlasDefinition, 'tileSize'> & { tileSize?: number };

export const MAX_TEXTURE_SIZE = 512;

/** A world's textures as they were given. Renderers load and decode them. */
export class Textures {
  readonly sheets: TextureSheet[] = [];
  readonly names = new Set<string>();

  addAtlas(atlas: AtlasDefinition): void {
    if (!isIntegerIn(atlas?.tileSize, 1, MAX_TEXTURE_SIZE)) {
      refuse(`An atlas's tileSize must be a whole number from 1 to ${MAX_TEXTURE_SIZE}, not ${show(atlas?.tileSize)}.`);
    }
    if (!Array.isArray(atlas.names)) refuse(`An atlas's names must be a list, not ${show(atlas.names)}.`);
    this.add({ image: atlas.image, tileSize: atlas.tileSize, names: [...atlas.names] });
  }

  add(sheet: TextureSheet): void {
    const added = new Set<string>();
    for (const name of sheet.names) {
      if (name === null && sheet.tileSize) continue;
      if (typeof name !== 'string' || !name) refuse(`A texture's name must be a string, not ${show(name)}.`);
      if (this.names.has(name) || added.has(name)) refuse(`Texture ${show(name)} is already defined. Rename one.`);
      added.add(name);
    }
    if (!sheet.image || !['string', 'object'].includes(typeof sheet.image)) {
      refuse(`The image of ${show(sheet.names)} must be a URL, file bytes or an image, not ${show(sheet.image)}.`);
    }
    for (const name of added) this.names.add(name);
    this.sheets.push(sheet);
  }
}

function refuse(message: string): never {
  throw new VoxelightError('invalid-texture', message);
}
