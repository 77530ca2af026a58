// A caller's own meshes, which take part in the renderer's shadows and light.

import { show, VoxelightError } from '../../base/errors.js';
import { type Bounds, type Box, checkVector, type Vec3 } from '../../voxels/space.js';

export interface MeshPass {
  /** Draw into it, and leave it open. */
  pass: GPURenderPassEncoder;
  /**
   * The matrix to clip space from positions relative to `eye`, with the world's axes. Depth is reversed: compare with
   * 'greater-equal'.
   */
  clipFromRelative: Float32Array<ArrayBuffer>;
  eye: Readonly<Vec3>;
  /** The size of the viewport, in pixels. */
  width: number;
  height: number;
}

export interface MeshShadowPass extends MeshPass {
  /** From 0 to 15. The maps of a frame are submitted together, so each needs uniforms of its own. */
  map: number;
}

export interface MeshColorPass extends MeshPass {
  /** The bind group for `meshLighting.wgsl`. */
  lighting: GPUBindGroup;
}

/** Opaque meshes that a program draws itself. A frame calls these in their order. Any `draw` may be left out. */
export interface Meshes {
  /** A box around all that casts a shadow now, or null. The shadows in it are drawn again in every frame. */
  bounds?(): Box | null;
  /** Writes depth alone, in `meshLighting.shadowFormat`, for each shadow map that the box falls on. */
  drawShadow?(context: MeshShadowPass): void;
  /** Writes depth alone. Without it, the meshes get no bounce light, and light shafts pass through them. */
  drawDepth?(context: MeshPass): void;
  /** Writes linear light and depth, in `meshLighting.format`, before water and glass are drawn. */
  drawColor?(context: MeshColorPass): void;
}

/** Each set of meshes, with its name in a profile. */
export type MeshSets = ReadonlyMap<Meshes, string>;

export function checkMeshes(meshes: Meshes): void {
  const names = ['bounds', 'drawShadow', 'drawDepth', 'drawColor'] as const;
  const given = names.filter((name) => meshes?.[name] !== undefined);
  const isComplete = given.length > 0 && given.includes('bounds') === given.includes('drawShadow');
  if (isComplete && given.every((name) => typeof meshes[name] === 'function')) return;
  const message = `addMeshes takes an object with the functions drawColor, drawDepth, or both bounds and drawShadow, not ${show(meshes)}.`;
  throw new VoxelightError('invalid-argument', message);
}

export function boundsOfMeshes(meshes: Meshes): Bounds | undefined {
  const box = meshes.bounds?.();
  return box
    ? { min: checkVector("The meshes' min", box.min), max: checkVector("The meshes' max", box.max) }
    : undefined;
}
