import { show } from '../../base/errors.js';
import { unfamiliar } from '../input/errors.js';

export const Type = {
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

/** All of NBT's numeric types are numbers here. A long array stays as its bytes, as `BigInt` is slow. */
export type Tag = number | string | Uint8Array | Int32Array | LongArray | Tag[] | StreamedList | Compound;

export class LongArray {
  constructor(readonly bytes: Uint8Array) {}

  get length(): number {
    return this.bytes.length / 8;
  }
}

/** A list whose items are decoded as they are asked for, and are not kept. */
export class StreamedList {
  constructor(readonly items: () => Iterable<Tag>) {}
}

/** Each getter gives undefined for a key that is absent, and throws if the key holds another kind of tag. */
export class Compound extends Map<string, Tag> {
  /** Its bytes, if it is from a streamed list of Java Edition. */
  declare payload?: Uint8Array;

  number(key: string): number | undefined {
    return this.typed(key, (tag) => typeof tag === 'number');
  }

  string(key: string): string | undefined {
    return this.typed(key, (tag) => typeof tag === 'string');
  }

  bytes(key: string): Uint8Array | undefined {
    return this.typed(key, (tag) => tag instanceof Uint8Array);
  }

  longs(key: string): LongArray | undefined {
    return this.typed(key, (tag) => tag instanceof LongArray);
  }

  compound(key: string): Compound | undefined {
    return this.typed(key, (tag) => tag instanceof Compound);
  }

  list(key: string): Tag[] | undefined {
    return this.typed(key, Array.isArray);
  }

  streamedList(key: string): StreamedList | undefined {
    return this.typed(key, (tag) => tag instanceof StreamedList);
  }

  compounds(key: string): Compound[] | undefined {
    return this.typed(key, (tag) => Array.isArray(tag) && tag.every((item) => item instanceof Compound));
  }

  /** Whole numbers, as an array or a list. */
  integers(key: string): ArrayLike<number> | undefined {
    return this.typed(key, (tag) => ArrayBuffer.isView(tag) || (Array.isArray(tag) && tag.every(Number.isInteger)));
  }

  /** A list of so many finite numbers. Anything else counts as absent. */
  vector(key: string, length: number): number[] | undefined {
    const tag = this.get(key);
    const items = (Array.isArray(tag) || tag instanceof Int32Array) && tag.length === length ? [...tag] : undefined;
    return items?.every(Number.isFinite) ? (items as number[]) : undefined;
  }

  missing(key: string): never {
    throw unfamiliar(`it has no ${show(key)}`);
  }

  private typed<Value>(key: string, isWanted: (tag: Tag) => boolean): Value | undefined {
    const tag = this.get(key);
    if (tag === undefined || isWanted(tag)) return tag as Value | undefined;
    throw unfamiliar(`its ${show(key)} is of an unexpected type`);
  }
}
