// STL, as text or binary. Its z is up.

import { VoxelightError } from '../../base/errors.js';
import type { GltfTriangles } from '../gltf/result.js';
import { hasStlSize, STL_FACET_BYTES, STL_HEADER_BYTES } from './identify-mesh.js';
import { MeshBuilder, numbersIn, statementsOf } from './mesh-builder.js';

/** A file without colours is light grey, so that its shading shows. */
const PLAIN = [200, 200, 200, 255];

export function readStl(bytes: Uint8Array): GltfTriangles {
  const mesh = new MeshBuilder('STL');
  const addCorner = ([x, y, z]: number[], color: number[]): void => {
    mesh.positions.push(x, z, -y);
    mesh.colors.push(...color);
    if (mesh.positions.length % 9 === 0) mesh.endTriangle(0);
  };
  if (hasStlSize(bytes)) readFacets(bytes, mesh, addCorner);
  else for (const [keyword, rest] of statementsOf(bytes)) if (keyword === 'vertex') addCorner(numbersIn(rest), PLAIN);
  if (mesh.positions.length % 9 !== 0)
    throw new VoxelightError('truncated-file', 'This STL file ends within a triangle. Save or copy it again.');
  return mesh.finish([{}]);
}

/** A facet's last word may be a colour of 15 bits. Magics marks its files, and has the channels and the flag the other way. */
function readFacets(
  bytes: Uint8Array,
  mesh: MeshBuilder,
  addCorner: (position: number[], color: number[]) => void,
): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = view.getUint32(STL_HEADER_BYTES - 4, true);
  mesh.checkCount(count);
  const mark = String.fromCharCode(...bytes.subarray(0, 80)).indexOf('COLOR=');
  const usual = mark < 0 ? PLAIN : [...bytes.subarray(mark + 6, mark + 9), 255];
  for (let facet = 0, at = STL_HEADER_BYTES; facet < count; facet++, at += STL_FACET_BYTES) {
    const word = view.getUint16(at + 48, true);
    const hasColor = word >> 15 === Number(mark < 0);
    const color = hasColor
      ? [...(mark < 0 ? [10, 5, 0] : [0, 5, 10]).map((shift) => (((word >> shift) & 31) * 255) / 31), 255]
      : usual;
    for (const corner of [12, 24, 36])
      addCorner(
        [0, 4, 8].map((offset) => view.getFloat32(at + corner + offset, true)),
        color,
      );
  }
}
