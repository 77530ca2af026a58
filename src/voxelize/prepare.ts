import { isIntegerIn, show, VoxelightError } from '../base/errors.js';
import { Words } from '../gpu/struct.js';
import { type Vec3, vec3 } from '../voxels/space.js';
import { toLinear } from '../voxels/voxel.js';
import type { MeshMaterial, Triangles } from '../world/mesh.js';
import type { Pixels } from '../world/textures.js';
import { Corner, Paint, WrapMode } from './layouts.js';

/** Larger textures are downsampled to this side, which is still four texels a cell at the highest resolution. */
const MAX_TEXTURE_SIDE = 2048;
/** All textures together fit the default limit of one buffer. */
const MAX_TEXELS = 2 ** 24;
const CUTOFFS = { opaque: 0, cutout: 0.5, translucent: 0.1 };
/** A side that is this close to a whole number of cells is taken to be one. */
const ROUNDING = 1e-3;

export const CORNER_WORDS = Corner.byteSize / 4;

/** Triangles as the shaders take them. */
export interface Prepared {
  /** In cells. */
  size: Vec3;
  corners: Words;
  paints: ArrayBuffer;
  texels: Uint32Array<ArrayBuffer>;
}

function refuse(problem: string): never {
  throw new VoxelightError('invalid-argument', `The triangles cannot be voxelized: ${problem}.`);
}

/** Checks triangles, and scales them so that their longest side is `resolution` cells. */
export function prepare(triangles: Triangles, resolution: number): Prepared {
  const { positions, indices, colors, uvs, materialIndices, materials = [] } = triangles ?? {};
  const vertexCount = positions?.length / 3;
  if (!isIntegerIn(vertexCount, 1, Infinity)) refuse('positions must hold three numbers for each vertex');
  const cornerCount = indices?.length ?? vertexCount;
  if (cornerCount === 0 || cornerCount % 3 !== 0) refuse(`${cornerCount} corners do not make whole triangles`);
  const channels = (colors?.length ?? 0) / vertexCount;
  if (colors && channels !== 3 && channels !== 4) refuse('colors must hold three or four numbers for each vertex');
  if (uvs && uvs.length !== vertexCount * 2) refuse('uvs must hold two numbers for each vertex');

  const { min, scale, size } = fit(triangles, cornerCount, resolution);
  const corners = new Words(new ArrayBuffer(cornerCount * Corner.byteSize));
  const { color, uv, paint } = Corner.members;
  for (let corner = 0, at = 0; corner < cornerCount; corner++, at += CORNER_WORDS) {
    const vertex = indices ? indices[corner] : corner;
    for (let axis = 0; axis < 3; axis++) corners.f32[at + axis] = (positions[vertex * 3 + axis] - min[axis]) * scale;
    for (let channel = 0; channel < 4; channel++) {
      const value =
        colors && channel < channels ? Math.min(255, Math.max(0, colors[vertex * channels + channel])) : 255;
      corners.u32[at + color.wordOffset] |= Math.round(value) << (channel * 8);
    }
    for (let axis = 0; axis < 2; axis++) corners.f32[at + uv.wordOffset + axis] = uvs?.[vertex * 2 + axis] || 0;
    const material = materialIndices ? materialIndices[Math.floor(corner / 3)] : 0;
    if (materialIndices && !materials[material])
      refuse(`triangle ${Math.floor(corner / 3)} has no material ${show(material)}`);
    corners.u32[at + paint.wordOffset] = material;
  }
  return { size, corners, ...packPaints(materials.length > 0 ? materials : [{}]) };
}

function fit({ positions, indices }: Triangles, cornerCount: number, resolution: number) {
  const [min, max] = [vec3(() => Infinity), vec3(() => -Infinity)];
  for (let corner = 0; corner < cornerCount; corner++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[(indices ? indices[corner] : corner) * 3 + axis];
      if (!Number.isFinite(value)) refuse(`corner ${corner} has no vertex, or one that is not at a finite place`);
      min[axis] = Math.min(min[axis], value);
      max[axis] = Math.max(max[axis], value);
    }
  }
  const scale = resolution / Math.max(...vec3((axis) => max[axis] - min[axis]));
  if (!Number.isFinite(scale)) refuse('all their vertices are at one point');
  return { min, scale, size: vec3((axis) => Math.max(1, Math.ceil((max[axis] - min[axis]) * scale - ROUNDING))) };
}

function packPaints(materials: readonly MeshMaterial[]): Pick<Prepared, 'paints' | 'texels'> {
  const textures = [
    ...new Set(materials.flatMap(({ texture, emissiveTexture }) => [texture ?? [], emissiveTexture ?? []].flat())),
  ];
  const maxSide = Math.min(MAX_TEXTURE_SIDE, Math.floor(Math.sqrt(MAX_TEXELS / textures.length)));
  let texelCount = 1;
  const places = new Map(
    textures.map((texture) => {
      if (texture.data?.length !== texture.width * texture.height * 4) refuse('a texture is not four bytes a pixel');
      const size = [texture.width, texture.height].map((side) => Math.min(side, maxSide));
      texelCount += size[0] * size[1];
      return [texture, { size, firstTexel: texelCount - size[0] * size[1] }];
    }),
  );

  // Texel 0 is white, for materials without a texture.
  const bytes = new Uint8Array(texelCount * 4).fill(255, 0, 4);
  for (const [{ width, height, data }, { size, firstTexel }] of places) {
    for (let texel = 0; texel < size[0] * size[1]; texel++) {
      const x = Math.floor((((texel % size[0]) + 0.5) * width) / size[0]);
      const y = Math.floor(((Math.floor(texel / size[0]) + 0.5) * height) / size[1]);
      for (let channel = 0; channel < 4; channel++)
        bytes[(firstTexel + texel) * 4 + channel] = data[(y * width + x) * 4 + channel];
    }
  }
  const placeOf = (texture: Pixels | undefined) => (texture ? places.get(texture)! : { size: [1, 1], firstTexel: 0 });
  const paints = materials.map((material) => {
    const { color = [255, 255, 255], emissive = [0, 0, 0], surface = 'opaque' } = material;
    return {
      color: [...vec3((channel) => toLinear(color[channel])), (color[3] ?? 255) / 255],
      emissive: vec3((channel) => toLinear(emissive[channel])),
      cutoff: material.alphaCutoff ?? CUTOFFS[surface],
      texture: placeOf(material.texture),
      emissiveTexture: placeOf(material.emissiveTexture),
      wrap: material.wrap?.map((mode) => WrapMode[mode]),
      isTranslucent: Number(surface === 'translucent'),
    };
  });
  return { paints: Paint.encode(paints).slice().buffer, texels: new Uint32Array(bytes.buffer) };
}
