import { type Bytes, int32s, joinBytes, utf8 } from '../../base/byte-writer.js';
import { show, VoxelightError, warnOnConsole } from '../../base/errors.js';
import { type Vec3, vec3 } from '../../voxels/space.js';
import { colorOf, glowOf, isColor, MAX_LIGHT, rgb, type Voxel } from '../../voxels/voxel.js';
import { Model } from '../../world/model.js';
import { PALETTE_BYTES } from './palette.js';
import { MAX_PLACED_VOXELS, VOX_SIGNATURE } from './parse.js';
import { quantize } from './quantize.js';

export interface WriteVoxOptions {
  /** The colour, with an optional alpha, for a block type: `renderer.averageColorOf` gives one. A free colour may glow. */
  blockColor?: (voxel: Voxel) => ArrayLike<number> | Voxel | null;
  /** Receives a message when colours had to be merged. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

const MAX_SIDE = 256;
const MAX_COLORS = 255;

/** A part of the model that fits in one of the file's models, in the file's axes. */
interface Piece {
  corner: Vec3;
  size: Vec3;
  /** Four numbers each: x, y, z and the voxel. */
  cells: number[];
}

/** Writes a MagicaVoxel file of version 150. For a box of a world, pass `world.copy(box)`. */
export function writeVox(model: Model, { blockColor, onWarning = warnOnConsole }: WriteVoxOptions = {}): Bytes {
  if (!(model instanceof Model))
    throw new VoxelightError('invalid-argument', `writeVox takes a Model, not ${show(model)}.`);
  const { pieces, counts } = cut(model, blockColor);
  const merged = counts.size > MAX_COLORS ? quantize(counts, MAX_COLORS) : undefined;
  if (merged)
    onWarning(`A .vox file holds ${MAX_COLORS} colours, so the model's ${counts.size} were merged into as many.`);
  const palette = [...new Set(merged?.values() ?? counts.keys())];
  const indices = new Map(palette.map((voxel, index) => [voxel as number, index + 1]));
  const indexOf = (voxel: number): number => indices.get(merged?.get(voxel as Voxel) ?? voxel)!;

  const colors = new Uint8Array(PALETTE_BYTES);
  palette.forEach((voxel, index) => colors.set([...colorOf(voxel)!.slice(0, 3), 255], index * 4));
  const children = joinBytes([
    ...pieces.flatMap(({ size, cells }) => [
      chunk('SIZE', int32s(...size)),
      chunk(
        'XYZI',
        int32s(cells.length / 4),
        Uint8Array.from(cells, (value, at) => (at % 4 < 3 ? value : indexOf(value))),
      ),
    ]),
    ...sceneGraph(pieces),
    chunk('RGBA', colors),
    ...palette.flatMap((voxel, index) => materialOf(voxel, index + 1)),
  ]);
  return joinBytes([utf8(VOX_SIGNATURE), int32s(150), utf8('MAIN'), int32s(0, children.length), children]);
}

function cut(model: Model, blockColor: WriteVoxOptions['blockColor']): { pieces: Piece[]; counts: Map<Voxel, number> } {
  const [width, height, depth] = model.size;
  const fileSize = [width, depth, height];
  const pieces = new Map<string, Piece>();
  const counts = new Map<Voxel, number>();
  const blockColors = new Map<Voxel, Voxel>();
  let piece: Piece | undefined;
  let cellCount = 0;
  for (const [x, y, z, voxel] of model.cells()) {
    if (++cellCount > MAX_PLACED_VOXELS) {
      throw new VoxelightError(
        'limit-exceeded',
        `A .vox file is written with at most ${MAX_PLACED_VOXELS} voxels. Export a smaller box.`,
      );
    }
    // Our (x, y, z) is the file's (x, −z, y).
    const cell = [x, depth - 1 - z, y];
    if (!piece?.corner.every((start, axis) => start === (cell[axis] & -MAX_SIDE))) {
      const corner = vec3((axis) => cell[axis] & -MAX_SIDE);
      piece = pieces.get(String(corner)) ?? {
        corner,
        size: vec3((axis) => Math.min(MAX_SIDE, fileSize[axis] - corner[axis])),
        cells: [],
      };
      pieces.set(String(corner), piece);
    }
    if (!isColor(voxel) && !blockColors.has(voxel)) blockColors.set(voxel, colorForBlock(voxel, blockColor));
    const color = blockColors.get(voxel) ?? voxel;
    counts.set(color, (counts.get(color) ?? 0) + 1);
    piece.cells.push(cell[0] % MAX_SIDE, cell[1] % MAX_SIDE, cell[2] % MAX_SIDE, color);
  }
  const nothing: Piece = { corner: [0, 0, 0], size: [1, 1, 1], cells: [] };
  return { pieces: pieces.size > 0 ? [...pieces.values()] : [nothing], counts };
}

function colorForBlock(voxel: Voxel, blockColor: WriteVoxOptions['blockColor']): Voxel {
  const color = blockColor?.(voxel);
  if (typeof color === 'number' && isColor(color)) return color;
  if (typeof color === 'object' && color) return rgb(color[0], color[1], color[2], { alpha: color[3] });
  const message = `The model holds block type ${voxel}, and a .vox file holds only colours. Pass { blockColor: (voxel) => renderer.averageColorOf(voxel) }.`;
  throw new VoxelightError('invalid-argument', message);
}

function sceneGraph(pieces: Piece[]): Bytes[] {
  const transform = (id: number, layer: number, frame: Record<string, string>): Bytes =>
    chunk('nTRN', int32s(id), attributes({}), int32s(id + 1, -1, layer, 1), attributes(frame));
  return [
    transform(0, -1, {}),
    chunk('nGRP', int32s(1), attributes({}), int32s(pieces.length), ...pieces.map((_, index) => int32s(2 + index * 2))),
    ...pieces.flatMap(({ corner, size }, index) => [
      transform(2 + index * 2, 0, { _t: vec3((axis) => corner[axis] + (size[axis] >> 1)).join(' ') }),
      chunk('nSHP', int32s(3 + index * 2), attributes({}), int32s(1, index), attributes({})),
    ]),
    chunk('LAYR', int32s(0), attributes({}), int32s(-1)),
  ];
}

/** The inverse of what the reader makes of materials. */
function materialOf(voxel: Voxel, index: number): Bytes[] {
  const clearness = String(1 - colorOf(voxel)![3] / 255);
  const material = (values: Record<string, string>): Bytes[] => [chunk('MATL', int32s(index), attributes(values))];
  if (glowOf(voxel) > 0) return material({ _type: '_emit', _emit: String((glowOf(voxel) / MAX_LIGHT) ** 2) });
  return clearness === '0' ? [] : material({ _type: '_glass', _trans: clearness, _alpha: clearness });
}

function chunk(id: string, ...parts: Uint8Array[]): Bytes {
  const content = joinBytes(parts);
  return joinBytes([utf8(id), int32s(content.length, 0), content]);
}

function attributes(values: Record<string, string>): Bytes {
  const strings = Object.entries(values).flat();
  return joinBytes([int32s(strings.length / 2), ...strings.flatMap((text) => [int32s(text.length), utf8(text)])]);
}
