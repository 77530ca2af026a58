// Saves that a running game writes to while they are read.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { World } from 'voxelight';
import { openSave, stateOf } from 'voxelight/minecraft';
import { bakeSave, newFolder, visit } from '../support/baking.js';
import { square } from '../support/maps.js';
import { gameChunk, LiveRegion, region } from '../support/minecraft-files.js';
import { box, seeded } from '../support/worlds.js';

const disk = vi.hoisted(() => ({ beforeOpen: undefined }));
vi.mock('node:fs/promises', async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, open: (...args) => (disk.beforeOpen?.(), original.open(...args)) };
});
afterEach(() => (disk.beforeOpen = undefined));

const POSITIONS = square(0, 0, 4);
const AREA = box([0, 0, 0], [64, 1, 64]);
/** Each chunk has a block of its own, so one in the wrong place shows. */
const stateFor = ([x, z]) => `minecraft:note_block[instrument=harp,note=${x + z * 4},powered=false]`;
const ROOTS = POSITIONS.map((position) => gameChunk(position, (_x, y) => (y === 0 ? stateFor(position) : 'air')));

/** `autosave` saves every chunk again, in another order and at other sizes. */
function runningGame(seed) {
  const [file, random] = [new LiveRegion(), seeded(seed)];
  const autosave = (maxPadding = 2) => {
    const order = POSITIONS.map((_, at) => [random(), at]).sort(([a], [b]) => a - b);
    for (const [, at] of order) file.save(POSITIONS[at], ROOTS[at], Math.floor(random() * (maxPadding + 1)));
  };
  autosave(0);
  return { file, autosave };
}

async function statesOf(world) {
  await world.load(AREA);
  return POSITIONS.map(([x, z]) => stateOf(world, world.get(x * 16 + 3, 0, z * 16 + 3)));
}

async function attached(input) {
  const [world, problems] = [new World(), []];
  for (const event of ['warning', 'error']) world.on(event, ({ message }) => problems.push(message));
  await (await openSave(input)).attach(world);
  return { world, problems };
}

describe.each([1, 2, 3])('autosaves with seed %d', (seed) => {
  test('between the reads of a bake move no chunk and leave no hole', async () => {
    const { file, autosave } = runningGame(seed);
    const folder = newFolder({ 'region/r.0.0.mca': file.bytes });
    let readCount = 0;
    disk.beforeOpen = () => {
      if (![2, 5, 6 + seed, 10].includes(++readCount)) return;
      autosave(readCount);
      writeFileSync(join(folder, 'region/r.0.0.mca'), file.bytes);
    };
    const onWarning = vi.fn();
    const { output } = await bakeSave(folder, { onWarning });
    expect(await statesOf((await visit(output)).world)).toEqual(POSITIONS.map(stateFor));
    expect(onWarning).not.toHaveBeenCalled();
  });

  test('are survived by a dropped folder, whose files cannot be read once they have changed', async () => {
    const { file, autosave } = runningGame(seed);
    const snapshot = async () => {
      const { bytes } = file;
      const read = async (start, end) => {
        if (file.bytes !== bytes) throw new DOMException('The file has changed.', 'NotReadableError');
        return bytes.slice(start, end).buffer;
      };
      return { size: bytes.length, slice: (start, end) => ({ arrayBuffer: () => read(start, end) }) };
    };
    const { world, problems } = await attached(new Map([['region/r.0.0.mca', snapshot]]));
    autosave();
    expect([await statesOf(world), problems]).toEqual([POSITIONS.map(stateFor), []]);
  });
});

test("a header that keeps pointing at another chunk's data costs that chunk, with a warning", async () => {
  const chunks = POSITIONS.map((position, at) => ({ position, root: ROOTS[at === 5 ? 6 : at] }));
  const { world, problems } = await attached(new Map([['region/r.0.0.mca', region(chunks)]]));
  expect(await statesOf(world)).toEqual(POSITIONS.map(stateFor).with(5, null));
  expect(problems).toEqual([expect.stringMatching(/^Chunk 1, 1 .* points at the data of chunk 2, 1/)]);
});
