import { mat4d } from 'wgpu-matrix';
import { type Bounds, sizeOf, unite } from '../../voxels/space.js';
import { describeView } from '../frame/view.js';
import { boundsOfMeshes, type Meshes, type MeshSets } from '../meshes/meshes.js';
import { poseOf } from './cascades.js';
import { MAP_TILES } from './layouts.js';
import type { CasterChange, ShadowMap } from './shadow-map.js';

/** The callers' meshes as casters. Any may have moved, so their tiles are drawn again in every frame. */
export class MeshCasters {
  private boxes = new Map<Meshes, Bounds>();

  get bounds(): Bounds | undefined {
    return [...this.boxes.values()].reduce<Bounds | undefined>(unite, undefined);
  }

  /** Returns the boxes that the meshes have left and are in. */
  update(sets: MeshSets): CasterChange[] {
    const before = this.boxes;
    this.boxes = new Map();
    for (const meshes of sets.keys()) {
      const box = boundsOfMeshes(meshes);
      if (box) this.boxes.set(meshes, box);
    }
    return [...before.values(), ...this.boxes.values()].map((box) => ({ box }));
  }

  /**
   * The viewport is a square around the meshes' tiles, whose side is a power of two. So an engine that draws through a
   * texture of its own needs few and small ones.
   */
  draw(pass: GPURenderPassEncoder, map: ShadowMap, size: number): void {
    const pose = poseOf(map.placement!);
    for (const [meshes, box] of this.boxes) {
      const ranges = map.tilesUnder(box);
      if (ranges.some(({ first, end }) => first >= end) || Math.max(...sizeOf(box)) < map.texelSize) continue;
      const tiles = 2 ** Math.ceil(Math.log2(Math.max(...ranges.map(({ first, end }) => end - first))));
      const [left, top] = ranges.map(({ first }) => Math.min(first, MAP_TILES - tiles));
      const [zoom, side] = [MAP_TILES / tiles, (tiles * size) / MAP_TILES];
      const [shiftX, shiftY] = [left, top].map((first) => zoom - 1 - (2 * first) / tiles);
      const crop = [zoom, 0, 0, 0, 0, zoom, 0, 0, 0, 0, 1, 0, shiftX, -shiftY, 0, 1];
      const whole = describeView(pose, { width: size, height: size }, 0).clipFromRelative;
      const clipFromRelative = Float32Array.from(mat4d.multiply(crop, Array.from(whole)));
      pass.setViewport((left * size) / MAP_TILES, (top * size) / MAP_TILES, side, side, 0, 1);
      meshes.drawShadow!({ pass, clipFromRelative, eye: pose.position, width: side, height: side, map: map.layer });
    }
  }
}
