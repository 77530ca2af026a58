import { getHeapStatistics } from 'node:v8';
import { expect, test } from 'vitest';

/**
 * Tests a stated limit from both sides. `build(size)` makes an input, `read` takes it, and `check(result)` asserts
 * what the input at the limit gave. Input one `step` larger must be refused with the `message`.
 */
export function testLimit(name, { limit, step = 1, build, read, check, message }) {
  test(`${name}: the limit works in a heap of 512 MB, and more is refused`, async () => {
    expect(getHeapStatistics().heap_size_limit).toBeLessThan(600 * 2 ** 20);
    const attempt = async (size) => read(build(size));
    await expect(attempt(limit + step)).rejects.toMatchObject({
      code: 'limit-exceeded',
      message: expect.stringMatching(message),
    });
    await check(await attempt(limit));
  });
}

export const int32s = (...values) => Buffer.from(Int32Array.from(values).buffer);

/** The builders that go byte by byte would themselves fill the heap. */
export const repeat = (bytes, count) => Buffer.alloc(bytes.length * count, Uint8Array.from(bytes));
