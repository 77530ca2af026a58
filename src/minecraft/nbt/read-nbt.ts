// NBT, the binary tree format of all of Minecraft's files. Java Edition's is big-endian, and Bedrock's little-endian.

import { cutShort, damaged, oversized } from '../input/errors.js';
import { gunzip, isGzip, isZlib, unzlib } from './compression.js';
import { RecentlyDecoded } from './recently-decoded.js';
import { Compound, LongArray, StreamedList, type Tag, Type } from './tags.js';

/** The game's own limit. */
const MAX_DEPTH = 512;
/** A tag takes up to 200 bytes of the heap. The `level.dat` of a large modpack has a few hundred thousand. */
const MAX_TAGS = 2 ** 20;
const MAX_TEXT_BYTES = 32 * 2 ** 20;
/** A structure lists each of its cells as six tags. So that list stays as bytes, and is read entry by entry. */
const STREAMED_LIST = 'blocks';
/** Entities of both kinds are not always needed, and a chest's items are many tags. They stay as bytes too. */
const ENTITY_LISTS = new Set(['block_entities', 'BlockEntities', 'TileEntities', 'entities', 'Entities']);
/** Lists that can be large and hold no blocks. They are skipped. */
const UNUSED_LISTS = new Set([
  'Children',
  'PostProcessing',
  'block_ticks',
  'fluid_ticks',
  'TileTicks',
  'LiquidTicks',
  'PendingBlockTicks',
  'PendingFluidTicks',
]);
/** The size of each numeric tag, by type. */
const NUMBER_BYTES = [0, 1, 2, 4, 8, 4, 8];
/** Longer strings and palette entries cannot be block states, and are not worth caching. */
const MAX_SHARED_BYTES = 512;

/** Reads a file that may be packed with gzip or zlib. */
export function readNbtFile(bytes: Uint8Array, maxBytes: number): Compound {
  return readNbt(isGzip(bytes) ? gunzip(bytes, maxBytes) : isZlib(bytes) ? unzlib(bytes, maxBytes) : bytes);
}

/** Byte arrays and long arrays in the result are views into `bytes`. Equal entries of palettes may be one object. */
export function readNbt(bytes: Uint8Array): Compound {
  return new NbtReader(bytes).root();
}

/** Bedrock Edition stores its roots one after another. */
export function* readBedrockRoots(bytes: Uint8Array): Generator<Compound> {
  for (const reader = new NbtReader(bytes, true); reader.offset < bytes.length;) yield reader.root();
}

/** The entries of a compound's `payload` as they are stored, but for some keys. */
export function entriesWithout(payload: Uint8Array, keys: string[]): Uint8Array[] {
  return [...new NbtReader(payload).entries()].filter(([key]) => !keys.includes(key)).map(([, bytes]) => bytes);
}

/** Keys, names and the entries of palettes repeat in every chunk, so they are not decoded again. */
const strings = new RecentlyDecoded(decodeModifiedUtf8);
const bedrockStrings = new RecentlyDecoded((bytes) => new TextDecoder().decode(bytes));
const paletteEntries = new RecentlyDecoded((bytes) => new NbtReader(bytes).compound(1));

export class NbtReader {
  offset = 0;
  readonly view: DataView;
  private keepsPayloads = false;
  private tagCount = 0;
  private textByteCount = 0;
  /**
   * A palette entry is skipped once to measure it. Palettes nested in a long entry are not, or each level would repeat
   * the skip.
   */
  private isInLongEntry = false;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly isBedrock = false,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  root(): Compound {
    this.tagCount = this.textByteCount = 0;
    this.enterRoot();
    return this.compound(0);
  }

  skipRoot(): void {
    this.enterRoot();
    this.skip(Type.compound, 0);
  }

  *entries(): Generator<[key: string, bytes: Uint8Array]> {
    for (let start = 0, type = this.byte(); type !== Type.end; start = this.offset, type = this.byte()) {
      const key = this.string();
      this.skip(type, 0);
      yield [key, this.bytes.subarray(start, this.offset)];
    }
  }

  compound(depth: number): Compound {
    const [compound, start] = [new Compound(), this.offset];
    for (let type = this.byte(); type !== Type.end; type = this.byte()) {
      const key = this.string();
      if (type === Type.list && UNUSED_LISTS.has(key)) this.skip(type, depth);
      else if (type === Type.list && ((key === STREAMED_LIST && depth === 0) || ENTITY_LISTS.has(key)))
        compound.set(key, this.streamedList());
      else compound.set(key, this.tag(type, depth, key === 'palette' || key === 'Palette'));
    }
    if (this.keepsPayloads) compound.payload = this.bytes.subarray(start, this.offset);
    return compound;
  }

  private enterRoot(): void {
    if (this.byte() !== Type.compound) throw damaged('it is not NBT data');
    this.advance(this.stringLength());
  }

