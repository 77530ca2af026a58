import { crc32 } from 'node:zlib';
import { VarintWriter } from '../../src/world/changes/varints.js';

/**
 * A patch as docs/games.md describes it, whether or not an edit could give it. `palette` has colours, names and
 * variants. Each chunk is its place, and a function that calls `run(entry, length)` for its runs.
 */
export function patchBytes(palette, chunks) {
  const writer = new VarintWriter();
  writer.append(Buffer.from('VXP\x01....'));
  writer.unsigned(palette.length);
  for (const entry of palette) {
    const text = typeof entry !== 'number' && Buffer.from(typeof entry === 'string' ? entry : JSON.stringify(entry));
    writer.unsigned({ number: 2, string: 3, object: 4 }[typeof entry]);
    writer.unsigned(text ? text.length : entry);
    if (text) writer.append(text);
  }
  writer.unsigned(chunks.length);
  for (const [place, writeRuns] of chunks) {
    for (const coordinate of place) writer.signed(coordinate);
    writeRuns((entry, length) => {
      writer.unsigned(entry * 2 + Number(length > 1));
      if (length > 1) writer.unsigned(length);
    });
  }
  const { bytes } = writer;
  new DataView(bytes.buffer).setUint32(4, crc32(bytes.subarray(8)), true);
  return bytes;
}
