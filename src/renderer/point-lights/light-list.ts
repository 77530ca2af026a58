import type { GpuContext } from '../../gpu/context.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { CHUNK_SIZE, cornersOf, forEachAround, grow, type Vec3, vec3 } from '../../voxels/space.js';
import { toLinear } from '../../voxels/voxel.js';
import type { PointLight } from '../../world/point-light.js';
import type { ChunkStore } from '../chunks/chunk-store.js';
import { AIR_REF } from '../chunks/layouts.js';
import type { GpuWorld } from '../gpu-world/gpu-world.js';
import { LIGHT_TILES, MAX_POINT_LIGHTS, PointLightList, PointLightRecord } from './layouts.js';

/** The tiles from `first` to `last` along x and y, both included. */
interface TileRange {
  first: number[];
  last: number[];
}

const ALL_TILES: TileRange = { first: [0, 0], last: [LIGHT_TILES - 1, LIGHT_TILES - 1] };

/** The moving lights of a frame, culled to the tiles of the screen, as in tiled forward shading. */
export class LightList {
  readonly resources: { pointLights: GPUBuffer };
  private lastState: number[] = [];
  private uploadedCount = 0;

  constructor(
    private readonly gpu: GpuContext,
    private readonly lights: ReadonlySet<PointLight>,
  ) {
    this.resources = { pointLights: gpu.uniform('point lights', PointLightList.byteSize) };
  }

  /** Returns whether any light has changed since the last call. */
  update(): boolean {
    const before = this.lastState;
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
      const tiles = isDrawn && tilesAround(position, light.range, clipFromRelative);
      return tiles ? [{ light, position, tiles, distance: Math.hypot(...position) - light.range }] : [];
    });
    const drawn = inView.sort((a, b) => a.distance - b.distance).slice(0, MAX_POINT_LIGHTS);

    const tiles = new Int32Array(LIGHT_TILES ** 2 * 4);
    drawn.forEach(({ tiles: { first, last } }, index) => {
      for (let y = first[1]; y <= last[1]; y++) {
        for (let x = first[0]; x <= last[0]; x++) tiles[(y * LIGHT_TILES + x) * 4 + (index >> 5)] |= 1 << index;
      }
    });
    const lights = drawn.map(({ light, position }) => describe(light, position, gpuWorld.store));
    this.gpu.device.queue.writeBuffer(
      this.resources.pointLights,
      0,
      PointLightList.encode([{ count: drawn.length, tiles, lights }]),
    );
    this.uploadedCount = drawn.length;
  }
}

function describe(light: PointLight, position: Vec3, store: ChunkStore): ValuesOf<typeof PointLightRecord> {
  const center = vec3((axis) => Math.floor(light.position[axis] / CHUNK_SIZE));
  const chunks: number[] = [];
  forEachAround(...center, (x, y, z) => {
    const { opaque, walls } = store.get(0, x, y, z)?.ref ?? AIR_REF;
    chunks.push(opaque, walls);
  });
  return {
    position,
    range: light.range,
    color: vec3((channel) => toLinear(light.color[channel]) * light.intensity),
    local: vec3((axis) => light.position[axis] - (center[axis] - 1) * CHUNK_SIZE),
    chunks,
  };
}

/** The tiles that the box around a light's sphere covers, or undefined if it is out of view. */
function tilesAround(center: Vec3, range: number, clipFromRelative: ArrayLike<number>): TileRange | undefined {
  const corners = cornersOf(grow({ min: center, max: center }, range));
  const [xs, ys, , ws] = [0, 1, 2, 3].map((row) =>
    corners.map(
      ([x, y, z]) =>
        clipFromRelative[row] * x +
        clipFromRelative[row + 4] * y +
        clipFromRelative[row + 8] * z +
        clipFromRelative[row + 12],
    ),
  );
  const isBeyond = (values: number[], sign: number): boolean =>
    values.every((value, corner) => value * sign > ws[corner]);
  if (ws.every((w) => w <= 0) || [xs, ys].some((values) => isBeyond(values, 1) || isBeyond(values, -1)))
    return undefined;
  if (ws.some((w) => w <= 0)) return ALL_TILES;
  const toTile = (share: number): number => Math.min(LIGHT_TILES - 1, Math.max(0, Math.floor(share * LIGHT_TILES)));
  const onScreen = [
    xs.map((x, corner) => toTile(0.5 + x / ws[corner] / 2)),
    ys.map((y, corner) => toTile(0.5 - y / ws[corner] / 2)),
  ];
  return { first: onScreen.map((values) => Math.min(...values)), last: onScreen.map((values) => Math.max(...values)) };
}
