// The binary mesher's quads as vertices for three.js, with smooth light and ambient occlusion baked into their corners.

import type { Vec3 } from 'voxelight';
import type { DenseVoxels } from '../dense-voxels.js';
import { textureLayerOf } from '../scenes.js';
import {
  CHUNK,
  cornersIn,
  doubled,
  FACE_AXES,
  FaceMasks,
  faceStrides,
  lowestBit,
  mergeFaces,
  type Slice,
} from './binary-mesher.js';
import { BLOCKED, type FloodFill } from './flood-fill.js';

export const WORDS_PER_QUAD = 8;

/**
 * The quads of one cube of the volume that face one way, so that they can be culled together.
 *
 * A vertex is 8 bytes. The first four are x, y and z from `corner`, and the texture layer. The others are red, green,
 * blue and sky light, each summed over four cells. Their top two bits hold the occlusion, the axis and the sign.
 */
export interface Batch {
  corner: Vec3;
  direction: number;
  vertices: Uint32Array;
}

const DIRECTION_BITS = [0, 1, 2, 3, 4, 5].map((direction) => ((direction >> 1) << 14) | ((direction & 1) << 22));

/**
 * Packs the light of the four cells at a corner. A filled cell has a negative level, and counts as the face's own cell.
 */
function cornerWord(own: number, alongU: number, alongV: number, diagonal: number): number {
  const across = (alongU & alongV) < 0 ? -1 : diagonal;
  const occlusion = (alongU >>> 31) + (alongV >>> 31) + (across >>> 31);
  return (
    (own + (alongU < 0 ? own : alongU) + (alongV < 0 ? own : alongV) + (across < 0 ? own : across)) | (occlusion << 6)
  );
}

export class BakedMesher {
  /** The number of voxel faces that the quads cover. */
  area = 0;
  private vertices = new Uint32Array(2 ** 16);
  private end = 0;
  private readonly masks: FaceMasks;
  private readonly keys = new Int32Array(CHUNK * CHUNK);
  /** For each face of a slice: the light words of its corners, with u changing fastest. */
  private readonly corners = new Int32Array(CHUNK * CHUNK * 4);
  private readonly layers = new Uint8Array(CHUNK * CHUNK);
  /** By texture layer, and then by light word. */
  private readonly evenKeys: Map<number, number>[] = [];
  private evenKeyCount = 0;

  constructor(
    private readonly volume: DenseVoxels,
    private readonly light: FloodFill,
  ) {
    this.masks = new FaceMasks(volume);
  }

  /** `side` is 32, 64 or 128. */
  batches(side: number): Batch[] {
    const { size } = this.volume;
    return cornersIn([0, 0, 0], size, side).flatMap((corner) => {
      const chunks = cornersIn(corner, corner.map((value, axis) => Math.min(size[axis], value + side)) as Vec3, CHUNK);
      return [0, 1, 2, 3, 4, 5].flatMap((direction) => {
        this.end = 0;
        for (const chunk of chunks) this.masks.forEachSlice(chunk, direction, (slice) => this.meshSlice(slice, corner));
        return this.end === 0 ? [] : [{ corner, direction, vertices: this.vertices.slice(0, this.end) }];
      });
    });
  }

  private meshSlice(slice: Slice, corner: Vec3): void {
    const { direction, origin, rows } = slice;
    const { keys, corners, layers } = this;
    this.lightFaces(slice);
    if (this.end + WORDS_PER_QUAD * CHUNK * CHUNK > this.vertices.length) this.vertices = doubled(this.vertices);
    const { vertices } = this;
    const axis = direction >> 1;
    const [unitU, unitV] = [1 << (FACE_AXES[axis][0] * 8), 1 << (FACE_AXES[axis][1] * 8)];
    const start =
      origin[0] -
      corner[0] +
      ((origin[1] - corner[1]) << 8) +
      ((origin[2] - corner[2]) << 16) +
      ((~direction & 1) << (axis * 8));
    // Counter-clockwise from outside, as two bits for each of the four vertices.
    const winding = (direction % 2 === 0) === (axis === 2) ? 0b10_11_01_00 : 0b01_11_10_00;
    mergeFaces(rows, { keys, first: 0, strideU: 1, strideV: CHUNK }, (u, v, width, height) => {
      const face = v * CHUNK + u;
      const at = face * 4;
      // The diagonal runs between the less occluded corners, or shadows would look different in each quarter turn.
      const turn =
        (corners[at] & 0xc0) + (corners[at + 3] & 0xc0) > (corners[at + 1] & 0xc0) + (corners[at + 2] & 0xc0) ? 1 : 0;
      for (let vertex = 0; vertex < 4; vertex++) {
        const index = (winding >> (((vertex + turn) & 3) * 2)) & 3;
        vertices[this.end++] =
          (start + (u + (index & 1) * width) * unitU + (v + (index >> 1) * height) * unitV) | (layers[face] << 24);
        vertices[this.end++] = corners[at + index] | DIRECTION_BITS[direction];
      }
      this.area += width * height;
    });
  }

