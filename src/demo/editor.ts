import { AIR, type Box, type RayHit, type Vec3, type Voxel } from 'voxelight';
import type { Cameras } from './cameras.js';
import { byId } from './dom.js';
import { tell } from './messages.js';
import type { Outlines } from './outlines.js';
import type { Palette } from './palette.js';
import type { Session } from './session.js';

/** A point of the canvas, from 0 to 1 each way. */
export type Point = [x: number, y: number];
type Tool = 'build' | 'pick' | 'select';

const REACH = 1500;

/** What a click does to the world. */
export class Editor {
  /** Where the pointer is, if it is over the world. */
  aim: Point | undefined;
  selection: Box | undefined;
  private tool: Tool = 'build';
  private firstCorner: Vec3 | undefined;
  private readonly brush = byId<HTMLSelectElement>('brush');

  constructor(
    private readonly session: Session,
    readonly palette: Palette,
    private readonly cameras: Cameras,
    private readonly outlines: Outlines,
  ) {
    const { world, history, renderer } = session;
    for (const tool of ['pick', 'select'] as const)
      byId(tool).onclick = () => this.use(this.tool === tool ? 'build' : tool);
    byId('undo').onclick = () => history.undo();
    byId('redo').onclick = () => history.redo();
    world.on('change', () => {
      byId('undo').disabled = !history.canUndo;
      byId('redo').disabled = !history.canRedo;
    });
    renderer.on('frame', () => this.showTarget());
  }

  /** A plain click: with the tool in hand, or else place or erase. */
  click(point: Point): void {
    if (this.tool === 'pick') this.pick(point);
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
    if (!isInBody || world.blockOf(chosen)?.solid === false) this.paint(cell, chosen);
  }

  erase(point: Point): void {
    const hit = this.hitAt(point, true);
    if (!hit) return;
    if (!hit.prop) return this.paint(hit.cell, AIR);
    const { frames, position, rotation, scale, saved } = hit.prop;
    if (!saved) return;
    hit.prop.remove();
    tell('The prop is gone.', {
      'Bring it back': () => this.session.world.addProp(frames, { position, rotation, scale }),
    });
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
    tell('The box is selected.', { 'Export it': () => byId('export').click(), Deselect: () => this.select(undefined) });
  }

  private paint(cell: Vec3, voxel: Voxel): void {
    const { world, history } = this.session;
    history.transact(() => world.fillSphere(cell, Number(this.brush.value), voxel));
  }

  private brushBox(cell: Vec3): Box {
    const reach = this.tool === 'build' ? Math.floor(Number(this.brush.value)) : 0;
    return { min: cell.map((value) => value - reach), max: cell.map((value) => value + reach + 1) };
  }

  /** Rays go through water, so that one can build on a sea bed. */
  private hitAt([x, y]: Point, props: boolean): RayHit | null {
    const { world, renderer } = this.session;
    const { camera, canvas } = renderer;
    const direction = camera.directionAt(x, y, canvas!.width / canvas!.height);
    return world.raycast(camera.position, direction, REACH, {
      props,
      filter: (voxel) => !world.blockOf(voxel)?.liquid,
    });
  }

  private showTarget(): void {
    const hit = this.aim && this.hitAt(this.aim, false);
    this.outlines.show('target', hit ? this.brushBox(hit.cell) : undefined);
  }
}
