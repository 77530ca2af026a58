// OBJ and STL files, as modelling programs write them.

import { png } from './minecraft-files.js';

/** A red floor with a notch, and a textured wall. */
export const WEDGE = {
  'wedge.obj': `# made by hand
mtllib wedge.mtl
v 0 0 0
v 0 0 4
v 4 0 4
v 1 0 2
v 4 0 0
usemtl red paint
f 1 2 3 4 5
v 0 4 0
vt 0 0
vt 1 0
vt 0 1
usemtl poster
f 1/1 5/2 -1/-1
`,
  'wedge.mtl': `newmtl red paint
Kd 1 0 0
newmtl poster
Kd 0.6 0.6 0.6
map_Kd -s 1 1 1 C:\\Users\\me\\blue sky.png
`,
  'blue sky.png': png(1, 1, () => [0, 0, 255, 255]),
};

export const FACETS = [
  [0, 0, 0, 2, 0, 0, 0, 3, 0],
  [0, 0, 0, 2, 0, 0, 0, 0, 5],
];

export function textStl(facets) {
  const corners = (facet) => [0, 3, 6].map((at) => `vertex ${facet.slice(at, at + 3).join(' ')}\n`).join('');
  const body = facets.map((facet) => `facet normal 0 0 0\nouter loop\n${corners(facet)}endloop\nendfacet\n`);
  return `solid part\n${body.join('')}endsolid part\n`;
}

export function binaryStl(facets, { header = 'solid, though binary', attribute = 0 } = {}) {
  const bytes = Buffer.alloc(84 + 50 * facets.length);
  bytes.write(header, 'latin1');
  bytes.writeUInt32LE(facets.length, 80);
  for (const [index, facet] of facets.entries()) {
    facet.forEach((value, at) => bytes.writeFloatLE(value, 96 + 50 * index + 4 * at));
    bytes.writeUInt16LE(attribute, 132 + 50 * index);
  }
  return bytes;
}
