import { AIR, type Box, type Renderer, rgb, type Voxel } from 'voxelight';
import { type ItemCount, itemsOf, materialsOf, placedStateOf } from 'voxelight/minecraft';
import { getOrMake } from '../../base/get-or-make.js';

const GHOST_ALPHA = 110;
const REACH = 4096;

/** Shows one layer of a box, or only some kinds of block in it. The world itself stays as it is. */
export class StudyView {
  /** The y of the layer. Undefined shows them all. */
  layer: number | undefined;
  /** Otherwise only the layer below shows, as a ghost. */
  showsAllBelow = false;
  readonly hidden = new Set<string>();
  private readonly kinds = new Map<Voxel, string>();
  private readonly clipBefore;

  constructor(
    private readonly renderer: Renderer,
    readonly box: Box,
  ) {
    this.clipBefore = renderer.settings.clip;
  }

  /** Of the layer, if one is shown alone. */
  get materials(): ItemCount[] {
    const { world } = this.renderer;
    const box = this.solidBox;
    const model = world.copy(box);
    const isInBox = (point: number[]): boolean =>
      point.every((value, axis) => value >= box.min[axis] && value < box.max[axis]);
    const things = [...world.props].filter(
      (prop) => placedStateOf(world, prop.model.get(0, 0, 0)) && isInBox(prop.toWorld([0.5, 0.5, 0.5])),
    );
    model.props = things.map((prop) => ({ model: prop.model }));
    return materialsOf(model, world);
  }

  /** Call this after a change to the fields. */
  update(): void {
    const { renderer, layer } = this;
    const [hidden, ghosts] = [new Set(this.hidden), new Map<Voxel, Voxel>()];
    const ghostY = layer === undefined || this.showsAllBelow ? undefined : layer - 1;
    const ghostOf = (voxel: Voxel): Voxel => {
      const [red, green, blue] = renderer.averageColorOf(voxel)!;
      return renderer.world.blockOf(voxel)?.model?.length === 0 ? AIR : rgb(red, green, blue, { alpha: GHOST_ALPHA });
    };
    const showAs = (voxel: Voxel, y: number): Voxel =>
      hidden.has(this.kindOf(voxel)) ? AIR : y === ghostY ? getOrMake(ghosts, voxel, () => ghostOf(voxel)) : voxel;
    const { min, max } = this.solidBox;
    const bottom = Math.max(this.box.min[1], ghostY ?? min[1]);
    renderer.configure({
      clip: {
        min: [min[0], bottom, min[2]],
        max,
        showAs: hidden.size > 0 || ghostY !== undefined ? showAs : undefined,
      },
    });
  }

  /** The block at a point of the canvas, from 0 to 1 each way. A ghost and a hidden block are not there. */
  blockAt(x: number, y: number): { cell: number[] | undefined; text: string } | undefined {
    const { world, camera, canvas } = this.renderer;
    const { origin, direction } = camera.rayAt(x, y, canvas!.width / canvas!.height);
    const hit = world.raycast(origin, direction, REACH, {
      within: this.solidBox,
      filter: (voxel) => !this.hidden.has(this.kindOf(voxel)),
    });
    if (!hit) return undefined;
    const name = placedStateOf(world, hit.voxel)?.replaceAll(',', ', ') ?? this.kindOf(hit.voxel);
    const place = hit.cell.map((value, axis) => value - this.box.min[axis]);
    return hit.prop ? { cell: undefined, text: name } : { cell: hit.cell, text: `${name} at ${place.join(', ')}` };
  }

  close(): void {
    this.renderer.configure({ clip: this.clipBefore });
  }

  private get solidBox(): Box {
    const {
      box: { min, max },
      layer,
    } = this;
    return layer === undefined
      ? this.box
      : { min: [min[0], this.showsAllBelow ? min[1] : layer, min[2]], max: [max[0], layer + 1, max[2]] };
  }

  private kindOf(voxel: Voxel): string {
    return getOrMake(this.kinds, voxel, () => itemsOf(this.renderer.world, voxel)[0].item);
  }
}
