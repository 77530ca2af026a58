import { Model, type Vec3, type Voxel } from 'voxelight';

/** A scene as plain numbers, from which we and each peer start. 0 is air. */
export class Volume {
  readonly cells: Uint16Array;

  constructor(readonly size: Vec3) {
    this.cells = new Uint16Array(size[0] * size[1] * size[2]);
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

  /** The minimum corners of its 32³ chunks. */
  chunkCorners(): Vec3[] {
    const corners: Vec3[] = [];
    for (let y = 0; y < this.size[1]; y += 32) {
      for (let z = 0; z < this.size[2]; z += 32) for (let x = 0; x < this.size[0]; x += 32) corners.push([x, y, z]);
    }
    return corners;
  }

  /** `voxels[n]` stands for the number n. */
  toModel(voxels: Voxel[]): Model {
    const model = new Model(this.size);
    const { cells } = this;
    const [width] = this.size;
    let start = 0;
    this.forEach((x, y, z, index) => {
      if (x + 1 < width && cells[index + 1] === cells[index]) return;
      if (cells[index] !== 0) model.fill({ min: [start, y, z], max: [x + 1, y + 1, z + 1] }, voxels[cells[index]]);
      start = (x + 1) % width;
    });
    return model;
  }
}