  private tag(type: number, depth: number, isPalette: boolean): Tag {
    const { view, isBedrock } = this;
    this.countTags(1);
    checkDepth(depth);
    switch (type) {
      case Type.byte:
        return view.getInt8(this.advance(1));
      case Type.short:
        return view.getInt16(this.advance(2), isBedrock);
      case Type.int:
        return view.getInt32(this.advance(4), isBedrock);
      case Type.long:
        return this.long();
      case Type.float:
        return view.getFloat32(this.advance(4), isBedrock);
      case Type.double:
        return view.getFloat64(this.advance(8), isBedrock);
      case Type.bytes:
        return this.take(this.count(1));
      case Type.string:
        return this.string();
      case Type.list:
        return this.list(depth + 1, isPalette);
      case Type.compound:
        return this.compound(depth + 1);
      case Type.ints:
        return this.ints();
      case Type.longs:
        return new LongArray(this.take(this.count(8) * 8));
      default:
        throw unknownType(type);
    }
  }

  private long(): number {
    const { view, isBedrock } = this;
    const at = this.advance(8);
    return (
      view.getInt32(isBedrock ? at + 4 : at, isBedrock) * 2 ** 32 + view.getUint32(isBedrock ? at : at + 4, isBedrock)
    );
  }

  private list(depth: number, isPalette: boolean): Tag {
    const type = this.byte();
    // A Bedrock structure has its cells in such lists.
    if (this.isBedrock && type === Type.int) return this.ints();
    const sharesEntries = isPalette && type === Type.compound && !this.isInLongEntry && !this.isBedrock;
    const items: Tag[] = [];
    const count = this.count(1);
    checkTagCount(this.tagCount + count);
    while (items.length < count) items.push(sharesEntries ? this.paletteEntry(depth) : this.tag(type, depth, false));
    return items;
  }

  private streamedList(): StreamedList {
    const start = this.offset;
    this.skip(Type.list, 0);
    const bytes = this.bytes.subarray(start, this.offset);
    return new StreamedList(() => new NbtReader(bytes, this.isBedrock).items());
  }

  /** Reads a list item by item. The limits apply to each item separately. */
  private *items(): Generator<Tag> {
    this.keepsPayloads = !this.isBedrock;
    const type = this.byte();
    for (let count = this.count(1); count > 0; count--) {
      this.tagCount = this.textByteCount = 0;
      yield this.tag(type, 1, false);
    }
  }

  private paletteEntry(depth: number): Tag {
    const start = this.offset;
    const tagCount = this.skip(Type.compound, depth);
    const length = this.offset - start;
    if (length > MAX_SHARED_BYTES) {
      this.offset = start;
      this.isInLongEntry = true;
      const entry = this.tag(Type.compound, depth, false);
      this.isInLongEntry = false;
      return entry;
    }
    this.countTags(tagCount);
    return paletteEntries.get(this.view, start, length);
  }

  /** Not `subarray`, which is slow on one of Node's buffers. */
  private take(byteCount: number): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.advance(byteCount), byteCount);
  }

  private ints(): Int32Array {
    const ints = new Int32Array(this.count(4));
    for (let at = 0; at < ints.length; at++) ints[at] = this.view.getInt32(this.advance(4), this.isBedrock);
    return ints;
  }

  /** Skips a tag, and returns the number of tags in it. */
  private skip(type: number, depth: number): number {
    checkDepth(depth);
    let tagCount = 1;
    if (type >= Type.byte && type <= Type.double) {
      this.advance(NUMBER_BYTES[type]);
    } else if (type === Type.string) {
      this.advance(this.stringLength());
    } else if (type === Type.compound) {
      for (let inner = this.byte(); inner !== Type.end; inner = this.byte()) {
        this.advance(this.stringLength());
        tagCount += this.skip(inner, depth + 1);
      }
    } else if (type === Type.list) {
      const inner = this.byte();
      for (let count = this.count(1); count > 0; count--) tagCount += this.skip(inner, depth + 1);
    } else {
      const itemBytes = type === Type.bytes ? 1 : type === Type.ints ? 4 : type === Type.longs ? 8 : 0;
      if (itemBytes === 0) throw unknownType(type);
      this.advance(this.count(itemBytes) * itemBytes);
    }
    return tagCount;
  }

  private countTags(count: number): void {
    checkTagCount((this.tagCount += count));
  }

  private byte(): number {
    return this.view.getUint8(this.advance(1));
  }

  private string(): string {
    const length = this.stringLength();
    if ((this.textByteCount += length) > MAX_TEXT_BYTES)
      throw oversized(`it has more than ${MAX_TEXT_BYTES / 2 ** 20} MiB of text`);
    const start = this.advance(length);
    const known = this.isBedrock ? bedrockStrings : strings;
    return length > MAX_SHARED_BYTES
      ? known.decode(this.bytes.subarray(start, start + length))
      : known.get(this.view, start, length);
  }

  private stringLength(): number {
    return this.view.getUint16(this.advance(2), this.isBedrock);
  }

  /** Reads a count, and checks that so many items can follow. */
  private count(itemBytes: number): number {
    const count = this.view.getInt32(this.advance(4), this.isBedrock);
    if (count < 0 || this.offset + count * itemBytes > this.bytes.length) throw cutShort();
    return count;
  }

  private advance(byteCount: number): number {
    if ((this.offset += byteCount) > this.bytes.length) throw cutShort();
    return this.offset - byteCount;
  }
}

function checkTagCount(count: number): void {
  if (count > MAX_TAGS) throw oversized(`it has more than ${MAX_TAGS} tags`);
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw oversized(`it is nested more than ${MAX_DEPTH} deep`);
}

function unknownType(type: number): Error {
  return damaged(`it has a tag of type ${type}, which NBT does not`);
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
