// Memory layouts that are declared once, and give both the WGSL declaration and the code that fills a buffer.

const TYPES = {
  u32: { words: 1, align: 1, view: 'u32' },
  i32: { words: 1, align: 1, view: 'i32' },
  f32: { words: 1, align: 1, view: 'f32' },
  'atomic<u32>': { words: 1, align: 1, view: 'u32' },
  vec2u: { words: 2, align: 2, view: 'u32' },
  vec2f: { words: 2, align: 2, view: 'f32' },
  vec3u: { words: 3, align: 4, view: 'u32' },
  vec3i: { words: 3, align: 4, view: 'i32' },
  vec3f: { words: 3, align: 4, view: 'f32' },
  vec4u: { words: 4, align: 4, view: 'u32' },
  vec4f: { words: 4, align: 4, view: 'f32' },
  mat4x4f: { words: 16, align: 4, view: 'f32' },
} as const;

type Element = keyof typeof TYPES | Struct<Fields>;
type Fields = { readonly [field: string]: Element | readonly [element: Element, length: number] };

export type AnyStruct = Struct<Fields>;

type ValueOf<Type> = Type extends 'u32' | 'i32' | 'f32' | 'atomic<u32>'
  ? number
  : Type extends Struct<infer F>
    ? Values<F>
    : Type extends readonly [Struct<infer F>, number]
      ? Values<F>[]
      : ArrayLike<number>;

/** Arrays of vectors are given flat. */
type Values<F> = { -readonly [Name in keyof F]: ValueOf<F[Name]> };
export type ValuesOf<S> = S extends Struct<infer F> ? Values<F> : never;

interface Member {
  wordOffset: number;
  words: number;
  view: 'u32' | 'i32' | 'f32' | Struct<Fields>;
}

/** Views of one buffer as each 32-bit type. */
export class Words {
  readonly u32: Uint32Array<ArrayBuffer>;
  readonly i32: Int32Array<ArrayBuffer>;
  readonly f32: Float32Array<ArrayBuffer>;

  constructor(readonly buffer: ArrayBuffer) {
    this.u32 = new Uint32Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.f32 = new Float32Array(buffer);
  }
}

/** Small arrays are encoded into this, as allocating a buffer takes several times as long as filling one. */
const REUSED = new Words(new ArrayBuffer(2 ** 16));

/** A WGSL struct, with its offsets worked out by WGSL's alignment rules. */
export class Struct<const F extends Fields> {
  readonly byteSize: number;
  readonly wgsl: string;
  readonly members: Record<string, Member> = {};
  private readonly align: number = 1;

  constructor(
    readonly name: string,
    readonly fields: F,
  ) {
    const lines: string[] = [];
    let end = 0;
    for (const [field, type] of Object.entries(fields)) {
      const [element, length] = typeof type === 'string' || type instanceof Struct ? [type, 0] : type;
      const { words, align, view } =
        typeof element === 'string'
          ? TYPES[element]
          : { words: element.byteSize / 4, align: element.align, view: element };
      const member = { wordOffset: roundUp(end, align), words: length ? length * roundUp(words, align) : words, view };
      const typeName = typeof element === 'string' ? element : element.name;
      lines.push(`${field}: ${length ? `array<${typeName}, ${length}>` : typeName}`);
      this.members[field] = member;
      this.align = Math.max(this.align, align);
      end = member.wordOffset + member.words;
    }
    this.byteSize = roundUp(end, this.align) * 4;
    this.wgsl = `struct ${name} { ${lines.join(', ')} }`;
  }

  /**
   * Encodes an array of these structs. Missing fields are zero. The next call may overwrite the result, so upload it at
   * once.
   */
  encode(items: readonly Partial<Values<F>>[]): Uint32Array<ArrayBuffer> {
    const byteSize = items.length * this.byteSize;
    const words = byteSize > REUSED.buffer.byteLength ? new Words(new ArrayBuffer(byteSize)) : REUSED;
    const encoded = words.u32.subarray(0, byteSize / 4).fill(0);
    this.write(words, 0, items);
    return encoded;
  }

  /** Reads one element of an array of structs that have no structs inside them. */
  decode(words: Words, index = 0): Values<F> {
    const entries = Object.entries(this.members).map(([field, member]) => {
      const view = words[member.view as 'u32'];
      const at = (index * this.byteSize) / 4 + member.wordOffset;
      return [field, member.words === 1 ? view[at] : view.slice(at, at + member.words)];
    });
    return Object.fromEntries(entries) as Values<F>;
  }

  private write(words: Words, firstWord: number, items: readonly Record<string, unknown>[]): void {
    items.forEach((values, index) => {
      for (const field in values) {
        const { wordOffset, view } = this.members[field];
        const at = firstWord + (index * this.byteSize) / 4 + wordOffset;
        const value = values[field] as number | ArrayLike<number> | undefined;
        if (value === undefined) continue;
        if (typeof view !== 'string') view.write(words, at, (Array.isArray(value) ? value : [value]) as never);
        else if (typeof value === 'number') words[view][at] = value;
        else words[view].set(value, at);
      }
    });
  }
}

/**
 * Unsigned fields packed into one word, from the lowest bit up. For `new Bits('quad', { x: 5, y: 5 })`, WGSL gets
 * `quadX(word)`, `quadY(word)` and `packQuad(x, y)`.
 */
export class Bits<const Field extends string> {
  readonly wgsl: string;
  private readonly fields = {} as Record<Field, { shift: number; mask: number }>;

  constructor(name: string, widths: Record<Field, number>) {
    const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);
    const names = Object.keys(widths) as Field[];
    const lines: string[] = [];
    let shift = 0;
    for (const field of names) {
      const mask = 2 ** widths[field] - 1;
      this.fields[field] = { shift, mask };
      const shifted = shift === 0 ? 'word' : `(word >> ${shift}u)`;
      lines.push(`fn ${name}${capital(field)}(word: u32) -> u32 { return ${shifted} & ${mask}u; }`);
      shift += widths[field];
    }
    const parameters = names.map((field) => `${field}: u32`).join(', ');
    const terms = names.map((field) => `(${field} * ${2 ** this.fields[field].shift}u)`).join(' | ');
    this.wgsl = [...lines, `fn pack${capital(name)}(${parameters}) -> u32 { return ${terms}; }`].join('\n');
  }

  get(word: number, field: Field): number {
    return (word >>> this.fields[field].shift) & this.fields[field].mask;
  }

  /** Missing fields are zero. */
  pack(values: Partial<Record<Field, number>>): number {
    let word = 0;
    for (const field in values) word |= (values[field]! & this.fields[field].mask) << this.fields[field].shift;
    return word >>> 0;
  }
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}
