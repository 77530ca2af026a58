// NBT, the binary tree format of all of Minecraft's files. It is big-endian.
import { cutShort, damaged, oversized } from '../errors.js';
import { gunzip, isGzip, isZlib, unzlib } from './compression.js';
import { Compound, LongArray, type Tag } from './tags.js';

const Type = {
  end: 0,
  byte: 1,
  short: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
  bytes: 7,
  string: 8,
  list: 9,
  compound: 10,
  ints: 11,
  longs: 12,
};
/** The game's own limit. */
const MAX_DEPTH = 512;
const MAX_TAGS = 2 ** 23;
/** Lists that can be large and hold no blocks. They are read through, and not kept. */
const UNUSED_LISTS = new Set([
  'block_entities',
  'BlockEntities',
  'TileEntities',
  'entities',
  'Entities',
  'Children',
  'PostProcessing',
]);

/** Reads a file that may be packed with gzip or zlib. */
export function readNbtFile(bytes: Uint8Array, maxBytes: number): Compound {
  return readNbt(isGzip(bytes) ? gunzip(bytes, maxBytes) : isZlib(bytes) ? unzlib(bytes, maxBytes) : bytes);
}

/** Byte arrays and long arrays in the result are views into `bytes`. */
export function readNbt(bytes: Uint8Array): Compound {
  if (bytes[0] !== Type.compound) throw damaged('it is not NBT data');
  return new NbtReader(bytes).root();
}

/** Keys and names repeat in every chunk, so recent strings are kept by their hash, and not decoded again. */
const recentStrings = Array.from({ length: 4096 }, () => ({ text: '', bytes: new Uint8Array() }));

class NbtReader {
  private readonly view: DataView;
  private offset = 1;
  private tagCount = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  root(): Compound {
    this.string();
    return this.compound(0, true);
  }

  private tag(type: number, depth: number, isKept: boolean): Tag {
    const { view, bytes } = this;
    if (isKept && ++this.tagCount > MAX_TAGS) throw oversized(`it has more than ${MAX_TAGS} tags`);
    if (depth > MAX_DEPTH) throw oversized(`it is nested more than ${MAX_DEPTH} deep`);
    switch (type) {
      case Type.byte:
        return view.getInt8(this.advance(1));
      case Type.short:
        return view.getInt16(this.advance(2));
      case Type.int:
        return view.getInt32(this.advance(4));
      case Type.long:
        return view.getInt32(this.advance(4)) * 2 ** 32 + view.getUint32(this.advance(4));
      case Type.float:
        return view.getFloat32(this.advance(4));
      case Type.double:
        return view.getFloat64(this.advance(8));
      case Type.bytes:
        return bytes.subarray(this.advance(this.count(1)), this.offset);
      case Type.string:
        return this.string();
      case Type.list:
        return this.list(depth + 1, isKept);
      case Type.compound:
        return this.compound(depth + 1, isKept);
      case Type.ints:
        return new Int32Array(this.count(4)).map(() => view.getInt32(this.advance(4)));
      case Type.longs: {
        const start = this.advance(this.count(8) * 8);
        return new LongArray(new DataView(bytes.buffer, bytes.byteOffset + start, this.offset - start));
      }
      default:
        throw damaged(`it has a tag of type ${type}, which NBT does not`);
    }
  }

  private list(depth: number, isKept: boolean): Tag[] {
    const type = this.bytes[this.advance(1)];
    const items: Tag[] = [];
    for (let count = this.count(1); count > 0; count--) {
      const item = this.tag(type, depth, isKept);
      if (isKept) items.push(item);
    }
    return items;
  }

  private compound(depth: number, isKept: boolean): Compound {
    const compound = new Compound();
    for (let type; (type = this.bytes[this.advance(1)]) !== Type.end;) {
      const key = this.string();
      const keepsTag = isKept && !(type === Type.list && UNUSED_LISTS.has(key));
      const tag = this.tag(type, depth, keepsTag);
      if (keepsTag) compound.set(key, tag);
    }
    return compound;
  }

  private string(): string {
    const { bytes } = this;
    const length = this.view.getUint16(this.advance(2));
    const start = this.advance(length);
    let hash = length;
    for (let at = start; at < start + length; at++) hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    const recent = recentStrings[hash & (recentStrings.length - 1)];
    let same = 0;
    while (same < recent.bytes.length && recent.bytes[same] === bytes[start + same]) same++;
    if (same === length && recent.bytes.length === length) return recent.text;
    // `slice` would not copy from one of Node's buffers.
    recent.bytes = new Uint8Array(bytes.subarray(start, start + length));
    return (recent.text = decodeModifiedUtf8(recent.bytes));
  }

  /** Reads a count, and checks that so many items can follow. */
  private count(itemBytes: number): number {
    const count = this.view.getInt32(this.advance(4));
    if (count < 0 || this.offset + count * itemBytes > this.bytes.length) throw cutShort();
    return count;
  }

  private advance(byteCount: number): number {
    if ((this.offset += byteCount) > this.bytes.length) throw cutShort();
    return this.offset - byteCount;
  }
}

/** Java's kind of UTF-8, in which each UTF-16 code unit is one, two or three bytes. */
function decodeModifiedUtf8(bytes: Uint8Array): string {
  const units: string[] = [];
  for (let at = 0; at < bytes.length;) {
    let unit = bytes[at++];
    if (unit >= 0xe0) unit = (unit << 12) | ((bytes[at++] & 63) << 6) | (bytes[at++] & 63);
    else if (unit >= 0xc0) unit = ((unit & 31) << 6) | (bytes[at++] & 63);
    units.push(String.fromCharCode(unit));
  }
  return units.join('');
}
