import { deleteDB, openDB } from 'idb';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { AIR, rgb, World } from 'voxelight';
import { WorldStore } from 'voxelight/storage';
import dump from '../fixtures/database-v1.json';
import { contentOf, FIXTURE_METADATA, fixtureWorld } from '../support/fixture-world.js';
import { standardWorld } from '../support/worlds.js';

const RED = rgb(255, 0, 0);
let database;

afterEach(() => vi.restoreAllMocks());

/** Each test has a database of its own. */
async function open(world = new World(), options = {}, name = 'home') {
  if (!database) onTestFinished(() => void (database = undefined));
  database ??= crypto.randomUUID();
  const store = await WorldStore.open(name, world, { database, ...options });
  onTestFinished(() => store.close());
  return { store, world };
}

async function tamper(change, version?) {
  const raw = await openDB(database, version);
  await change(raw);
  raw.close();
}

const saved = (store) => new Promise((resolve) => store.on('saved', resolve));

test('edits save themselves, and come back with props and metadata', async () => {
  const { store, world } = await open(fixtureWorld());
  store.metadata = FIXTURE_METADATA;
  await store.flush();
  world.set(7, 7, 7, RED);
  await saved(store);
  const again = await open(new World(), { readOnly: true });
  expect([contentOf(again.world), again.store.metadata]).toEqual([contentOf(world), FIXTURE_METADATA]);
});

test('a chunk that is emptied is deleted, and worlds stay apart', async () => {
  const [home, away] = [await open(), await open(new World(), {}, 'home 2')];
  for (const { world } of [home, away]) world.set(0, 0, 0, RED);
  await home.store.flush();
  home.world.set(0, 0, 0, AIR);
  await Promise.all([home.store.close(), away.store.close()]);
  expect((await open()).world.get(0, 0, 0)).toBe(AIR);
  expect((await open(new World(), { readOnly: true }, 'home 2')).world.get(0, 0, 0)).toBe(RED);
  await WorldStore.delete('home 2', { database });
  expect((await WorldStore.list({ database })).map(({ name }) => name)).toEqual(['home']);
});

test('a database of version 1 opens whole', async () => {
  await (await open()).store.close();
  await tamper(async (raw) => {
    for (const [store, records] of Object.entries(dump)) {
      for (const [key, value] of records)
        await raw.put(store, 'bytes' in value ? { ...value, bytes: Uint8Array.fromBase64(value.bytes) } : value, key);
    }
  });
  const { store, world } = await open(standardWorld().world, {}, 'fixture');
  expect([contentOf(world), store.metadata]).toEqual([contentOf(fixtureWorld()), FIXTURE_METADATA]);
});

test('a second tab is refused, and so is deleting an open world', async () => {
  await open();
  const attempts = await Promise.allSettled([open(), WorldStore.delete('home', { database })]);
  expect(attempts.map(({ reason }) => reason?.code)).toEqual(['storage-locked', 'storage-locked']);
});

test('a full disk is reported, leaves what was saved whole, and is caught up on later', async () => {
  const { store, world } = await open();
  world.set(0, 0, 0, RED);
  await store.flush();
  const realPut = Reflect.get(IDBObjectStore.prototype, 'put');
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
    if (this.name === 'worlds') throw new DOMException('', 'QuotaExceededError');
    return realPut.apply(this, args);
  });
  world.set(1, 0, 0, RED);
  expect(await new Promise((resolve) => store.on('error', resolve))).toMatchObject({ code: 'storage-full' });
  const onDisk = async () => contentOf((await open(new World(), { readOnly: true })).world).edits;
  expect(await onDisk()).toBe(`0,0,0 ${RED}`);
  put.mockRestore();
  await store.flush();
  expect(await onDisk()).toBe(contentOf(world).edits);
});

describe('when the browser closes the connection', () => {
  async function openAndCut({ withEvent, wipes }) {
    const transactions = vi.spyOn(IDBDatabase.prototype, 'transaction');
    const opened = await open(fixtureWorld());
    opened.store.metadata = FIXTURE_METADATA;
    await opened.store.flush();
    const connection = transactions.mock.contexts.at(-1);
    connection.close();
    if (withEvent) connection.dispatchEvent(new Event('close'));
    if (wipes) await deleteDB(database);
    return opened;
  }

  async function expectOnDisk(world) {
    const again = await open(new World(), { readOnly: true });
    expect([contentOf(again.world), again.store.metadata]).toEqual([contentOf(world), FIXTURE_METADATA]);
  }

  test.each([
    { withEvent: true, wipes: false },
    { withEvent: false, wipes: false },
    { withEvent: true, wipes: true },
    { withEvent: false, wipes: true },
  ])('the next edit is saved with all the rest: %o', async (cut) => {
    const { store, world } = await openAndCut(cut);
    world.set(70, 7, 7, RED);
    await store.flush();
    await expectOnDisk(world);
  });

  test('a world that was wiped is written again without any edit', async () => {
    const { store, world } = await openAndCut({ wipes: true });
    await saved(store);
    await expectOnDisk(world);
  });

  test('and it cannot be opened at first, nothing is lost meanwhile', async () => {
    const { store, world } = await openAndCut({ wipes: true });
    store.on('error', () => {});
    const refusal = vi.spyOn(indexedDB, 'open').mockImplementation(() => {
      throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
    });
    world.set(70, 7, 7, RED);
    await expect(store.flush()).rejects.toMatchObject({ code: 'storage-blocked' });
    refusal.mockRestore();
    await store.flush();
    await expectOnDisk(world);
  });
});

test('blocked storage is reported', async () => {
  vi.spyOn(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('denied', 'SecurityError');
  });
  await expect(open()).rejects.toMatchObject({ code: 'storage-blocked' });
});

test.each([
  [
    'corrupt-file',
    (raw) => raw.put('chunks', { bytes: Uint8Array.of(0, 0, 0, 0, 1, 0, 0, 1), checksum: 1 }, ['home', 9, 9, 9]),
  ],
  ['newer-file', async (raw) => raw.put('worlds', { ...(await raw.get('worlds', 'home')), version: 3 }, 'home')],
  ['newer-file', () => {}, 2],
])('a %s is refused and left as it is', async (code, change, version?) => {
  const { store, world } = await open();
  world.set(0, 0, 0, RED);
  await store.close();
  await tamper(change, version);
  const untouched = new World();
  await expect(open(untouched)).rejects.toMatchObject({ code });
  expect(untouched.get(0, 0, 0)).toBe(AIR);
  await tamper(async (raw) => expect(await raw.get('chunks', ['home', 0, 0, 0])).toBeDefined());
});
