// Bakes a world with leaves, plants and water into vertices for three.js. The faces and the light levels are ours, read
// back, so both sides draw the same things.

import { AIR, type Mesh, type MeshMaterial, type Renderer, type Vec3 } from 'voxelight';
import { getOrMake } from '../../src/base/get-or-make.js';
import { type Bounds, grow, sizeOf, vec3 } from '../../src/voxels/space.js';
import { toLinear } from '../../src/voxels/voxel.js';
import { Kind } from '../../src/world/block-types/block-type.js';
import { DAYLIGHT } from './three-material.js';

/**
 * A vertex is eight 16-bit words: x, y and z from the forest's corner, the texture layer, u and v, and a byte each for
 * the square root of the lit colour and for alpha.
 */
export const WORDS_PER_VERTEX = 8;
export const [STEPS_PER_BLOCK, STEPS_PER_TEXTURE, BRIGHTEST] = [64, 256, 2];
/** The direction of the faces that are not along an axis, such as a plant's. */
export const ANY_DIRECTION = 6;
const CUBE_SIDE = 32;
/** A quad is split only where interpolating its corners' light would be further off than this, as a square root. */
const LIGHT_TOLERANCE = 0.03;

export type Surface = NonNullable<MeshMaterial['surface']>;

/** The quads of one cube that have the same surface and direction. */
export interface ForestBatch {
  corner: Vec3;
  surface: Surface;
  direction: number;
  words: number[];
  hasSkyLight: boolean;
}

export class ForestMesher {
  readonly batches = new Map<string, ForestBatch>();
  /** In the order of their layers. */
  readonly textures = new Map<string, MeshMaterial['texture']>();
  private cells!: { box: Bounds; size: Vec3; levels: Uint8Array; isOpaque: Uint8Array };

  constructor(
    private readonly renderer: Renderer,
    private readonly origin: Vec3,
  ) {}

  async add(box: Bounds): Promise<void> {
    const { renderer } = this;
    const mesh = await renderer.readMesh(box);
    if (mesh.voxels.length === 0) return;
    const around = grow(box, 3);
    const { blocks } = renderer.world;
    const { palette, indices } = renderer.world.read(around);
    const opaqueEntries = Array.from(palette, (voxel) => voxel !== AIR && blocks.kindOf(voxel) === Kind.opaque);
    const isOpaque = new Uint8Array(indices.length).map((_, cell) => Number(opaqueEntries[indices[cell]]));
    this.cells = { box: around, size: sizeOf(around), levels: await renderer.readLight(around), isOpaque };
    for (let quad = 0; quad < mesh.voxels.length; quad++) this.addQuad(mesh, quad, box.min);
  }

  private addQuad(mesh: Mesh, quad: number, offset: Vec3): void {
    const normal = vec3((axis) => mesh.normals[quad * 12 + axis]);
    const pointAt = (s: number, t: number): Vec3 =>
      vec3((axis) => offset[axis] + blend(mesh.positions, 3, quad, axis, s, t));
    const [first, endU, endV] = [pointAt(0, 0), pointAt(1, 0), pointAt(0, 1)];
    const [width, height] = [endU, endV].map((end) =>
      Math.max(1, Math.floor(Math.hypot(...vec3((axis) => end[axis] - first[axis])) + 0.01)),
    );
    const axis = normal.findIndex((part) => Math.abs(part) > 0.999);
    const direction = axis < 0 ? ANY_DIRECTION : axis * 2 + Number(normal[axis] < 0);
    const material = mesh.materials[mesh.materialIndices[quad * 2]];
    const batch = this.batchAt(first, material.surface!, direction);
    const layer = this.layerOf(material);
    const light = Array.from({ length: (width + 1) * (height + 1) }, (_, at) =>
      this.lightAt(pointAt((at % (width + 1)) / width, Math.floor(at / (width + 1)) / height), direction, batch),
    );

    splitByLight(light, width, [0, 0, width, height], (corners) => {
      for (const [u, v] of corners) {
        const [s, t] = [u / width, v / height];
        const position = pointAt(s, t).map((value, at) => Math.round((value - this.origin[at]) * STEPS_PER_BLOCK));
        const uv = [0, 1].map((at) => blend(mesh.uvs, 2, quad, at, s, t) - Math.floor(mesh.uvs[quad * 8 + at]));
        const [red, green, blue] = light[v * (width + 1) + u].map((root, channel) => {
          const color = toLinear(blend(mesh.colors, 4, quad, channel, s, t));
          return Math.min(255, Math.round(255 * root * Math.sqrt(color / BRIGHTEST)));
        });
        const colors = [red | (green << 8), blue | (mesh.colors[quad * 16 + 3] << 8)];
        batch.words.push(...position, layer, ...uv.map((value) => Math.round(value * STEPS_PER_TEXTURE)), ...colors);
      }
    });
  }

