// Writes Java Edition's NBT.

import { type Bytes, joinBytes } from '../../base/byte-writer.js';
import { Type } from './tags.js';

/** A tag whose payload is encoded already. */
export class Encoded {
  constructor(
    readonly type: number,
    readonly parts: Uint8Array[],
  ) {}
}

/** A number is an int. An entry that is undefined is left out. */
export type Value =
  | number
  | string
  | Uint8Array
  | Int32Array
  | Encoded
  | Value[]
  | { [key: string]: Value | undefined };

const MAX_STRING_BYTES = 65_535;

function bigEndian(value: number, byteCount: number): Uint8Array {
  return Uint8Array.from({ length: byteCount }, (_, at) => Math.floor(value / 256 ** (byteCount - 1 - at)));
}

export const byte = (value: number): Encoded => new Encoded(Type.byte, [bigEndian(value, 1)]);
export const short = (value: number): Encoded => new Encoded(Type.short, [bigEndian(value, 2)]);
export const long = (value: number): Encoded => new Encoded(Type.long, [bigEndian(value, 8)]);
/** `bytes` has each long from its highest byte down. */
export const longs = (bytes: Uint8Array): Encoded => new Encoded(Type.longs, [bigEndian(bytes.length / 8, 4), bytes]);

/** A compound with some entries that are encoded already. */
export function compound(entries: Record<string, Value | undefined>, more: Uint8Array = new Uint8Array()): Encoded {
  const parts = Object.entries(entries).flatMap(([key, value]) => {
    const tag = value === undefined ? undefined : encode(value);
    return tag ? [Uint8Array.of(tag.type), encodeString(key), joinBytes(tag.parts)] : [];
  });
  return new Encoded(Type.compound, [...parts, more, Uint8Array.of(Type.end)]);
}

/** A list of compounds whose payloads are encoded already, in any number of parts. */
export function compounds(count: number, payloads: Uint8Array[]): Encoded {
  return new Encoded(Type.list, [
    Uint8Array.of(count > 0 ? Type.compound : Type.end),
    bigEndian(count, 4),
    joinBytes(payloads),
  ]);
}

export function writeNbt(name: string, root: Record<string, Value | undefined>): Bytes {
  return joinBytes([Uint8Array.of(Type.compound), encodeString(name), ...compound(root).parts]);
}

function encode(value: Value): Encoded {
  if (value instanceof Encoded) return value;
  if (typeof value === 'number') return new Encoded(Type.int, [bigEndian(value, 4)]);
  if (typeof value === 'string') return new Encoded(Type.string, [encodeString(value)]);
  if (value instanceof Uint8Array) return new Encoded(Type.bytes, [bigEndian(value.length, 4), value]);
  if (value instanceof Int32Array)
    return new Encoded(
      Type.ints,
      [value.length, ...value].map((item) => bigEndian(item, 4)),
    );
  if (!Array.isArray(value)) return compound(value);
  const items = value.map(encode);
  return new Encoded(Type.list, [
    Uint8Array.of(items[0]?.type ?? Type.end),
    bigEndian(items.length, 4),
    ...items.map(({ parts }) => joinBytes(parts)),
  ]);
}

/** Java's kind of UTF-8, in which each UTF-16 code unit is one, two or three bytes. */
function encodeString(text: string): Uint8Array {
  const bytes: number[] = [];
  for (let at = 0; at < text.length && bytes.length <= MAX_STRING_BYTES - 3; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 63));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63));
  }
  return joinBytes([bigEndian(bytes.length, 2), Uint8Array.from(bytes)]);
}
