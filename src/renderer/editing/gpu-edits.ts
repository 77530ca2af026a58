import { messageOf, show, VoxelightError } from '../../base/errors.js';
import { type Bounds, type Box, contains, grow, intersect, sizeOf, type Vec3, volumeOf } from '../../voxels/space.js';
import { AIR, CARVED, checkVoxel, type Voxel } from '../../voxels/voxel.js';
import type { Change } from '../../world/changes/change.js';
import { Grid } from '../../world/grid/grid.js';
import { deferEdit } from '../../world/history.js';
import type { World } from '../../world/world.js';
import { EDIT_MARGIN } from './layouts.js';
import { checkRule, type GpuEditOptions, type Rule } from './rule.js';

/** Takes `editOnGpu` calls in turn, and writes their results into the world. */
export class GpuEdits {
  private last: Promise<unknown> = Promise.resolve();
  private isWriting = false;

  /** `run` is `RuleRunner.run` on the current device. */
  constructor(
    private readonly world: World,
    private readonly run: (rule: Rule) => Promise<Uint32Array>,
  ) {}

  edit(box: Box, options: GpuEditOptions): Promise<void> {
    const { world } = this;
    return deferEdit(world, async (inTransaction) => {
      const rule = checkRule(world, box, options);
      const meanwhile: Change[] = [];
      const stopListening = world.on('change', (change) => this.isWriting || meanwhile.push(change));
      const apply = async (): Promise<void> => {
        const changes = await this.run(rule);
        stopListening();
        checkResults(world, rule.box, changes);
        this.write(() => inTransaction(() => writeChanges(world, rule.box, changes, cellsOf(meanwhile, rule.box))));
      };
      const turn = this.last.then(() => world.areas?.whileLoaded(grow(rule.box, EDIT_MARGIN), apply) ?? apply());
      this.last = turn.catch(stopListening);
      return turn;
    });
  }

  /** A later call builds on an earlier one's result, and need not keep clear of it. */
  private write(write: () => void): void {
    this.isWriting = true;
    try {
      write();
    } finally {
      this.isWriting = false;
    }
  }
}

function cellOfIndex(box: Bounds, [width, , depth]: Vec3, index: number): Vec3 {
  const row = Math.floor(index / width);
  return [box.min[0] + (index % width), box.min[1] + Math.floor(row / depth), box.min[2] + (row % depth)];
}

/** A grid that is not air in the cells of a box that some changes have touched. */
function cellsOf(changes: Change[], box: Bounds): Grid {
  const touched = new Grid();
  for (const change of changes.filter((each) => volumeOf(intersect(each, box)) > 0))
    for (const [x, y, z] of change.cells()) if (contains(box, x, y, z)) touched.set(x, y, z, CARVED);
  return touched;
}

function checkResults({ blocks }: World, box: Bounds, changes: Uint32Array): void {
  for (let at = 0; at < changes.length; at += 2) {
    try {
      if (changes[at + 1] !== changes[at - 1]) checkVoxel(changes[at + 1] as Voxel, blocks.count);
    } catch (cause) {
      const cell = show(cellOfIndex(box, sizeOf(box), changes[at]));
      throw new VoxelightError(
        'unknown-voxel',
        `editOnGpu's result for cell ${cell} is wrong, so nothing was changed. ${messageOf(cause)}`,
      );
    }
  }
}

/** Changes that follow each other along a row, with one voxel, are written together. */
function writeChanges(world: World, box: Bounds, changes: Uint32Array, kept: Grid): void {
  const size = sizeOf(box);
  const write = (grid: Grid): void => {
    for (let at = 0, length = 0; at < changes.length; at += 2 * length) {
      const [[x, y, z], voxel] = [cellOfIndex(box, size, changes[at]), changes[at + 1] as Voxel];
      const joins = (): boolean =>
        changes[at + 2 * length] === changes[at] + length &&
        changes[at + 2 * length + 1] === voxel &&
        x + length < box.max[0];
      length = 1;
      if (kept.get(x, y, z) !== AIR) continue;
      while (joins() && kept.get(x + length, y, z) === AIR) length++;
      grid.fillRow(x, x + length, y, z, world.toEdit(voxel));
    }
  };
  world.edit((grid) => grid.inBulk(() => write(grid)));
}