  /** The square root of the irradiance at a corner of a face, from the four cells in front of that corner. */
  private lightAt(point: Vec3, direction: number, batch: ForestBatch): Vec3 {
    const { box, size, levels, isOpaque } = this.cells;
    // Plants are lit like the ground that they stand on.
    const axis = direction === ANY_DIRECTION ? 1 : direction >> 1;
    const normal = vec3((at) => (at === axis ? 1 - 2 * (direction & 1) : 0));
    const sums = [0, 0, 0, 0];
    let openCount = 0;
    for (let corner = 0; corner < 4; corner++) {
      const [x, y, z] = vec3((at) => {
        const step = at === axis ? normal[at] * 0.02 : ((corner >> ((at - axis + 2) % 3)) & 1) - 0.5;
        return Math.floor(point[at] + step) - box.min[at];
      });
      const cell = (y * size[2] + z) * size[0] + x;
      if (isOpaque[cell]) continue;
      openCount++;
      for (let channel = 0; channel < 4; channel++) sums[channel] += levels[cell * 4 + channel];
    }
    const shares = sums.map((sum) => sum / (15 * Math.max(openCount, 1)));
    batch.hasSkyLight ||= shares[3] > 0;
    return irradiance(shares, normal).map((value) => Math.sqrt(value * (1 - 0.2375 * (4 - openCount)))) as Vec3;
  }

  private batchAt(point: Vec3, surface: Surface, direction: number): ForestBatch {
    const corner = vec3((axis) => Math.floor((point[axis] - this.origin[axis]) / CUBE_SIDE) * CUBE_SIDE);
    const key = `${corner.join()} ${surface} ${direction}`;
    return getOrMake(this.batches, key, () => ({ corner, surface, direction, words: [], hasSkyLight: false }));
  }

  private layerOf({ name, texture }: MeshMaterial): number {
    if (!this.textures.has(name!)) this.textures.set(name!, texture);
    return [...this.textures.keys()].indexOf(name!);
  }
}

/** Interpolates one component of a quad's four vertices, which go around it. */
function blend(values: ArrayLike<number>, stride: number, quad: number, part: number, s: number, t: number): number {
  const at = (vertex: number): number => values[(quad * 4 + vertex) * stride + part];
  return (at(0) * (1 - s) + at(1) * s) * (1 - t) + (at(3) * (1 - s) + at(2) * s) * t;
}

/** Our lighting model, for red, green, blue and sky levels from 0 to 1. */
function irradiance([red, green, blue, sky]: number[], normal: Vec3): Vec3 {
  const { lightDirection, ambientLight, directLight } = DAYLIGHT;
  const sides = 0.76 + 0.24 * normal[1] + 0.06 * (Math.abs(normal[2]) - Math.abs(normal[0]));
  const facing = Math.max(
    0,
    normal.reduce((sum, part, axis) => sum + part * lightDirection[axis], 0),
  );
  const fade = Math.max(0, (sky - 0.6) / 0.4);
  const daylight = vec3((channel) => {
    const bounce = directLight[channel] * 0.2 * lightDirection[1] * (0.5 - 0.5 * normal[1]);
    const sun = directLight[channel] * facing * fade * fade * (3 - 2 * fade);
    return (ambientLight[channel] * sides + bounce) * sky * sky * (0.55 + 0.45 * sky) + sun;
  });
  const lamps = [red, green, blue].map((level) => (level ** 3 * 0.95 * (1 + sides)) / (1 + 3 * daylight[1]));
  return vec3((channel) => 0.011 * sides + daylight[channel] + lamps[channel]);
}

/** Halves a rectangle of a quad's cells until its corners give the light of all the points between them. */
function splitByLight(light: Vec3[], width: number, range: number[], emit: (corners: number[][]) => void): void {
  const [left, top, right, bottom] = range;
  const at = (u: number, v: number): number => light[v * (width + 1) + u][1];
  let [errorU, errorV] = [0, 0];
  for (let v = top; v <= bottom; v++) {
    for (let u = left; u <= right; u++) {
      const [s, t] = [(u - left) / (right - left), (v - top) / (bottom - top)];
      errorU = Math.max(errorU, Math.abs(at(u, v) - at(left, v) * (1 - s) - at(right, v) * s));
      errorV = Math.max(errorV, Math.abs(at(u, v) - at(u, top) * (1 - t) - at(u, bottom) * t));
    }
  }
  if (Math.max(errorU, errorV) <= LIGHT_TOLERANCE)
    return emit([0, 1, 2, 3].map((corner) => [corner % 3 ? right : left, corner > 1 ? bottom : top]));
  const axis = Number(errorV > errorU);
  const middle = (range[axis] + range[axis + 2]) >> 1;
  splitByLight(light, width, range.with(axis + 2, middle), emit);
  splitByLight(light, width, range.with(axis, middle), emit);
}
