import { show, VoxelightError } from '../base/errors.js';
import { compose, type Quaternion, rotate, rotationAbout } from '../voxels/rotation.js';
import {
  type Bounds,
  type Box,
  checkBox,
  checkCell,
  checkCellVector,
  contains,
  intersect,
  type Vec3,
  vec3,
  type Vector,
} from '../voxels/space.js';
import { AIR, checkVoxel, type Voxel } from '../voxels/voxel.js';
import { MAX_BLOCKS } from './block-types/blocks.js';
import type { Finish } from './finish.js';
import { turnInto } from './grid/brushes.js';
import { Grid } from './grid/grid.js';
import type { PlacedModel } from './prop.js';

/** A bounded, sparse piece of voxels, apart from any world. Its cells run from 0 up to `size`. */
export class Model {
  readonly size: Readonly<Vec3>;
  /** @internal */
  readonly grid = new Grid();
  /** @internal The finishes of the model's free colours, from its file. */
  finishes: ReadonlyMap<Voxel, Finish> = new Map();
  /** @internal What stands among the cells of a schematic. Pasting the model adds these to the world. */
  props: PlacedModel[] = [];
  private readonly box: Bounds;

  constructor(size: Vector) {
    const max = checkCellVector("A model's size", size);
    if (max.some((side) => side < 0)) {
      throw new VoxelightError('invalid-coordinate', `A model's size cannot be negative, as ${show(max)} is.`);
    }
    this.size = Object.freeze(max);
    this.box = { min: [0, 0, 0], max };
  }

  /** Cells outside the model read as air. */
  get(x: number, y: number, z: number): Voxel {
    checkCell(x, y, z);
    return contains(this.box, x, y, z) ? this.grid.get(x, y, z) : AIR;
  }

  set(x: number, y: number, z: number, voxel: Voxel): void {
    checkCell(x, y, z);
    if (!contains(this.box, x, y, z)) {
      throw new VoxelightError(
        'invalid-coordinate',
        `Cell ${show([x, y, z])} is outside a model of size ${show(this.size)}. Make the model larger.`,
      );
    }
    checkVoxel(voxel, MAX_BLOCKS);
    this.grid.set(x, y, z, voxel);
  }

  /** Fills the part of `box` that lies inside the model. */
  fill(box: Box, voxel: Voxel): void {
    checkVoxel(voxel, MAX_BLOCKS);
    this.grid.fill(intersect(checkBox(box), this.box), voxel);
  }

  /**
   * A copy, turned about y by whole quarters, counter-clockwise as seen from above. Blocks keep their own facing, as
   * only a world knows their shapes. `world.paste` turns those too.
   */
  turned(quarterTurns: number): Model {
    if (!Number.isInteger(quarterTurns)) {
      throw new VoxelightError('invalid-argument', `quarterTurns must be a whole number, not ${show(quarterTurns)}.`);
    }
    const turns = quarterTurns & 3;
    const model = new Model(turns % 2 ? this.size.toReversed() : this.size);
    model.finishes = this.finishes;
    const turn = rotationAbout(1, turns * 90);
    model.props = this.props.map((prop) => {
      const fromMiddle = rotate(
        turn,
        vec3((axis) => prop.position![axis] - this.size[axis] / 2),
      );
      const position = vec3((axis) => fromMiddle[axis] + model.size[axis] / 2);
      return { ...prop, position, rotation: compose(turn, prop.rotation as Quaternion) };
    });
    if (turns === 0) model.grid.paste(this.grid, [0, 0, 0]);
    else turnInto(model.grid, this.grid, this.size, turns);
    return model;
  }

  /** The cells that are not air, in no stated order. */
  cells(): IterableIterator<[x: number, y: number, z: number, voxel: Voxel]> {
    return this.grid.cells();
  }
}
