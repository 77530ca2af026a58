// Our own paintings. Each name gives a landscape of its own, in the hours and colours of one of a few palettes.

import { blobs, hex, type Painter, ramp, random, TILE } from '../../blocks/paint.js';
import type { ModelPart } from '../../world/block-types/definition.js';
import { paintingSizeOf } from '../game/still-things.js';
import { hashOfName } from './materials.js';
import { boxes } from './parts.js';
import { speck, toned } from './surfaces.js';

/** The sky from the top down, the sun, and the hills from far to near. */
const PALETTES = [
  ['4c88d0 6ca4e0 98c4ec cce4f4', 'fff4c0', '8ca8c0 5c9058 3c6c38'],
  ['48346c a04c70 e8784c f8c468', 'fff0b0', '7c4468 4c2c50 241c34'],
  ['0c1430 182850 284070 40608c', 'e8ecf4', '2c3c5c 1c2840 101828'],
  ['68b0c8 a0d0d0 e8e0b8 f4d898', 'ffffff', 'd8a068 c07848 8c5030'],
  ['8898b0 b0bccc d4dce4 ecf0f4', 'fffce8', 'f4f8fc a8bcd4 38584c'],
];
const FRAME = hex('6d4c28');

/** The part of a painting that one block shows. */
export function paintingTile(...words: string[]): Painter {
  const [seed, width, height, column, row] = words.map(Number);
  const [sky, sun, hills] = PALETTES[seed % PALETTES.length];
  const [skyAt, across, down] = [ramp(sky), width * TILE, height * TILE];
  return (tileX, tileY) => {
    const [x, y] = [column * TILE + tileX, row * TILE + tileY];
    if (Math.min(x, y, across - 1 - x, down - 1 - y) === 0) return toned(FRAME, speck(x, y, 73));
    const ridgeOf = (layer: number): number =>
      down * (0.3 + layer * 0.19 + 0.32 * blobs((x * TILE) / across, 0, seed + layer, 1 + width + layer, 1));
    const hill = hills.split(' ').findLast((_, layer) => y > ridgeOf(layer));
    if (hill) return toned(hex(hill), speck(x, y, 74) * 0.4);
    const isSun =
      Math.hypot(x - across * (0.2 + 0.6 * random(0, 0, seed)), y - down * 0.27) < Math.min(across, down) / 8;
    return isSun ? hex(sun) : skyAt(y / (down * 0.6) + speck(x, y, 75) * 0.12);
  };
}

/** It fills one cell, which its prop stretches to the painting's size. */
export function paintingParts(variant = ''): ModelPart[] {
  const [width, height] = paintingSizeOf(variant);
  const tiles = Array.from({ length: width * height }, (_, at): ModelPart => {
    const [column, row] = [at % width, Math.floor(at / width)];
    const rectangle = [column / width, row / height, (column + 1) / width, (row + 1) / height];
    const own = `painting ${hashOfName(variant) >>> 16} ${width} ${height} ${column} ${row}`;
    return {
      min: [1 - rectangle[2], 1 - rectangle[3], 15 / 16],
      max: [1 - rectangle[0], 1 - rectangle[1], 15 / 16],
      texture: `${own}|${variant.replace(/^(\w+:)?/, '$1painting/')} ${rectangle.map((share) => share * 16).join(' ')}`,
      faces: { '-z': { uv: [0, 0, 1, 1] } },
    };
  });
  return [...tiles, ...boxes('0 0 15.1 16 16 16', 'planks 6d4c28')];
}
