import type { GpuContext } from '../../gpu/context.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { type Bounds, CHUNK_SIZE, chunksOf, cornersOf, grow, sizeOf, type Vec3, vec3 } from '../../voxels/space.js';
import { toLinear } from '../../voxels/voxel.js';
import type { PointLight } from '../../world/point-light.js';
import { tilesAround } from '../frame/screen-tiles.js';
import type { GpuWorld } from '../gpu-world/gpu-world.js';
import { LIGHT_TILES, MAX_POINT_LIGHTS, PointLightList, PointLightRecord } from './layouts.js';
import { LightChunks } from './light-chunks.js';

/** The moving lights of a frame, culled to the tiles of the screen, as in tiled forward shading. */
export class LightList {
  private readonly uniform: GPUBuffer;
  private readonly chunks: LightChunks;
  private lights: ReadonlySet<PointLight> = new Set();
  private lastState: number[] = [];
  private uploadedCount = 0;

  constructor(
    private readonly gpu: GpuContext,
    private readonly shownLights: () => ReadonlySet<PointLight>,
  ) {
    this.uniform = gpu.uniform('point lights', PointLightList.byteSize);
    this.chunks = new LightChunks(gpu);
  }

  get resources() {
    return { pointLights: this.uniform, lightChunks: this.chunks.texture.view };
  }

  /** Returns whether any light has changed since the last call. */
  update(): boolean {
    const before = this.lastState;
    this.lights = this.shownLights();
    this.lastState = [...this.lights].flatMap(({ position, color, intensity, range }) => [
      ...position,
      ...color,
      intensity,
      range,
    ]);
    return (
      before.length !== this.lastState.length || before.some((value, index) => !Object.is(value, this.lastState[index]))
    );
  }

  upload(eye: Readonly<Vec3>, clipFromRelative: ArrayLike<number>, gpuWorld: GpuWorld): void {
    if (this.lights.size === 0 && this.uploadedCount === 0) return;
    const inView = [...this.lights].flatMap((light) => {
      const position = vec3((axis) => light.position[axis] - eye[axis]);
      const [x, y, z] = light.position.map((value) => Math.floor(value / CHUNK_SIZE));
      // A light among coarse chunks is not drawn, as the walls that would block it are unknown.
      const isDrawn =
        light.intensity > 0 && position.every(Number.isFinite) && !gpuWorld.isForeign({ lod: 0, x, y, z });
      const corners = cornersOf(grow({ min: position, max: position }, light.range));
      const tiles = isDrawn && tilesAround(corners, clipFromRelative, [LIGHT_TILES, LIGHT_TILES]);
      return tiles ? [{ light, position, tiles, distance: Math.hypot(...position) - light.range }] : [];
    });
    const drawn = inView.sort((a, b) => a.distance - b.distance).slice(0, MAX_POINT_LIGHTS);

    const tiles = new Int32Array(LIGHT_TILES ** 2 * 4);
    drawn.forEach(({ tiles: { first, last } }, index) => {
      for (let y = first[1]; y <= last[1]; y++) {
        for (let x = first[0]; x <= last[0]; x++) tiles[(y * LIGHT_TILES + x) * 4 + (index >> 5)] |= 1 << index;
      }
    });
    const boxes = drawn.map(({ light }) => chunksInRange(light));
    const firstChunks = this.chunks.place(boxes, gpuWorld);
    const lights = drawn.map(({ light, position }, at) => describe(light, position, boxes[at], firstChunks[at]));
    this.gpu.device.queue.writeBuffer(this.uniform, 0, PointLightList.encode([{ count: drawn.length, tiles, lights }]));
    this.uploadedCount = drawn.length;
  }
}

/** A shadow ray starts just off its surface, so the box has a cell to spare. */
function chunksInRange({ position, range }: PointLight): Bounds {
  const cell = vec3((axis) => Math.floor(position[axis]));
  return chunksOf(grow({ min: cell, max: cell }, Math.ceil(range) + 2));
}

function describe(
  light: PointLight,
  position: Vec3,
  chunks: Bounds,
  firstChunk: number,
): ValuesOf<typeof PointLightRecord> {
  return {
    position,
    range: light.range,
    color: vec3((channel) => toLinear(light.color[channel]) * light.intensity),
    firstChunk,
    local: vec3((axis) => light.position[axis] - chunks.min[axis] * CHUNK_SIZE),
    chunkCounts: sizeOf(chunks),
  };
}
