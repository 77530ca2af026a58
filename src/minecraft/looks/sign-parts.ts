// A sign's text, as one flat part for each letter. Letters share their textures, so a new sign costs none.

import { hex } from '../../blocks/paint.js';
import type { ModelPart } from '../../world/block-types/definition.js';
import { FORMAT_CODE, LINE_COUNT } from '../entities/sign-text.js';
import type { SignSide } from '../game/block-data.js';
import type { State } from '../game/states.js';
import { advanceOf, GLYPH_SIDE } from './font.js';
import { dyed } from './materials.js';
import { byRotation, facing, inCells, turned } from './parts.js';

/** For the codes §0 to §f. */
const CODE_COLORS =
  '000000 0000aa 00aa00 00aaaa aa0000 aa00aa ffaa00 aaaaaa 555555 5555ff 55ff55 55ffff ff5555 ff55ff ffff55 ffffff'.split(
    ' ',
  );
/** In the font's pixels. */
const LINE_HEIGHT = 10;
/** In sixteenths: the board's middle, the z of its front, the width for text, and the size of the font's pixel. */
const BOARDS = {
  standing: { middle: 12, front: 7.25, width: 15, pixel: 1 / 5.4 },
  wall: { middle: 8.5, front: 14, width: 15, pixel: 1 / 5.4 },
  hanging: { middle: 5, front: 7, width: 13, pixel: 1 / 4.4 },
};
const LIFT = 0.08;
const GLOW_LEVEL = 13;
/** A model has at most 160 parts, and a pack's sign needs some of them. */
const MAX_LETTERS = 144;

export function signParts({ name, properties }: State, sides: SignSide[]): ModelPart[] {
  const kind = name.includes('hanging') ? 'hanging' : name.endsWith('wall_sign') ? 'wall' : 'standing';
  const [front, back = []] = sides.map((side) =>
    side.lines.flatMap((line, row) => lineParts(line, row, side, BOARDS[kind])),
  );
  const parts = [...(front ?? []), ...(kind === 'wall' ? [] : turned(back, { y: 180 }))].slice(0, MAX_LETTERS);
  return properties.facing ? facing(parts, properties.facing) : byRotation(parts, properties.rotation);
}

/** A line that is too long for its board is set narrower. */
function lineParts(
  line: string,
  row: number,
  side: SignSide,
  { middle, front, width, pixel }: typeof BOARDS.wall,
): ModelPart[] {
  const letters = lettersOf(line, inkOf(side));
  const length = letters.reduce((sum, { character }) => sum + advanceOf(character), -1);
  const across = Math.min(pixel, width / length);
  const top = middle + ((LINE_COUNT / 2 - row) * LINE_HEIGHT - 1) * pixel;
  // Seen from the north, x runs from right to left.
  let left = 8 + (length * across) / 2;
  return letters.flatMap(({ character, tint }) => {
    const [start, advance] = [left, advanceOf(character)];
    left -= advance * across;
    if (/\s/.test(character)) return [];
    return {
      min: inCells([left, top - GLYPH_SIDE * pixel, front - LIFT]),
      max: inCells([start, top, front - LIFT]),
      texture: `glyph ${character.codePointAt(0)}`,
      faces: { '-z': { uv: [0, 0, advance / GLYPH_SIDE, 1], tint } },
      ...(side.glows && { glow: GLOW_LEVEL }),
    };
  });
}

function lettersOf(line: string, ink: number[]): { character: string; tint: number[] }[] {
  let tint = ink;
  return line.split(FORMAT_CODE).flatMap((piece, at) => {
    if (at % 2 === 0)
      return Array.from(piece.normalize().replace(/[\p{M}\p{C}]/gu, ''), (character) => ({ character, tint }));
    const code = piece.startsWith('#') && piece.length > 1 ? piece.slice(1) : CODE_COLORS[parseInt(piece, 16)];
    tint = code ? hex(code).slice(0, 3) : piece === 'r' ? ink : tint;
    return [];
  });
}

/** Dyed text is dark unless it glows. Black cannot glow, and turns to cream. */
function inkOf({ color = '', glows }: SignSide): number[] {
  const code = /^#[\da-f]{6}$/i.test(color) ? color.slice(1) : dyed(color);
  const channels = hex(code ?? (glows ? 'f0ebcc' : '000000')).slice(0, 3);
  return channels.map((value) => (glows ? (value * 255) / Math.max(1, ...channels) : value * 0.8));
}
