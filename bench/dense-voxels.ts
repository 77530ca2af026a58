import { Model, type Vec3, type Voxel } from 'voxelight';

/** A scene as plain numbers, from which we and each peer start. 0 is air. */
export class DenseVoxels {
  readonly cells: Uint8Array;

  constructor(readonly size: Vec3) {
    this.cells = new Uint8Array(size[0] * size[1] * size[2]);
  }

  index(x: number, y: number, z: number): number {
    return (y * this.size[2] + z) * this.size[0] + x;
  }

  /** Air outside the volume. */
  get(x: number, y: number, z: number): number {
    const [width, height, depth] = this.size;
    return x >= 0 && y >= 0 && z >= 0 && x < width && y < height && z < depth ? this.cells[this.index(x, y, z)] : 0;
  }

  forEach(visit: (x: number, y: number, z: number, index: number) => void): void {
    const [width, height, depth] = this.size;
    for (let y = 0, index = 0; y < height; y++) {
      for (let z = 0; z < depth; z++) for (let x = 0; x < width; x++) visit(x, y, z, index++);
    }
  }

  /** `voxels[n]` stands for the number n. */
  toModel(voxels: Voxel[]): Model {
    const model = new Model(this.size);
    const { cells } = this;
    const [width, height, depth] = this.size;
    for (let row = 0; row < height * depth; row++) {
      const [y, z, first] = [Math.floor(row / depth), row % depth, row * width];
      for (let start = 0, end = 1; start < width; start = end++) {
        const value = cells[first + start];
        while (end < width && cells[first + end] === value) end++;
        if (value !== 0) model.fill({ min: [start, y, z], max: [end, y + 1, z + 1] }, voxels[value]);
      }
    }
    return model;
  }
}
