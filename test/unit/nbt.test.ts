import { expect, test } from 'vitest';
import { readNbt } from '../../src/minecraft/nbt/read-nbt.js';
import { byte, nbt, short } from '../support/minecraft-files.js';

const EVERY_KIND = {
  numbers: { byte: byte(1), short: short(2), int: 3 },
  arrays: { bytes: Uint8Array.of(1, 2, 3), ints: Int32Array.of(4, 5), longs: BigUint64Array.of(6n) },
  lists: [['a', 'bc'], [], [{ inner: [7] }]],
};

test('a list that holds no blocks is passed over, whatever is in it', () => {
  const root = readNbt(nbt({ before: 1, block_ticks: [EVERY_KIND, EVERY_KIND], after: 'kept' }));
  expect(Object.fromEntries(root)).toEqual({ before: 1, after: 'kept' });
});

test('such a list is still refused if it is cut short, nested too deep or of no known type', () => {
  const bytes = nbt({ block_ticks: [EVERY_KIND] });
  for (let length = 1; length < bytes.length; length++)
    expect(() => readNbt(bytes.slice(0, length)), `${length} bytes`).toThrow(/ends too soon/);
  const nested = Array.from({ length: 600 }).reduce((inner) => [inner], []);
  expect(() => readNbt(nbt({ block_ticks: nested }))).toThrow(/512 deep/);
  const listType = 6 + 'block_ticks'.length;
  for (const type of [0, 13]) expect(() => readNbt(bytes.with(listType, type))).toThrow(`type ${type}`);
});

test('palette entries are told apart, however many share a slot of the cache, and however long they are', () => {
  const names = Array.from({ length: 10_000 }, (_, at) => `${'x'.repeat(at % 1000 === 0 ? 600 : at % 4)}${at}`);
  const bytes = nbt({ palette: [...names, ...names].map((Name) => ({ Name })), after: 1 });
  const root = readNbt(bytes);
  expect(root.list('palette').map((entry) => entry.string('Name'))).toEqual([...names, ...names]);
  expect(root.number('after')).toBe(1);
});

test('a remembered entry does not change with the buffer that it was first read from', () => {
  const palette = [{ Name: 'remembered', data: Uint8Array.of(1, 2, 3) }];
  const first = Buffer.from(nbt({ palette }));
  const [entry] = readNbt(first).list('palette');
  first.fill(0);
  expect(readNbt(nbt({ palette })).list('palette')[0]).toBe(entry);
  expect([...entry.bytes('data')]).toEqual([1, 2, 3]);
});

test('the tags inside palette entries count towards the limit', () => {
  const one = nbt({ palette: [{ padding: Array(480).fill({}) }] });
  const entryStart = 11 + 'palette'.length;
  const head = Buffer.from(one.subarray(0, entryStart));
  head.writeInt32BE(20_000, entryStart - 4);
  const bytes = Buffer.concat([head, ...Array(20_000).fill(one.subarray(entryStart, -1)), Uint8Array.of(0)]);
  expect(() => readNbt(bytes)).toThrow(/more than 1048576 tags/);
});

test('a palette inside a long entry is read plainly, and the entries after that one are shared again', () => {
  const [inner, outer] = [{ Name: 'inner' }, { Name: 'outer' }];
  const long = { Name: 'x'.repeat(600), palette: [inner, inner] };
  const [first, second, third] = readNbt(nbt({ palette: [long, outer, outer] })).list('palette');
  const [one, other] = first.list('palette');
  expect([one.string('Name'), other.string('Name')]).toEqual(['inner', 'inner']);
  expect(one).not.toBe(other);
  expect(second).toBe(third);
});
