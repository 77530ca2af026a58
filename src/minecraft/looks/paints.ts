import { type Color, hex, type Painter, TILE } from '../../blocks/paint.js';
import type { BlockDefinition } from '../../world/block-types/definition.js';
import type { Pixels } from '../../world/textures.js';
import { bannerHalf } from './banners.js';
import { glyph } from './font.js';
import { paintingTile } from './paintings.js';
import { SPRITES } from './sprites.js';
import { ANIMATED, SURFACES } from './surfaces.js';

/**
 * Describes one of our textures: a pattern and its colours, such as 'bricks 96584a b0a69c'. A pattern such as
 * 'arrow@90' is turned clockwise. After a `|` come the names
 * under which a resource pack may have a texture for the same face. Where the game shows only a rectangle of that texture,
 * its left, top, right and bottom in sixteenths follow the name, and perhaps a clockwise turn: 'torch 7 6 9 16'.
 */
export type Paint = string;

/** A block's definition, with a `Paint` in place of each texture's name. */
export type Look = Omit<BlockDefinition, 'name'>;

const FRAME_COUNT = 16;
/** These patterns take words in place of colours. */
const PICTURES: Record<string, ((...words: string[]) => Painter) | undefined> = {
  glyph: (code) => glyph(String.fromCodePoint(Number(code))),
  banner: bannerHalf,
  painting: paintingTile,
};

/** An animation comes as a column of frames. */
export function paint(description: Paint): Pixels {
  const [first, ...words] = description.split(' ');
  const [pattern, degrees] = first.split('@');
  let painter: (x: number, y: number, time: number) => Color =
    PICTURES[pattern]?.(...words) ?? (ANIMATED[pattern] ?? SURFACES[pattern] ?? SPRITES[pattern])(...words.map(hex));
  for (let turned = 0; turned < Number(degrees); turned += 90) {
    const upright = painter;
    painter = (x, y, time) => upright(y, TILE - 1 - x, time);
  }
  const height = TILE * (pattern in ANIMATED ? FRAME_COUNT : 1);
  const data = new Uint8Array(TILE * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < TILE; x++)
      data.set(painter(x, y % TILE, Math.floor(y / TILE) / FRAME_COUNT), (y * TILE + x) * 4);
  }
  return { width: TILE, height, data };
}

export function orFromPack(description: Paint, ...names: string[]): Paint {
  return `${description}|${names.join('|')}`;
}

/** The paints of a box's six faces, from one pack texture that has a rectangle for the sides and one for the ends. */
export function laidOut(description: Paint, name: string, side: string, end = side): Paint[] {
  return [side, side, end, end, side, side].map((rectangle) =>
    orFromPack(ownPaint(description), `${name} ${rectangle}`),
  );
}

/** A paint without the names of pack textures. */
export function ownPaint(description: Paint): Paint {
  return description.split('|')[0];
}

/** A paint's first colour. */
export function colorOfPaint(description: Paint): string {
  return description.split(/[ |]/)[1];
}