  /**
   * A face shares the merge key of its neighbour along u or v if both look the same and the light is constant along
   * that axis.
   */
  private lightFaces({ direction, origin, rows }: Slice): void {
    const { volume, light, keys, corners, layers } = this;
    const [cellU, cellV] = faceStrides(volume.size, direction);
    const [stepU, stepV] = faceStrides(light.size, direction);
    const firstCell = volume.index(...origin);
    const firstFront =
      light.index(...origin) +
      (direction & 1 ? -1 : 1) * [1, light.size[0] * light.size[2], light.size[0]][direction >> 1];
    for (let v = 0; v < CHUNK; v++) {
      for (let remaining = rows[v]; remaining !== 0; remaining &= remaining - 1) {
        const u = lowestBit(remaining);
        const face = v * CHUNK + u;
        layers[face] = textureLayerOf(volume.cells[firstCell + u * cellU + v * cellV], direction);
        this.lightCorners(face * 4, firstFront + u * stepU + v * stepV, stepU, stepV);
        const at = face * 4;
        const isEvenAlongU = corners[at] === corners[at + 1] && corners[at + 2] === corners[at + 3];
        const isEvenAlongV = corners[at] === corners[at + 2] && corners[at + 1] === corners[at + 3];
        if (isEvenAlongU && isEvenAlongV) {
          // Evenly lit faces merge with any equal face, whichever neighbour came first.
          keys[face] = this.keyOfEven(corners[at], layers[face]);
          continue;
        }
        const hasLeft = u > 0 && isEvenAlongU && (rows[v] >>> (u - 1)) & 1 && this.looksSame(face, face - 1);
        const hasBelow = v > 0 && isEvenAlongV && (rows[v - 1] >>> u) & 1 && this.looksSame(face, face - CHUNK);
        keys[face] = hasLeft ? keys[face - 1] : hasBelow ? keys[face - CHUNK] : face;
      }
    }
  }

  private looksSame(face: number, other: number): boolean {
    const { corners, layers } = this;
    for (let index = 0; index < 4; index++) if (corners[face * 4 + index] !== corners[other * 4 + index]) return false;
    return layers[face] === layers[other];
  }

  /** The merge key of an evenly lit face. These keys are negative, unlike the others. */
  private keyOfEven(word: number, layer: number): number {
    const keys = (this.evenKeys[layer] ??= new Map());
    if (!keys.has(word)) keys.set(word, ~this.evenKeyCount++);
    return keys.get(word)!;
  }

  private lightCorners(first: number, front: number, stepU: number, stepV: number): void {
    const { corners } = this;
    const own = this.levelsAt(front);
    const left = this.levelsAt(front - stepU);
    const right = this.levelsAt(front + stepU);
    const below = this.levelsAt(front - stepV);
    const above = this.levelsAt(front + stepV);
    corners[first] = cornerWord(own, left, below, this.levelsAt(front - stepU - stepV));
    corners[first + 1] = cornerWord(own, right, below, this.levelsAt(front + stepU - stepV));
    corners[first + 2] = cornerWord(own, left, above, this.levelsAt(front - stepU + stepV));
    corners[first + 3] = cornerWord(own, right, above, this.levelsAt(front + stepU + stepV));
  }

  /** A byte for each channel, or −1 in a filled cell. */
  private levelsAt(at: number): number {
    const { channels } = this.light;
    const sky = channels[3][at];
    return sky === BLOCKED ? -1 : channels[0][at] | (channels[1][at] << 8) | (channels[2][at] << 16) | (sky << 24);
  }
}
