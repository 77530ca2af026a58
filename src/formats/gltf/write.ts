import type { Document, GLTF, Material, Texture } from '@gltf-transform/core';
import type { Bytes } from '../../base/byte-writer.js';
import { VoxelightError } from '../../base/errors.js';
import { vec3 } from '../../voxels/space.js';
import { toLinear } from '../../voxels/voxel.js';
import type { Mesh, MeshMaterial } from '../../world/mesh.js';
import type { Pixels } from '../../world/textures.js';
import { ALPHA_MODES } from './materials.js';

const [NEAREST, LINEAR_MIPMAP_LINEAR] = [9728, 9987] as const;
const LINEAR = Array.from({ length: 256 }, (_, channel) => toLinear(channel));

/** Writes what `renderer.readMesh` returns as a .glb: one primitive for each material, with linear vertex colours. */
export async function writeGlb(mesh: Mesh): Promise<Bytes> {
  const vertexCount = mesh?.positions?.length / 3;
  if (!(mesh?.normals?.length === vertexCount * 3 && mesh.colors?.length === vertexCount * 4 && mesh.indices)) {
    throw new VoxelightError('invalid-argument', 'writeGlb takes what renderer.readMesh returns.');
  }
  const { Document, WebIO } = await import('@gltf-transform/core');
  const document = new Document();
  document.getRoot().getAsset().generator = 'Voxelight';
  const node = document.createNode('voxels');
  document.getRoot().setDefaultScene(document.createScene().addChild(node));

  const cornersByMaterial = new Map<number, number[]>();
  mesh.indices.forEach((vertex, corner) => {
    const material = mesh.materialIndices?.[Math.floor(corner / 3)] ?? 0;
    if (!cornersByMaterial.has(material)) cornersByMaterial.set(material, []);
    cornersByMaterial.get(material)!.push(vertex);
  });
  if (cornersByMaterial.size > 0) {
    document.createBuffer();
    node.setMesh(document.createMesh('voxels'));
  }
  for (const [index, corners] of cornersByMaterial) {
    const material = mesh.materials?.[index] ?? {};
    const primitive = primitiveOf(document, mesh, corners, Boolean(material.texture ?? material.emissiveTexture));
    node.getMesh()!.addPrimitive(primitive.setMaterial(await materialOf(document, material)));
  }
  return new WebIO().writeBinary(document);
}

function primitiveOf(document: Document, mesh: Mesh, corners: number[], isTextured: boolean) {
  const vertices = [...new Set(corners)];
  const renumbered = new Map(vertices.map((vertex, index) => [vertex, index]));
  const accessor = (type: GLTF.AccessorType, array: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>) =>
    document.createAccessor().setType(type).setArray(array).setBuffer(document.getRoot().listBuffers()[0]);
  const pick = (source: ArrayLike<number>, width: number): Float32Array<ArrayBuffer> =>
    new Float32Array(vertices.length * width).map(
      (_, at) => source[vertices[Math.floor(at / width)] * width + (at % width)],
    );
  const colors = pick(mesh.colors, 4).map((value, at) => (at % 4 === 3 ? value / 255 : LINEAR[value]));
  return document
    .createPrimitive()
    .setIndices(
      accessor(
        'SCALAR',
        Uint32Array.from(corners, (vertex) => renumbered.get(vertex)!),
      ),
    )
    .setAttribute('POSITION', accessor('VEC3', pick(mesh.positions, 3)))
    .setAttribute('NORMAL', accessor('VEC3', pick(mesh.normals, 3)))
    .setAttribute('COLOR_0', accessor('VEC4', colors))
    .setAttribute('TEXCOORD_0', isTextured ? accessor('VEC2', pick(mesh.uvs, 2)) : null);
}

async function materialOf(document: Document, source: MeshMaterial): Promise<Material> {
  const { name, texture, surface = 'opaque', emissive, emissiveTexture } = source;
  const material = document.createMaterial(name).setMetallicFactor(0).setAlphaMode(ALPHA_MODES[surface]);
  const imageOf = async ({ width, height, data }: Pixels): Promise<Texture> => {
    const { encode } = await import('fast-png');
    return document.createTexture(name).setImage(encode({ width, height, data })).setMimeType('image/png');
  };
  if (texture) material.setBaseColorTexture(await imageOf(texture));
  if (emissive) material.setEmissiveFactor(vec3((channel) => Math.min(1, toLinear(emissive[channel]))));
  if (emissiveTexture)
    material.setEmissiveTexture(
      emissiveTexture === texture ? material.getBaseColorTexture() : await imageOf(emissiveTexture),
    );
  for (const info of [material.getBaseColorTextureInfo(), material.getEmissiveTextureInfo()])
    info?.setMagFilter(NEAREST).setMinFilter(LINEAR_MIPMAP_LINEAR);
  return material;
}
