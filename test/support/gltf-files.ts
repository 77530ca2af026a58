import { encode } from 'fast-png';

export const dataUri = (array) =>
  `data:application/octet-stream;base64,${btoa(String.fromCharCode(...new Uint8Array(array.buffer)))}`;
export const toBytes = (json) => new TextEncoder().encode(JSON.stringify(json));

/**
 * A .gltf of one upright unit square facing +z. Its texture has red at the top left, green at the top right and blue
 * below, and its vertex colours are 16-bit integers that are white unless given.
 */
export function squareGltf({ node = {}, color = [65535, 65535, 65535, 65535], textured = true } = {}) {
  const arrays = [
    Float32Array.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0),
    Float32Array.of(0, 1, 1, 1, 1, 0, 0, 0),
    Uint16Array.from([color, color, color, color].flat()),
    Uint16Array.of(0, 1, 2, 0, 2, 3),
  ];
  const data = Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 255, 255);
  return {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [
      { children: [1], translation: [10, 0, 0] },
      { mesh: 0, ...node },
    ],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1, COLOR_0: 2 }, indices: 3, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: textured ? { baseColorTexture: { index: 0 } } : {} }],
    textures: [{ source: 0 }],
    images: [{ uri: dataUri(encode({ width: 2, height: 2, data }).slice()) }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 4, type: 'VEC3' },
      { bufferView: 1, componentType: 5126, count: 4, type: 'VEC2' },
      { bufferView: 2, componentType: 5123, count: 4, type: 'VEC4', normalized: true },
      { bufferView: 3, componentType: 5123, count: 6, type: 'SCALAR' },
    ],
    bufferViews: arrays.map(({ byteLength }, buffer) => ({ buffer, byteLength })),
    buffers: arrays.map((array) => ({ uri: dataUri(array), byteLength: array.byteLength })),
  };
}

/** The same JSON inside a .glb. */
export function toGlb(json) {
  const text = JSON.stringify(json);
  const padded = new TextEncoder().encode(text.padEnd(Math.ceil(text.length / 4) * 4));
  const header = Uint32Array.of(0x46546c67, 2, 20 + padded.length, padded.length, 0x4e4f534a);
  return Uint8Array.from([...new Uint8Array(header.buffer), ...padded]);
}
