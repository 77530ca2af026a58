import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { readPng } from 'voxelight/formats';
import { pngFile, scanlinesOf } from '../support/png-files.js';
import { seeded } from '../support/worlds.js';

const KINDS = [
  ['grey', 0, 1, [1, 2, 4, 8, 16]],
  ['RGB', 2, 3, [8, 16]],
  ['palette', 3, 1, [1, 2, 4, 8]],
  ['grey and alpha', 4, 2, [8, 16]],
  ['RGBA', 6, 4, [8, 16]],
].flatMap(([name, colorType, channels, depths]) =>
  depths.flatMap((depth) => [0, 1].map((interlace) => ({ name, colorType, channels, depth, interlace }))),
);
const listOf = (length, make) => Array.from({ length }, make);

test.each(KINDS)('$name of $depth bits, interlace $interlace, gives its pixels at any size', async (kind) => {
  const { colorType, channels, depth, interlace } = kind;
  const random = seeded(depth + colorType);
  const below = (limit) => Math.floor(random() * limit);
  for (const [width, height] of [
    [1, 1],
    [2, 1],
    [1, 5],
    [3, 3],
    [9, 10],
    [17, 4],
  ]) {
    const rows = listOf(height, () => listOf(width, () => listOf(channels, () => below(2 ** depth))));
    const palette = listOf(2 ** Math.min(depth, 8), () => listOf(4, () => below(256)));
    const key = rows[0][0];
    const extra = {
      0: { tRNS: [key[0] >> 8, key[0] & 255] },
      2: { tRNS: key.flatMap((sample) => [sample >> 8, sample & 255]) },
      3: { PLTE: palette.flatMap((entry) => entry.slice(0, 3)), tRNS: palette.map((entry) => entry[3]) },
    }[colorType];
    const expected = rows.flat().flatMap((samples) => {
      if (colorType === 3) return palette[samples[0]];
      const bytes = samples.map((sample) => Math.round((sample * 255) / (2 ** depth - 1)));
      const alpha = channels % 2 === 0 ? bytes.at(-1) : String(samples) === String(key) ? 0 : 255;
      return [...(channels < 3 ? [bytes[0], bytes[0], bytes[0]] : bytes.slice(0, 3)), alpha];
    });
    const { data } = await readPng(pngFile({ width, height, ...kind }, scanlinesOf(rows, depth, interlace), extra));
    expect([...data], `${width}×${height}`).toEqual(expected);
  }
});

test('every filter gives what another decoder gives', async () => {
  const random = seeded(1);
  const scanlines = listOf(40, (_, y) => [y % 5, ...listOf(9 * 4, () => Math.floor(random() * 256))]).flat();
  const file = pngFile({ width: 9, height: 40, depth: 8, colorType: 6 }, scanlines);
  expect((await readPng(file)).data).toEqual(decode(file).data);
});

test('a wrong checksum is refused in the pixels, and passed over in a comment', async () => {
  const file = pngFile({ width: 1, depth: 8, colorType: 0 }, [0, 7], { tEXt: [65, 0, 66] });
  const flipped = (at) => file.with(at, file[at] ^ 1);
  expect([...(await readPng(flipped(41))).data]).toEqual([7, 7, 7, 255]);
  await expect(readPng(flipped(file.length - 13))).rejects.toThrow(/IDAT checksum/);
});
