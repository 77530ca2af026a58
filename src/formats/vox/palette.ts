import { AIR, type ColorOptions, MAX_LIGHT, rgb, type Voxel } from '../../voxels/voxel.js';
import type { Finish } from '../../world/finish.js';

export const PALETTE_BYTES = 256 * 4;

export type Attributes = ReadonlyMap<string, string>;

/** Clear glass keeps this much alpha, so that it can still be seen. */
const MIN_GLASS_ALPHA = 48;

/** MagicaVoxel's built-in colours, laid out like an RGBA chunk: a colour cube less its black, then four ramps. */
function defaultColors(): Uint8Array {
  const cube = [255, 204, 153, 102, 51, 0];
  const ramp = [238, 221, 187, 170, 136, 119, 85, 68, 34, 17];
  const colors = [
    ...cube.flatMap((red) => cube.flatMap((green) => cube.map((blue) => [red, green, blue]))).slice(0, -1),
    ...ramp.map((level) => [level, 0, 0]),
    ...ramp.map((level) => [0, level, 0]),
    ...ramp.map((level) => [0, 0, level]),
    ...ramp.map((level) => [level, level, level]),
  ];
  return Uint8Array.from(colors.flatMap((color) => [...color, 255]));
}

/** The voxel for each colour index. Index 0 is air, and index i takes entry i − 1 of the file's colours, or of the built-in ones where those end. */
export function buildPalette(colors: Uint8Array | undefined, materials: ReadonlyMap<number, Attributes>): Voxel[] {
  const entries = defaultColors();
  entries.set(colors ?? []);
  return Array.from({ length: 256 }, (_, index) => {
    if (index === 0) return AIR;
    const [red, green, blue] = entries.subarray((index - 1) * 4);
    return rgb(red, green, blue, optionsOf(materials.get(index)));
  });
}

/** By colour index. */
export function finishesOf(materials: ReadonlyMap<number, Attributes>): Map<number, Finish> {
  const metals = [...materials].filter(([, material]) =>
    ['_metal', '_blend', '_plastic'].includes(material.get('_type') ?? ''),
  );
  return new Map(
    metals.map(([index, material]) => {
      const metalness = numberIn(material, 1, '_metal', ...(material.get('_type') === '_metal' ? ['_weight'] : []));
      return [index, { metalness, roughness: numberIn(material, 1, '_rough') }];
    }),
  );
}

/** The first of some attributes that is a number. Older files keep a material's main strength in `_weight`. */
function numberIn(material: Attributes | undefined, max: number, ...keys: string[]): number {
  const value = keys.map((key) => Number(material?.get(key))).find(Number.isFinite) ?? 0;
  return Math.min(max, Math.max(0, value));
}

function optionsOf(material: Attributes | undefined): ColorOptions {
  const read = (max: number, ...keys: string[]): number => numberIn(material, max, ...keys);
  const seenThrough = (clearness: number): ColorOptions => ({
    alpha: Math.max(MIN_GLASS_ALPHA, 255 * (1 - clearness)),
  });
  switch (material?.get('_type')) {
    case '_emit': {
      const emission = read(1, '_emit', '_weight');
      return { glow: emission > 0 ? Math.min(MAX_LIGHT, MAX_LIGHT * Math.sqrt(emission) + 2 * read(4, '_flux')) : 0 };
    }
    case '_glass':
      return seenThrough(read(1, '_trans', '_alpha', '_weight'));
    case '_blend':
      return seenThrough(read(1, '_trans', '_alpha'));
    default:
      return {};
  }
}
