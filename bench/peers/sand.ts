// The sand example's rule as one would write it for the CPU: in place on a flat array, once for each square, with only the
// cells that change written to the world.

import type { Voxel, World } from 'voxelight';

const [EMPTY, LIQUID, GRAINS, FIXED] = [0, 1, 2, 3];

export class SandOnCpu {
  /** In the last step. */
  changeCount = 0;
  private stepNumber = 0;
  /** The box, with a border of fixed cells. */
  private readonly kinds: Uint8Array;
  private readonly voxels: Voxel[];
  private readonly pitch: number;

  constructor(
    private readonly world: World,
    private readonly side: number,
    sand: Voxel,
    water: Voxel,
  ) {
    const pitch = (this.pitch = side + 2);
    this.voxels = [0 as Voxel, water, sand];
    this.kinds = Uint8Array.from({ length: pitch ** 3 }, (_, at) => {
      const cell = this.cellOf(at);
      const kind = cell.every((part) => part >= 0 && part < side) ? this.voxels.indexOf(world.get(...cell)) : -1;
      return kind < 0 ? FIXED : kind;
    });
  }

  step(): void {
    const { kinds, side, pitch } = this;
    const step = this.stepNumber++;
    const [isAlongZ, shift, up] = [(step & 2) !== 0, (step + (step >> 2)) & 1, pitch * pitch];
    const across = isAlongZ ? pitch : 1;
    this.changeCount = 0;
    for (let y = -(step & 1); y < side; y += 2) {
      for (let z = isAlongZ ? -shift : 0; z < side; z += isAlongZ ? 2 : 1) {
        for (let x = isAlongZ ? 0 : -shift; x < side; x += isAlongZ ? 1 : 2) {
          const at = ((y + 1) * pitch + z + 1) * pitch + x + 1;
          if ((kinds[at + up] | kinds[at + up + across]) === EMPTY) continue;
          const luck = Math.imul(x * 73 + y * 19 + z * 151 + step * 37, 40503);
          this.settle(at, at + across, at + up, at + up + across, (luck & 0x3000) !== 0);
        }
      }
    }
  }

  private settle(lowA: number, lowB: number, highA: number, highB: number, mayFlow: boolean): void {
    const { kinds } = this;
    const [fallsA, fallsB] = [this.sinks(highA, lowA), this.sinks(highB, lowB)];
    if (fallsA) this.swap(highA, lowA);
    if (fallsB) this.swap(highB, lowB);
    if (fallsA || fallsB) return;
    if (this.sinks(highA, lowB) && this.sinks(highA, highB)) this.swap(highA, lowB);
    else if (this.sinks(highB, lowA) && this.sinks(highB, highA)) this.swap(highB, lowA);
    else if (mayFlow && kinds[highA] + kinds[highB] === LIQUID) this.swap(highA, highB);
  }

  private sinks(upper: number, lower: number): boolean {
    return this.kinds[upper] <= GRAINS && this.kinds[upper] > this.kinds[lower];
  }

  private swap(first: number, second: number): void {
    const { kinds, world, voxels } = this;
    [kinds[first], kinds[second]] = [kinds[second], kinds[first]];
    world.set(...this.cellOf(first), voxels[kinds[first]]);
    world.set(...this.cellOf(second), voxels[kinds[second]]);
    this.changeCount += 2;
  }

  private cellOf(at: number): [x: number, y: number, z: number] {
    const { pitch } = this;
    return [(at % pitch) - 1, Math.floor(at / pitch ** 2) - 1, (Math.floor(at / pitch) % pitch) - 1];
  }
}
