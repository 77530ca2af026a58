import type { GpuContext } from '../../gpu/context.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { type Bounds, type Vec3, vec3 } from '../../voxels/space.js';
import type { World } from '../../world/world.js';
import type { Frame } from '../frame/frame.js';
import { OUTLINE_VERTICES, OutlineBox } from './layouts.js';
import type { Outline } from './outline.js';
import type { OutlineStages } from './stages.js';

/** Draws a renderer's outlines. */
export class OutlineSet {
  private readonly outlineBoxes: StorageBuffer;
  private boxes: (Bounds & Pick<Outline, 'color' | 'width'>)[] = [];

  constructor(
    gpu: GpuContext,
    private readonly stages: OutlineStages,
    private readonly world: World,
    private readonly outlines: ReadonlySet<Outline>,
  ) {
    this.outlineBoxes = gpu.storage('scratch', 'outlines');
  }

  /** Returns whether any outline has changed since the last call. */
  update(): boolean {
    const before = JSON.stringify(this.boxes);
    this.boxes = [...this.outlines].flatMap((outline) =>
      outline.boxesIn(this.world).map(({ min, max }) => ({ min, max, color: outline.color, width: outline.width })),
    );
    return JSON.stringify(this.boxes) !== before;
  }

  draw(frame: Frame, view: GPUBuffer, eye: Readonly<Vec3>): void {
    const { boxes, outlineBoxes } = this;
    if (boxes.length === 0) return;
    const relative = (corner: Vec3): Vec3 => vec3((axis) => corner[axis] - eye[axis]);
    outlineBoxes.upload(
      OutlineBox.encode(
        boxes.map(({ min, max, color, width }) => ({ low: relative(min), high: relative(max), color, width })),
      ),
    );
    frame.pass('draw-outlines', frame.targets.overlay, 'reads', (pass) => {
      this.stages.drawOutlines.bind(pass, { view, outlineBoxes });
      frame.drawVertices(pass, boxes.length * OUTLINE_VERTICES);
    });
  }
}
