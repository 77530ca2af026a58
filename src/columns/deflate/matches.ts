/** `length` bytes from `start` on repeat those that are `distance` before them. */
export interface Match {
  start: number;
  length: number;
  distance: number;
}

/** A tile's bytes take about four bits each as literals, so a shorter match would cost more than it saves. */
const MIN_LENGTH = 8;
/** Deflate allows one more, as a special case. */
const MAX_LENGTH = 257;
const MAX_DISTANCE = 32_768;
const HASH_BITS = 12;
/** The search takes longer steps the longer it has found nothing, as LZ4's does. */
const HASTE_SHIFT = 6;

/** For each hash of eight bytes, where they were last seen. */
const lastSeen = new Int32Array(1 << HASH_BITS);

/** A greedy search, which tries one earlier place for each byte. */
export function findMatches(bytes: Uint8Array): Match[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const matches: Match[] = [];
  lastSeen.fill(0);
  for (let from = 1; from < bytes.length;) {
    const match = nextMatch(bytes, view, from);
    if (!match) break;
    from = match.start + match.length;
    matches.push(match);
    // Later repeats then find a nearer place, whose distance takes fewer bits.
    const end = Math.min(from, bytes.length - MIN_LENGTH);
    for (let at = match.start + 1; at < end; at++) lastSeen[hashAt(view, at)] = at;
  }
  return matches;
}

function hashAt(view: DataView, at: number): number {
  const mixed = Math.imul(view.getInt32(at, true), 0x2c1b3c6d) + Math.imul(view.getInt32(at + 4, true), 0x297a2d39);
  return mixed >>> (32 - HASH_BITS);
}

function nextMatch(bytes: Uint8Array, view: DataView, from: number): Match | null {
  for (let start = from; start + MIN_LENGTH <= bytes.length; start += 1 + ((start - from) >> HASTE_SHIFT)) {
    const hash = hashAt(view, start);
    const earlier = lastSeen[hash];
    lastSeen[hash] = start;
    if (view.getInt32(earlier, true) !== view.getInt32(start, true)) continue;
    if (view.getInt32(earlier + 4, true) !== view.getInt32(start + 4, true)) continue;
    if (start - earlier > MAX_DISTANCE) continue;

    const maxLength = Math.min(MAX_LENGTH, bytes.length - start);
    let length = MIN_LENGTH;
    while (length < maxLength && bytes[start + length] === bytes[earlier + length]) length++;
    return { start, length, distance: start - earlier };
  }
  return null;
}
