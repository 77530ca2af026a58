import { describe, expect, test } from 'vitest';
import { openFile } from 'voxelight/formats';
import { binaryStl, FACETS, textStl, WEDGE } from '../support/mesh-files.js';

async function open(content, files = WEDGE) {
  const warnings = [];
  const { triangles } = await openFile(Buffer.from(content), {
    readFile: (path) => Buffer.from(files[path]),
    onWarning: (message) => warnings.push(message),
  });
  return { ...triangles, warnings };
}

/** Each triangle's area as seen from above. It is negative for one that faces down. */
function areasFromAbove({ positions: p }) {
  return Array.from({ length: p.length / 9 }, (_, index) => {
    const [ax, , az, bx, , bz, cx, , cz] = p.subarray(index * 9);
    return ((bz - az) * (cx - ax) - (bx - ax) * (cz - az)) / 2;
  });
}

describe('OBJ', () => {
  test('a concave face keeps its outline and its winding, and materials their colours and textures', async () => {
    const mesh = await open(WEDGE['wedge.obj']);
    const floor = areasFromAbove(mesh).slice(0, 3);
    expect([floor.every((area) => area > 0), floor[0] + floor[1] + floor[2]]).toEqual([true, 10]);
    expect([...mesh.materialIndices]).toEqual([0, 0, 0, 1]);
    expect(mesh.materials).toMatchObject([{ color: [255, 0, 0, 255] }, { color: [255, 255, 255, 255] }]);
    expect([...mesh.materials[1].texture.data]).toEqual([0, 0, 255, 255]);
    expect([[...mesh.uvs].slice(-6), mesh.warnings]).toEqual([[0, 1, 1, 1, 0, 0], []]);
  });

  test.each([
    ['CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['CR alone', (text) => text.replaceAll('\n', '\r')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['tabs, comments and no last line end', (text) => text.replace(/^v (.*)/gm, '\tv\t$1 # a corner').trim()],
    ['decimal commas', (text) => text.replaceAll('v 4 ', 'v 4,0 ')],
    ['a continued line', (text) => text.replace('f 1 2', 'f 1 \\\n2')],
  ])('opens with %s', async (_, change) => {
    expect(await open(change(WEDGE['wedge.obj']))).toEqual(await open(WEDGE['wedge.obj']));
  });

  test('vertices may have colours, from 0 to 1 or to 255', async () => {
    const { colors } = await open('v 0 0 0 1 0 0\nv 1 0 0 0 200 0\nv 0 1 0 0 0 0.2\nf 1 2 3');
    expect([...colors]).toEqual([255, 0, 0, 255, 0, 200, 0, 255, 0, 0, 51, 255]);
  });

  test('what is missing or left out is named', async () => {
    const { warnings, indices } = await open(`${WEDGE['wedge.obj']}l 1 2`, { 'wedge.mtl': WEDGE['wedge.mtl'] });
    expect(warnings).toEqual([expect.stringMatching(/lines/), expect.stringMatching(/blue sky.png.*not found/)]);
    expect(indices).toHaveLength(12);
    expect((await open(WEDGE['wedge.obj'].replace('red paint', 'rust'))).warnings).toEqual([
      expect.stringMatching(/defines the material "rust"/),
    ]);
  });

  test.each([
    ['v 0 0 0\nf 1 2 3', /names a vertex/],
    ['v 0 0 0\nv 1 x 0\nv 0 1 0\nf 1 2 3', /not three numbers/],
    ['v 0 0 0', /no faces/],
  ])('refuses %j', (text, message) => expect(open(text)).rejects.toThrow(message));
});

describe('STL', () => {
  test('text and binary give the same triangles, with z turned up', async () => {
    const mesh = await open(textStl(FACETS));
    expect(await open(binaryStl(FACETS))).toEqual(mesh);
    expect(Array.from(mesh.positions, (value) => value + 0).join('')).toBe('00020000-3000200050');
  });

  test.each([
    ['VisCAM', { attribute: 0x8000 | (31 << 10) }],
    ['Magics', { header: 'COLOR=\0\0\0\0', attribute: 31 }],
    ["Magics' default", { header: 'COLOR=\xff\0\0\xff', attribute: 0x8000 }],
  ])('has the colours of %s', async (_, options) => {
    expect([...(await open(binaryStl(FACETS, options))).colors].slice(0, 4)).toEqual([255, 0, 0, 255]);
  });

  test('a cut file is refused', async () => {
    await expect(open(textStl(FACETS).replace(/vertex 0 0 5[^]*/, ''))).rejects.toThrow(/ends within a triangle/);
    await expect(open(binaryStl(FACETS).subarray(0, -9))).rejects.toThrow(/STL/);
  });
});
