import { inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { inflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { deflate } from '../../src/columns/deflate/deflate.js';
import { huffmanCode } from '../../src/columns/deflate/huffman.js';

/** zlib is strict about codes, and fflate is what the viewer uses. */
function expectRoundTrip(parts) {
  const [packed, whole] = [deflate(parts), Buffer.concat(parts)];
  expect(inflateRawSync(packed).equals(whole)).toBe(true);
  expect(whole.equals(inflateSync(packed))).toBe(true);
  return packed;
}

const noise = (length, seed = 1) =>
  fc.sample(fc.uint8Array({ minLength: length, maxLength: length }), { seed, numRuns: 1 })[0];
const fibonacci = (count) => Array.from({ length: count }, (_, at) => Math.round(1.618034 ** (at + 1) / Math.sqrt(5)));

test('any parts come back, with repeats and without', () => {
  const repeated = fc
    .tuple(fc.uint8Array({ maxLength: 40, size: 'max' }), fc.nat(30))
    .map(([bytes, times]) => Buffer.concat(Array(times).fill(bytes)));
  const part = fc.array(repeated, { maxLength: 8 }).map((pieces) => Buffer.concat(pieces));
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 4 }), (parts) => void expectRoundTrip(parts)),
    { seed: 1, numRuns: 300 },
  );
});

test('a match of any length comes back', () => {
  for (let length = 0; length < 530; length++) expectRoundTrip([new Uint8Array(length).fill(7)]);
});

test.each([
  [32_768, true],
  [32_769, false],
])('a repeat from %i bytes back is a match: %s', (distance, isMatch) => {
  const bytes = new Uint8Array(1 + distance + 200);
  const alone = expectRoundTrip([(bytes.set(noise(200), 1), bytes)]).length;
  const twice = expectRoundTrip([(bytes.set(noise(200), 1 + distance), bytes)]).length;
  expect(twice - alone < 50).toBe(isMatch);
});

test('noise grows by no more than a header, and each part has a code of its own', () => {
  expect(expectRoundTrip([noise(50_000)]).length).toBeLessThan(50_200);
  const [low, high] = [0, 16].map((offset) => noise(20_000, offset + 1).map((byte) => offset + (byte & 15)));
  expect(expectRoundTrip([low, high]).length).toBeLessThan(0.85 * deflate([Buffer.concat([low, high])]).length);
});

test('counts that would give longer words than deflate allows still come back', () => {
  const bytes = fibonacci(22).flatMap((count, byte) => Array(count).fill(byte));
  const order = new Uint32Array(noise(4 * bytes.length).buffer);
  expectRoundTrip([
    Uint8Array.from(
      [...bytes.keys()].sort((a, b) => order[a] - order[b]),
      (at) => bytes[at],
    ),
  ]);
});

test('a code is complete, keeps to its longest word, and gives no rarer symbol a shorter one', () => {
  const counts = fc.array(fc.constantFrom(0, ...fibonacci(34)), { minLength: 2, maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(counts, fc.constantFrom(7, 15), (given, maxLength) => {
      const lengths = [...huffmanCode(Int32Array.from(given), maxLength).lengths];
      expect(lengths.reduce((sum, length) => sum + (length && 2 ** -length), 0)).toBe(1);
      expect(Math.max(...lengths)).toBeLessThanOrEqual(maxLength);
      const used = [...given.keys()].filter((symbol) => given[symbol] > 0);
      const byCount = used.sort((a, b) => given[b] - given[a] || lengths[a] - lengths[b]).map((at) => lengths[at]);
      expect(byCount).toEqual(byCount.toSorted((a, b) => a - b));
      expect(byCount).not.toContain(0);
    }),
    { seed: 2, numRuns: 200 },
  );
});
