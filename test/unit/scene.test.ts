import { describe, expect, test } from 'vitest';
import { rgb, World } from 'voxelight';
import { writeWorld } from 'voxelight/formats';
import { buildScene, readScene, sceneOfFile } from 'voxelight/scene';
import { model, voxFile } from '../support/vox-files.js';

const SCENE = {
  blocks: [{ name: 'grès', color: [1, 2, 3] }],
  fills: [
    { voxel: 'grès', min: [0, 0, 0], max: [2, 1, 1] },
    { voxel: '#ff8000', at: [1, 0, 0] },
  ],
  models: [{ file: 'dot.vox', at: [5, 5, 5] }],
  props: [{ file: 'dot.vox' }, { file: 'dot.vox', position: [1, 2, 3] }],
};
const TEXT = JSON.stringify(SCENE, null, 2);

async function build(scene) {
  const world = new World();
  await buildScene(readScene(scene), world, { readFile: async () => voxFile([model([1, 1, 1], [[0, 0, 0, 1]])]) });
  return world;
}

test('a scene builds its blocks, fills, models and props', async () => {
  const world = await build(SCENE);
  expect([world.get(0, 0, 0), world.get(1, 0, 0), world.get(5, 5, 5)]).toEqual([
    world.findBlock('grès'),
    rgb(255, 128, 0),
    rgb(255, 255, 255),
  ]);
  expect(new Set(Array.from(world.props, (prop) => prop.model)).size).toBe(1);
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('a file with %s reads the same', (_, bytes) => expect(readScene(bytes)).toEqual(readScene(SCENE)));

describe('a mistake is reported with its place', () => {
  test.each([
    [{ fills: [{ voxel: 'stone', at: [0, 0.5, 0] }] }, /fills\[0\]\.at\[1\] must be a whole number, not 0\.5/],
    [{ fills: [{ voxel: 'stone', min: [0, 0, 0] }] }, /fills\[0\] needs either at, or min and max/],
    [{ fills: [{ voxel: 'stoen', at: [0, 0, 0] }] }, /fills\[0\]\.voxel.*"stoen"/],
    [{ camera: { eye: [0, 0, 0] } }, /camera\.target is missing/],
    [{ camrea: {} }, /camrea is not a known field/],
    [{ blocks: [{ name: 'a', light: 3 }] }, /blocks\[0\].*light must be/],
    [{ props: [{ file: 'a.vox', scale: -1 }] }, /props\[0\] \(a\.vox\).*scale/],
    [{ version: 2 }, /newer Voxelight/],
    [Buffer.from('{\r\n"time": 1,\r\n}'), /not valid JSON on line 3/],
    [Buffer.from(TEXT, 'latin1'), /Save it as UTF-8/],
  ])('case %#', (scene, message) => expect(build(scene)).rejects.toThrow(message));
});

test('any file becomes a scene that names it', () => {
  const text = (content) => new TextEncoder().encode(content);
  expect(sceneOfFile(voxFile([]), 'a', { resolution: 9 }).models).toEqual([{ file: 'a', resolution: 9 }]);
  expect(sceneOfFile(writeWorld(new World(), { time: 7 }), 'a')).toMatchObject({ world: 'a', time: 7 });
  expect(sceneOfFile(text('PK\x03\x04'), 'a').save).toEqual({ path: 'a' });
  expect(sceneOfFile(text(JSON.stringify(SCENE)), 'a')).toEqual(readScene(SCENE));
});
