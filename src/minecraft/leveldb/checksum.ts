/** Four tables, so that a step takes four bytes. The polynomial is Castagnoli's. */
const TABLES = new Int32Array(4 * 256);
for (let at = 0; at < TABLES.length; at++) {
  let remainder = at < 256 ? at : TABLES[at - 256];
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0x82f63b78 : 0);
  TABLES[at] = remainder;
}

/** CRC-32C, rotated and offset as LevelDB stores it. */
export function checksumOf(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = -1;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      TABLES[768 + (crc & 255)] ^
      TABLES[512 + ((crc >>> 8) & 255)] ^
      TABLES[256 + ((crc >>> 16) & 255)] ^
      TABLES[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ TABLES[(crc ^ bytes[at]) & 255];
  return (((~crc >>> 15) | (~crc << 17)) + 0xa282ead8) >>> 0;
}
