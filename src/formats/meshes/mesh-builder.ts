import { VoxelightError } from '../../base/errors.js';
import { encodingOf } from '../../base/text.js';
import type { MeshMaterial } from '../../world/mesh.js';
import { type GltfTriangles, MAX_TRIANGLES } from '../gltf/result.js';

/** Text is decoded this many bytes at a time, as a large file would not fit in the heap. No line may be longer. */
const PIECE_BYTES = 2 ** 22;

/** Numbers in a typed array that grows, outside the heap. */
export class Numbers {
  length = 0;
  values = new Float64Array(1024);

  push(...numbers: number[]): void {
    if (this.length + numbers.length > this.values.length) {
      const larger = new Float64Array(this.values.length * 2);
      larger.set(this.values);
      this.values = larger;
    }
    for (const number of numbers) this.values[this.length++] = number;
  }

  get all(): Float64Array {
    return this.values.subarray(0, this.length);
  }
}

/** Collects triangles corner by corner. `format` names the file in errors. */
export class MeshBuilder {
  readonly positions = new Numbers();
  readonly colors = new Numbers();
  readonly uvs = new Numbers();
  private readonly materialIndices = new Numbers();

  constructor(private readonly format: string) {}

  damaged(problem: string): VoxelightError {
    return new VoxelightError('corrupt-file', `This ${this.format} file is damaged: ${problem}.`);
  }

  checkCount(count: number, what = 'triangles', most = MAX_TRIANGLES): void {
    if (count > most)
      throw new VoxelightError(
        'limit-exceeded',
        `This ${this.format} file has more than ${most} ${what}. Simplify it.`,
      );
  }

  endTriangle(material: number): void {
    this.materialIndices.push(material);
    this.checkCount(this.materialIndices.length);
  }

  finish(materials: MeshMaterial[]): GltfTriangles {
    if (this.materialIndices.length === 0)
      throw new VoxelightError('unknown-format', `This ${this.format} file has no faces.`);
    const positions = new Float32Array(this.positions.all);
    if (!positions.every(Number.isFinite)) throw this.damaged('a vertex is not three numbers');
    const vertexCount = positions.length / 3;
    return {
      positions,
      indices: new Uint32Array(vertexCount).map((_, at) => at),
      colors:
        this.colors.length > 0
          ? new Uint8ClampedArray(this.colors.all)
          : new Uint8ClampedArray(vertexCount * 4).fill(255),
      uvs:
        this.uvs.length > 0
          ? new Float32Array(this.uvs.all).map((value) => (Number.isFinite(value) ? value : 0))
          : new Float32Array(vertexCount * 2),
      materials,
      materialIndices: new Uint32Array(this.materialIndices.all),
    };
  }
}

/** Each line that has any words: its first word, and the rest. A backslash at its end joins it to the next. */
export function* statementsOf(bytes: Uint8Array): Generator<[keyword: string, rest: string]> {
  const decoder = new TextDecoder(encodingOf(bytes));
  let unfinished = '';
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const isLast = at + PIECE_BYTES >= bytes.length;
    const text = unfinished + decoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream: !isLast });
    const lines = text.replace(/[ \t]\\(\r\n?|\n)/g, ' ').split(/\r\n?|\n/);
    unfinished = isLast ? '' : lines.pop()!;
    if (unfinished.length > PIECE_BYTES)
      throw new VoxelightError('limit-exceeded', 'The file has a line of more than 4 MiB.');
    for (const line of lines) {
      const statement = line.trim();
      const end = statement.search(/\s|$/);
      if (end > 0) yield [statement.slice(0, end).toLowerCase(), statement.slice(end).trimStart()];
    }
  }
}

export function wordsIn(text: string): string[] {
  return text.replace(/#.*/s, '').match(/\S+/g) ?? [];
}

/** A program in some locales writes a comma for the decimal point. */
export function numbersIn(text: string): number[] {
  return wordsIn(text).map((word) => Number(word.replace(',', '.')));
}
