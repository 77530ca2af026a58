import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crc32, crc32ByTable } from '../../src/base/checksum.js';

test("the CRC that browsers work out is Node's, sign and all", () => {
  expect(crc32ByTable(Buffer.from('123456789'))).toBe(0xcbf43926 | 0);
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), fc.nat(9), (bytes, start) => {
      expect(crc32ByTable(bytes.subarray(start))).toBe(crc32(bytes.subarray(start)));
    }),
    { seed: 1, examples: [[new Uint8Array(), 0]] },
  );
});
