const SLOT_BITS = 12;

interface Slot<Value> {
  bytes: DataView;
  length: number;
  value: Value;
}

/** A direct-mapped cache of the values that short byte strings were decoded to. */
export class RecentlyDecoded<Value> {
  private readonly slots: (Slot<Value> | undefined)[] = Array(2 ** SLOT_BITS).fill(undefined);

  constructor(readonly decode: (bytes: Uint8Array) => Value) {}

  get(source: DataView, start: number, length: number): Value {
    const index = hashOf(source, start, length) >>> (32 - SLOT_BITS);
    const slot = this.slots[index];
    if (slot !== undefined && slot.length === length && isAt(slot, source, start)) return slot.value;
    // A copy, so that the slot does not keep all of the source alive.
    const bytes = new Uint8Array(source.buffer, source.byteOffset + start, length).slice();
    const value = this.decode(bytes);
    this.slots[index] = { bytes: new DataView(bytes.buffer), length, value };
    return value;
  }
}

function hashOf(source: DataView, start: number, length: number): number {
  const end = start + length;
  let hash = length;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ source.getInt32(at, true), 0x2c1b3c6d);
  for (; at < end; at++) hash = Math.imul(hash ^ source.getUint8(at), 0x2c1b3c6d);
  return hash;
}

function isAt({ bytes, length }: Slot<unknown>, source: DataView, start: number): boolean {
  let at = 0;
  while (at + 4 <= length && bytes.getInt32(at, true) === source.getInt32(start + at, true)) at += 4;
  while (at < length && bytes.getUint8(at) === source.getUint8(start + at)) at++;
  return at === length;
}
