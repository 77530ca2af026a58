// A binary greedy mesher on one thread: faces are culled 32 at a time as bit masks, and merged by scanning those bits.

import type { Vec3 } from 'voxelight';
import type { DenseVoxels } from '../dense-voxels.js';

export const CHUNK = 32;
/** For each axis that a face looks along, the axes of its width and its height. */
export const FACE_AXES = [
  [2, 1],
  [0, 2],
  [0, 1],
];

/** One layer of a chunk's faces in one direction. */
export interface Slice {
  /** +x, −x, +y, −y, +z, −z. */
  direction: number;
  /** The cell at u = 0, v = 0. */
  origin: Vec3;
  /** For each v, a bit for each u. */
  rows: Int32Array;
}

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** The visible faces of a volume whose sides are multiples of 32. */
export class FaceMasks {
  /** A bit for each filled cell, in the volume's order, with a border of air one word wide all round. */
  private readonly filled: Int32Array;
  private readonly strides: Vec3;
  private readonly planes = new Int32Array(CHUNK * CHUNK);

  constructor({ cells, size: [width, height, depth] }: DenseVoxels) {
    const wordsAcross = width / CHUNK;
    this.strides = [1, (wordsAcross + 2) * (depth + 2), wordsAcross + 2];
    this.filled = new Int32Array(this.strides[1] * (height + 2));
    const fours = new Int32Array(cells.buffer);
    for (let y = 0, at = 0; y < height; y++) {
      for (let z = 0; z < depth; z++) {
        const first = this.wordAt(0, y, z);
        for (let word = 0; word < wordsAcross; word++) {
          let bits = 0;
          for (let shift = 0; shift < CHUNK; shift += 4) {
            // The top bit of each byte that is not zero; the multiplication gathers those four into one nibble.
            const four = fours[at++];
            const tops = (((four & 0x7f7f7f7f) + 0x7f7f7f7f) | four) & 0x80808080;
            bits |= (Math.imul(tops >>> 7, 0x10204080) >>> 28) << shift;
          }
          this.filled[first + word] = bits;
        }
      }
    }
  }

  /** Visits the slices of one chunk and direction that have faces. `visit` must leave their rows empty. */
  forEachSlice(corner: Vec3, direction: number, visit: (slice: Slice) => void): void {
    const axis = direction >> 1;
    for (let layers = this.cull(corner, direction); layers !== 0; layers &= layers - 1) {
      const layer = lowestBit(layers);
      const origin: Vec3 = [corner[0], corner[1], corner[2]];
      origin[axis] += layer;
      visit({ direction, origin, rows: this.planes.subarray(layer * CHUNK, (layer + 1) * CHUNK) });
    }
  }

  /** Fills `planes`, and returns a bit for each layer that has faces. */
  private cull([left, bottom, back]: Vec3, direction: number): number {
    const { filled, planes } = this;
    const axis = direction >> 1;
    const step = direction & 1 ? -this.strides[axis] : this.strides[axis];
    const strideZ = this.strides[2];
    let layers = 0;
    for (let y = 0; y < CHUNK; y++) {
      for (let z = 0, at = this.wordAt(left, bottom + y, back); z < CHUNK; z++, at += strideZ) {
        const own = filled[at];
        if (own === 0) continue;
        const next = filled[at + step];
        let faces = own & ~(axis > 0 ? next : step > 0 ? (own >>> 1) | (next << 31) : (own << 1) | (next >>> 31));
        if (faces === 0) continue;
        layers |= axis === 0 ? faces : 1 << (axis === 1 ? y : z);
        if (axis > 0) planes[axis === 1 ? y * CHUNK + z : z * CHUNK + y] = faces;
        else for (; faces !== 0; faces &= faces - 1) planes[lowestBit(faces) * CHUNK + y] |= 1 << z;
      }
    }
    return layers;
  }

  private wordAt(x: number, y: number, z: number): number {
    return x / CHUNK + 1 + (y + 1) * this.strides[1] + (z + 1) * this.strides[2];
  }
}

/** The location of a slice's merge keys. Faces with equal keys merge. */
export interface Keys {
  keys: Uint8Array | Int32Array;
  first: number;
  strideU: number;
  strideV: number;
}

/** Grows each quad along u, and then along v. It empties `rows`. */
export function mergeFaces(
  rows: Int32Array,
  { keys, first, strideU, strideV }: Keys,
  emit: (u: number, v: number, width: number, height: number) => void,
): void {
  for (let v = 0; v < CHUNK; v++) {
    while (rows[v] !== 0) {
      const u = lowestBit(rows[v]);
      const at = first + u * strideU + v * strideV;
      const key = keys[at];
      let width = 1;
      while (u + width < CHUNK && (rows[v] >>> (u + width)) & 1 && keys[at + width * strideU] === key) width++;
      const mask = (-1 >>> (CHUNK - width)) << u;
      let height = 1;
      for (; v + height < CHUNK && (rows[v + height] & mask) === mask; height++) {
        let matching = 0;
        while (matching < width && keys[at + height * strideV + matching * strideU] === key) matching++;
        if (matching < width) break;
        rows[v + height] &= ~mask;
      }
      rows[v] &= ~mask;
      emit(u, v, width, height);
    }
  }
}

/** The minimum corners of the cubes of one side that fill a box. */
export function cornersIn(min: Vec3, max: Vec3, side: number): Vec3[] {
  const corners: Vec3[] = [];
  for (let y = min[1]; y < max[1]; y += side) {
    for (let z = min[2]; z < max[2]; z += side) for (let x = min[0]; x < max[0]; x += side) corners.push([x, y, z]);
  }
  return corners;
}

/** The strides of a slice's u and v, in an array that runs x fastest, then z, then y. */
export function faceStrides([width, , depth]: Vec3, direction: number): [u: number, v: number] {
  const strides = [1, width * depth, width];
  return [strides[FACE_AXES[direction >> 1][0]], strides[FACE_AXES[direction >> 1][1]]];
}

let quads = new Uint32Array(2 ** 16);

/** From dense voxels to quads of 8 bytes, as ours are. Returns how many quads, and how many faces they cover. */
export function meshVolume(volume: DenseVoxels): { quadCount: number; area: number } {
  const masks = new FaceMasks(volume);
  let [end, area] = [0, 0];
  const meshSlice = ({ direction, origin, rows }: Slice): void => {
    const [strideU, strideV] = faceStrides(volume.size, direction);
    const first = volume.index(...origin);
    const layer = origin[direction >> 1] % CHUNK;
    if (end + 2 * CHUNK * CHUNK > quads.length) quads = doubled(quads);
    mergeFaces(rows, { keys: volume.cells, first, strideU, strideV }, (u, v, width, height) => {
      quads[end++] = u | (v << 5) | (layer << 10) | ((width - 1) << 15) | ((height - 1) << 20) | (direction << 25);
      quads[end++] = volume.cells[first + u * strideU + v * strideV];
      area += width * height;
    });
  };
  for (const corner of cornersIn([0, 0, 0], volume.size, CHUNK)) {
    for (let direction = 0; direction < 6; direction++) masks.forEachSlice(corner, direction, meshSlice);
  }
  return { quadCount: end / 2, area };
}

export function doubled(words: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(words.length * 2);
  larger.set(words);
  return larger;
}
