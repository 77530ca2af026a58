// A primitive's vertices as a viewer shows them at rest: morphed by the default weights, and then skinned or placed.

import type { GLTF } from '@gltf-transform/core';
import { type Mat4Arg, mat4d } from 'wgpu-matrix';
import { toSrgb } from '../../voxels/voxel.js';
import { floatsOf, type GltfData } from './data.js';
import { entryOf } from './errors.js';
import type { ReadMaterial, UvMapping } from './materials.js';
import type { Instance, NodeTree, PlacedNode } from './nodes.js';
import type { Part } from './part.js';
import { type Primitive, readPrimitive } from './primitives.js';

/** A part for each of the node's instances. */
export async function posePrimitive(
  data: GltfData,
  tree: NodeTree,
  placed: PlacedNode,
  source: GLTF.IMeshPrimitive,
  material: ReadMaterial | undefined,
): Promise<Part[]> {
  const { node, mesh } = placed;
  const primitive = await data.once(`primitive ${node.mesh} ${mesh.primitives.indexOf(source)}`, () =>
    readPrimitive(data, source),
  );
  const weights = node.weights ?? mesh.weights ?? [];
  const morphed = async (name: string, width: number, missing: number): Promise<Float32Array> => {
    const elements = await primitive.attribute(name);
    if (!elements) return new Float32Array(primitive.used.length * width).fill(missing);
    // Integer colours are normalised, even where an exporter forgot to say so.
    const isNormalized = elements.isNormalized || name === 'COLOR_0';
    const values = floatsOf({ ...elements, isNormalized }, width, primitive.used, missing);
    for (const [index, target] of (source.targets ?? []).entries()) {
      if (!weights[index] || target[name] === undefined) continue;
      const offsets = floatsOf(await data.accessor(target[name]), width, primitive.used);
      offsets.forEach((offset, at) => (values[at] += offset * weights[index]));
    }
    return values;
  };

  const positions = await morphed('POSITION', 3, 0);
  const colors = await morphed('COLOR_0', 4, 1);
  const uvs = mapUvs(await morphed(`TEXCOORD_${material?.uvMapping?.texCoord ?? 0}`, 2, 0), material?.uvMapping);
  const isSkinned = node.skin !== undefined && 'JOINTS_0' in source.attributes && 'WEIGHTS_0' in source.attributes;
  // The joints alone place a skinned mesh. Its own node's transform does not apply.
  const skinned = isSkinned ? await skin(positions, primitive, await tree.jointMatrices(node.skin!)) : undefined;
  return (await tree.instances(placed)).map((instance) => ({
    positions: skinned ?? transform(positions, instance.sceneFromMesh),
    colors: toBytes(colors, instance),
    uvs,
    indices: mat4d.determinant(instance.sceneFromMesh) < 0 ? turnedRound(primitive.indices) : primitive.indices,
    material: source.material,
    isDoubleSided: material?.isDoubleSided ?? false,
  }));
}

/** Adds one vertex of `positions`, transformed and weighted, to the same vertex of `sums`. */
function addTransformed(
  sums: Float32Array,
  positions: Float32Array,
  vertex: number,
  matrix: Mat4Arg,
  weight: number,
): void {
  const x = positions[vertex * 3];
  const y = positions[vertex * 3 + 1];
  const z = positions[vertex * 3 + 2];
  for (let axis = 0; axis < 3; axis++) {
    sums[vertex * 3 + axis] +=
      (matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis]) * weight;
  }
}

function transform(positions: Float32Array, matrix: Mat4Arg): Float32Array {
  const moved = new Float32Array(positions.length);
  for (let vertex = 0; vertex * 3 < moved.length; vertex++) addTransformed(moved, positions, vertex, matrix, 1);
  return moved;
}

/** Linear blend skinning. Weights are scaled to add up to 1, and a vertex without any follows its first joint. */
async function skin(positions: Float32Array, primitive: Primitive, matrices: Mat4Arg[]): Promise<Float32Array> {
  const sets: { joints: Float32Array; weights: Float32Array }[] = [];
  for (;;) {
    const joints = await primitive.attribute(`JOINTS_${sets.length}`);
    const weights = await primitive.attribute(`WEIGHTS_${sets.length}`);
    if (!joints || !weights) break;
    sets.push({
      joints: floatsOf({ ...joints, isNormalized: false }, 4, primitive.used),
      weights: floatsOf(weights, 4, primitive.used),
    });
  }
  const moved = new Float32Array(positions.length);
  for (let vertex = 0; vertex < primitive.used.length; vertex++) {
    const follow = (joint: number, weight: number): void =>
      addTransformed(moved, positions, vertex, entryOf(matrices, joint, 'joint'), weight);
    const first = vertex * 4;
    const total = sets.reduce(
      (sum, { weights }) => sum + weights[first] + weights[first + 1] + weights[first + 2] + weights[first + 3],
      0,
    );
    if (total === 0) follow(sets[0].joints[first], 1);
    for (const { joints, weights } of sets) {
      for (let at = first; at < first + 4; at++) if (weights[at] !== 0) follow(joints[at], weights[at] / total);
    }
  }
  return moved;
}

/** Transforms `uvs` in place. */
function mapUvs(uvs: Float32Array, mapping: UvMapping | undefined): Float32Array {
  if (!mapping) return uvs;
  const { offset, rotation, scale } = mapping;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  for (let at = 0; at < uvs.length; at += 2) {
    const [u, v] = [uvs[at] * scale[0], uvs[at + 1] * scale[1]];
    uvs[at] = offset[0] + cos * u + sin * v;
    uvs[at + 1] = offset[1] - sin * u + cos * v;
  }
  return uvs;
}

function toBytes(linear: Float32Array, { tint }: Instance): Uint8ClampedArray {
  const bytes = new Uint8ClampedArray(linear.length);
  for (let at = 0; at < bytes.length; at++) {
    const value = linear[at] * (tint?.[at % 4] ?? 1);
    bytes[at] = at % 4 === 3 || value === 1 ? value * 255 : toSrgb(value);
  }
  return bytes;
}

/** Reverses the winding, as a mirrored mesh's triangles would otherwise face inwards. */
function turnedRound(indices: Uint32Array): Uint32Array {
  return indices.map((_, corner) => indices[corner + 2 - 2 * (corner % 3)]);
}
