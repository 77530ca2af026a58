import { checkNumber } from '../../base/errors.js';
import {
  type Bounds,
  type Box,
  checkCellVector,
  checkVector,
  translate,
  type Vec3,
  vec3,
  type Vector,
} from '../../voxels/space.js';
import { type Rgba, toLinear } from '../../voxels/voxel.js';
import { boxesAt } from '../../world/voxel-lookup.js';
import type { World } from '../../world/world.js';

export interface OutlineOptions {
  /** sRGB with an optional alpha, 0 to 255. Default: a soft black. */
  color?: ArrayLike<number>;
  /** The width of the lines, in pixels of the picture. Default: 2. */
  width?: number;
}

/** Lines around a block or a box. They are depth-tested against the scene. */
export class Outline {
  /** @internal The colour in linear RGB. */
  readonly color: Rgba;
  /** @internal */
  readonly width: number;
  private target: { cell: Vec3 } | Bounds | undefined;

  /** @internal */
  constructor(
    private readonly siblings: Set<Outline>,
    options: OutlineOptions,
  ) {
    const { color = [0, 0, 0, 200], width = 2 } = options ?? {};
    const channel = (index: number): number =>
      checkNumber(`An outline's color[${index}]`, color?.[index] ?? (index === 3 ? 255 : NaN), 0, 255);
    this.color = [...vec3((index) => toLinear(channel(index))), channel(3) / 255];
    this.width = checkNumber("An outline's width", width, 0.1, 64);
    siblings.add(this);
  }

  /**
   * Shows the outline around the shape in a cell, such as a ray's `hit.cell`, or around any box. Null hides the
   * outline.
   */
  show(target: Vector | Box | null | undefined): void {
    if (target === null || target === undefined) this.target = undefined;
    else if (typeof target !== 'object' || !('min' in target))
      this.target = { cell: checkCellVector("An outline's cell", target) };
    else this.target = { min: checkVector("A box's min", target.min), max: checkVector("A box's max", target.max) };
  }

  remove(): void {
    this.siblings.delete(this);
  }

  /** @internal */
  boxesIn(world: World): readonly Bounds[] {
    const { target } = this;
    if (!target || !('cell' in target)) return target ? [target] : [];
    return boxesAt(world, ...target.cell, world.voxelAt(...target.cell)).map((box) => translate(box, target.cell));
  }
}
