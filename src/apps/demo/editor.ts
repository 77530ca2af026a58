import { AIR, type Box, type RayHit, type Vec3, type Voxel } from 'voxelight';
import type { Cameras } from '../ui/cameras.js';
import { byId } from '../ui/dom.js';
import { tell } from '../ui/messages.js';
import type { Outlines } from './outlines.js';
import type { Palette } from './palette.js';
import type { Session } from './session.js';
import { study } from './study.js';

/** A point of the canvas, from 0 to 1 each way. */
export type Point = [x: number, y: number];
type Tool = 'build' | 'pick' | 'select';

const REACH = 1500;

/** Applies clicks to the world: placing, erasing and the tools. */
export class Editor {
  /** The pointer's position, if it is over the world. */
  aim: Point | undefined;
  selection: Box | undefined;
  /** While the editor is paused, the pointer aims at nothing, so nothing is built or erased. */
  isPaused = false;
  /** While this is set, a click calls it in place of using a tool. */
  onPoint: ((point: Point) => void) | undefined;
  private tool: Tool = 'build';
  private firstCorner: Vec3 | undefined;
  private readonly brush = byId<HTMLSelectElement>('brush');

  constructor(
    private readonly session: Session,
    readonly palette: Palette,
    private readonly cameras: Cameras,
    private readonly outlines: Outlines,
  ) {
    const { edits, renderer } = session;
    for (const tool of ['pick', 'select'] as const)
      byId(tool).onclick = () => this.use(this.tool === tool ? 'build' : tool);
    const [undo, redo] = [byId('undo'), byId('redo')];
    undo.onclick = () => edits.undo();
    redo.onclick = () => edits.redo();
    renderer.on('frame', () => {
      undo.toggleAttribute('disabled', !edits.canUndo);
      redo.toggleAttribute('disabled', !edits.canRedo);
      this.showTarget();
    });
  }

  /** A plain click uses the chosen tool. Without a tool, it places or erases a block. */
  click(point: Point): void {
    if (this.onPoint) this.onPoint(point);
    else if (this.tool === 'pick') this.pick(point);
    else if (this.tool === 'select') this.selectCorner(point);
    else if (this.palette.chosen === null) this.erase(point);
    else this.place(point);
  }

  place(point: Point): void {
    const { world } = this.session;
    const { chosen } = this.palette;
    const hit = this.hitAt(point, false);
    if (!hit || chosen === null) return;
    // A plant gives way to what is built on it.
    const givesWay = world.blockOf(hit.voxel)?.shape === 'cross';
    const cell = hit.cell.map((value, axis) => value + (givesWay ? 0 : hit.normal[axis])) as Vec3;
    const { min, max } = this.brushBox(cell);
    const { body } = this.cameras;
    const isInBody =
      body && cell.every((_, axis) => min[axis] < body.max[axis] - 1e-3 && max[axis] > body.min[axis] + 1e-3);
    if (!isInBody || world.blockOf(chosen)?.solid === false) this.paint(cell, this.asPlaced(chosen, cell));
  }

  erase(point: Point): void {
    const hit = this.hitAt(point, true);
    if (!hit) return;
    // Erasing a waterlogged block leaves the water behind.
    if (!hit.prop) return this.paint(hit.cell, this.session.world.describeVariant(hit.voxel)?.liquid ?? AIR);
    const { prop } = hit;
    if (prop.saved) this.session.edits.changeProps(() => prop.remove());
  }

  pick(point: Point): void {
    const hit = this.hitAt(point, true);
    if (hit) this.palette.choose(hit.voxel);
    this.use('build');
  }

  select(box: Box | undefined): void {
    this.selection = box;
    this.outlines.show('selection', box);
  }

  resizeBrush(by: number): void {
    this.brush.selectedIndex = Math.min(this.brush.length - 1, Math.max(0, this.brush.selectedIndex + by));
  }

  use(tool: Tool): void {
    this.tool = tool;
    this.firstCorner = undefined;
    for (const name of ['pick', 'select']) byId(name).ariaPressed = String(name === tool);
    if (tool !== 'select') return;
    this.select(undefined);
    tell('Click two opposite corners of the box.');
  }

  private selectCorner(point: Point): void {
    const cell = this.hitAt(point, false)?.cell;
    if (!cell) return;
    const first = this.firstCorner ?? cell;
    this.select({
      min: cell.map((value, axis) => Math.min(value, first[axis])),
      max: cell.map((value, axis) => Math.max(value, first[axis]) + 1),
    });
    if (!this.firstCorner) return void (this.firstCorner = cell);
    this.use('build');
    tell('The box is selected.', {
      'Export it': () => byId('export').click(),
      'Study it': () => study(this.session, this, this.selection!),
      Deselect: () => this.select(undefined),
    });
  }

  /**
   * A block with a front looks at the player unless they have turned it, and a shape placed in a liquid stands in it.
   */
  private asPlaced(chosen: Voxel, cell: Vec3): Voxel {
    const { world, renderer } = this.session;
    const block = world.blockOf(chosen);
    if (!block) return chosen;
    const [x, , z] = renderer.camera.direction;
    const hasFront =
      block.texture && block.texture[4] !== block.texture[0] && world.describeVariant(chosen)!.base === chosen;
    const towardsPlayer = Math.abs(x) > Math.abs(z) ? (x > 0 ? '-x' : '+x') : z > 0 ? '-z' : '+z';
    const there = world.get(...cell);
    const standsInLiquid = block.shape !== 'cube' && this.brush.value === '0' && world.blockOf(there)?.liquid;
    return world.variant(chosen, {
      front: hasFront ? towardsPlayer : undefined,
      liquid: standsInLiquid ? there : null,
    });
  }

  private paint(cell: Vec3, voxel: Voxel): void {
    const { world, edits } = this.session;
    edits.changeVoxels(() => world.fillSphere(cell, Number(this.brush.value), voxel));
  }

  private brushBox(cell: Vec3): Box {
    const reach = this.tool === 'build' ? Math.floor(Number(this.brush.value)) : 0;
    return { min: cell.map((value) => value - reach), max: cell.map((value) => value + reach + 1) };
  }

  /** Rays go through water, so that one can build on a sea bed. */
  hitAt([x, y]: Point, props: boolean): RayHit | null {
    if (this.isPaused) return null;
    const { world, renderer } = this.session;
    const { camera, canvas } = renderer;
    const { origin, direction } = camera.rayAt(x, y, canvas!.width / canvas!.height);
    return world.raycast(origin, direction, REACH, {
      props,
      filter: (voxel) => !world.blockOf(voxel)?.liquid,
    });
  }

  private showTarget(): void {
    const hit = this.aim && this.hitAt(this.aim, false);
    const isOneCell = this.tool !== 'build' || this.brush.value === '0';
    this.outlines.show('target', hit ? (isOneCell ? hit.cell : this.brushBox(hit.cell)) : undefined);
  }
}
