import type { GLTF } from '@gltf-transform/core';
import { isIntegerIn } from '../../base/errors.js';
import type { Container } from './container.js';
import { damaged, entryOf, tooLarge } from './errors.js';
import { extensionOf } from './extensions.js';
import { readUri, type SideFiles } from './uris.js';

/** An accessor's elements, `width` numbers each, packed and with integers not yet normalised. */
export interface Elements {
  values: Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Float32Array;
  width: number;
  count: number;
  isNormalized: boolean;
}

export interface ArrayType {
  new (length: number): Elements['values'];
  new (buffer: ArrayBuffer): Elements['values'];
  BYTES_PER_ELEMENT: number;
}

interface MeshoptView extends GLTF.IBufferView {
  byteStride: number;
  count: number;
  mode: string;
  filter?: string;
}

const MAX_NUMBERS = 2 ** 27;
export const ARRAY_TYPES: Record<number, ArrayType> = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
};
const WIDTHS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

/** The scale that normalises the accessor's integers. */
function normalizerOf({ values }: Elements): number {
  if (values instanceof Float32Array) return 1;
  const isSigned = values instanceof Int8Array || values instanceof Int16Array;
  return 1 / (2 ** (values.BYTES_PER_ELEMENT * 8 - Number(isSigned)) - 1);
}

/** Some of an accessor's elements as floats, `width` numbers each. `missing` fills the components that it lacks. */
export function floatsOf(elements: Elements, width: number, picked?: Uint32Array, missing = 0): Float32Array {
  const count = picked?.length ?? elements.count;
  if (picked && picked[count - 1] >= elements.count) throw damaged('an attribute has too few vertices');
  const factor = elements.isNormalized ? normalizerOf(elements) : 1;
  const floats = new Float32Array(count * width).fill(missing);
  for (let element = 0; element < count; element++) {
    const first = (picked ? picked[element] : element) * elements.width;
    for (let part = 0; part < Math.min(width, elements.width); part++) {
      floats[element * width + part] = elements.values[first + part] * factor;
    }
  }
  return floats;
}

/**
 * A file's buffers, views and accessors. Each is read once, and only when asked for, so an unused one may be absent.
 */
export class GltfData {
  readonly json: GLTF.IGLTF;
  private readonly cache = new Map<string, Promise<unknown>>();
  private numberCount = 0;

  constructor(
    private readonly container: Container,
    private readonly sideFiles: SideFiles,
  ) {
    this.json = container.json;
  }

  /** Memoises `make` by key. */
  once<Value>(key: string, make: () => Promise<Value>): Promise<Value> {
    if (!this.cache.has(key)) this.cache.set(key, make());
    return this.cache.get(key) as Promise<Value>;
  }

  uri(uri: string): Promise<Uint8Array> {
    return readUri(uri, this.sideFiles);
  }

  view(index: number | undefined): Promise<Uint8Array> {
    return this.once(`view ${index}`, () => {
      const view = entryOf(this.json.bufferViews, index, 'buffer view');
      const packed =
        extensionOf<MeshoptView>(view, 'EXT_meshopt_compression') ??
        extensionOf<MeshoptView>(view, 'KHR_meshopt_compression');
      return packed ? this.decodeMeshopt(packed) : this.range(view);
    });
  }

  accessor(index: number | undefined): Promise<Elements> {
    return this.once(`accessor ${index}`, async () => {
      const accessor = entryOf(this.json.accessors, index, 'accessor');
      const { count, sparse, componentType } = accessor;
      const width = WIDTHS[accessor.type];
      const values = await this.readValues(accessor, componentType, count, width);
      if (sparse) {
        if (!isIntegerIn(sparse.count, 0, count)) throw damaged('an accessor has no valid size');
        const places = await this.readValues(sparse.indices, sparse.indices.componentType, sparse.count, 1);
        const patches = await this.readValues(sparse.values, componentType, sparse.count, width);
        places.forEach((place, at) => values.set(patches.subarray(at * width, (at + 1) * width), place * width));
      }
      return { values, width, count, isNormalized: accessor.normalized === true };
    });
  }

  /** Counts an upcoming allocation against the limit for the whole file. */
  reserve(numberCount: number): void {
    this.numberCount += numberCount;
    if (this.numberCount > MAX_NUMBERS) throw tooLarge(`it holds more than ${MAX_NUMBERS} numbers`);
  }

  /** An accessor without a buffer view is all zeros. */
  private async readValues(
    { bufferView, byteOffset = 0 }: { bufferView?: number; byteOffset?: number },
    componentType: number,
    count: number,
    width: number,
  ): Promise<Elements['values']> {
    const ArrayType = ARRAY_TYPES[componentType];
    if (!ArrayType || !width || !isIntegerIn(count, 0, Infinity)) throw damaged('an accessor has no valid size');
    this.reserve(count * width);
    if (bufferView === undefined || count === 0) return new ArrayType(count * width);
    const source = await this.view(bufferView);
    const elementBytes = width * ArrayType.BYTES_PER_ELEMENT;
    const stride = this.json.bufferViews![bufferView].byteStride || elementBytes;
    if (!(
      byteOffset >= 0 &&
      stride >= elementBytes &&
      byteOffset + (count - 1) * stride + elementBytes <= source.length
    )) {
      throw damaged('an accessor reaches past its data');
    }
    // Copying the bytes also handles files whose numbers are not aligned.
    const bytes = new Uint8Array(count * elementBytes);
    for (let element = 0, at = 0; element < count; element++) {
      const first = byteOffset + element * stride;
      for (let byte = 0; byte < elementBytes; byte++) bytes[at++] = source[first + byte];
    }
    return new ArrayType(bytes.buffer);
  }

  private async range({ buffer: index, byteOffset = 0, byteLength }: GLTF.IBufferView): Promise<Uint8Array> {
    const { uri } = entryOf(this.json.buffers, index, 'buffer');
    const buffer = uri ? await this.once(`buffer ${index}`, () => this.uri(uri)) : this.container.binary;
    if (!buffer || !(byteOffset >= 0 && byteOffset + byteLength <= buffer.length)) {
      throw damaged('a buffer view reaches past its buffer');
    }
    return buffer.subarray(byteOffset, byteOffset + byteLength);
  }

  private async decodeMeshopt(view: MeshoptView): Promise<Uint8Array> {
    const { count, byteStride, mode, filter } = view;
    if (!isIntegerIn(count, 0, Infinity) || !isIntegerIn(byteStride, 1, 256))
      throw damaged('a meshopt view has no valid size');
    this.reserve((count * byteStride) / 4);
    const source = await this.range(view);
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    const target = new Uint8Array(count * byteStride);
    MeshoptDecoder.decodeGltfBuffer(target, count, byteStride, source, mode, filter);
    return target;
  }
}
