import type { Box, Model, Vec3 } from 'voxelight';
import { byId } from '../ui/dom.js';
import { attempt } from '../ui/messages.js';
import type { Editor, Point } from './editor.js';
import type { Session } from './session.js';

/** A step moves a model by a block for each so many of its length, and with Shift by one block. */
const BLOCKS_PER_STEP = 16;

/**
 * A model that stands in the world on trial. Each move undoes its paste and pastes it again, so it shows as it will stay,
 * what it passes over comes back, and all of it is one step to undo. Any other edit settles it.
 */
export class Placement {
  quarterTurns = 0;
  private isMoving = false;
  private readonly unsubscribe: () => void;

  /** `onEnd` is called when another edit has come, after which an undo no longer takes the model back. */
  constructor(
    private readonly model: Model,
    private corner: Vec3,
    private readonly session: Session,
    private readonly editor: Editor,
    onEnd: () => void,
  ) {
    this.paste();
    this.unsubscribe = session.edits.onEdit(() => this.isMoving || (this.unsubscribe(), this.hideBar(), onEnd()));
    session.signal.addEventListener('abort', () => this.hideBar());
    const bar = byId('place-bar');
    for (const button of bar.querySelectorAll<HTMLElement>('[data-move]'))
      button.onclick = ({ shiftKey }) => attempt(() => this.step(button.dataset.move!, shiftKey));
    byId('place-turn').onclick = () => attempt(() => this.change(() => this.turn()));
    byId('place-point').onclick = () => this.setPointing(!editor.onPoint);
    byId('place-done').onclick = () => this.hideBar();
    bar.hidden = false;
  }

  get box(): Box & { min: Vec3 } {
    return { min: this.corner, max: this.corner.map((value, axis) => value + this.size[axis]) };
  }

  hideBar(): void {
    byId('place-bar').hidden = true;
    this.setPointing(false);
  }

  private get size(): readonly number[] {
    return this.quarterTurns % 2 ? this.model.size.toReversed() : this.model.size;
  }

  private paste(): void {
    const { world, edits } = this.session;
    edits.changeVoxels(() => world.paste(this.model, this.corner, { quarterTurns: this.quarterTurns }));
  }

  private change(move: () => void): void {
    this.isMoving = true;
    try {
      this.session.edits.undo();
      move();
      this.paste();
    } finally {
      this.isMoving = false;
    }
  }

  /** Left and away are as the camera sees them, along the nearest axes. */
  private step(way: string, isFine: boolean): void {
    const [x, , z] = this.session.renderer.camera.direction;
    const [aheadX, aheadZ] = Math.abs(x) > Math.abs(z) ? [Math.sign(x), 0] : [0, Math.sign(z) || -1];
    const along =
      way === 'up' || way === 'down'
        ? [0, 1, 0]
        : way === 'away' || way === 'nearer'
          ? [aheadX, 0, aheadZ]
          : [-aheadZ, 0, aheadX];
    const length = isFine || along[1] ? 1 : Math.ceil(Math.max(...this.size) / BLOCKS_PER_STEP);
    const distance = ['up', 'away', 'right'].includes(way) ? length : -length;
    this.change(() => (this.corner = this.corner.map((value, axis) => value + along[axis] * distance) as Vec3));
  }

  /** It turns about its middle. */
  private turn(): void {
    const shift = Math.trunc((this.size[0] - this.size[2]) / 2);
    this.corner = [this.corner[0] + shift, this.corner[1], this.corner[2] - shift];
    this.quarterTurns = (this.quarterTurns + 1) % 4;
  }

  private setPointing(isOn: boolean): void {
    this.editor.onPoint = isOn ? (point) => this.change(() => this.standAt(point)) : undefined;
    byId('place-point').ariaPressed = String(isOn);
  }

  private standAt(point: Point): void {
    const hit = this.editor.hitAt(point, false);
    if (hit)
      this.corner = hit.cell.map(
        (value, axis) => value + hit.normal[axis] - (axis === 1 ? 0 : this.size[axis] >> 1),
      ) as Vec3;
  }
}
