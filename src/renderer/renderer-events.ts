import type { VoxelightError } from '../base/errors.js';
import { Emitter } from '../base/events.js';
import type { World } from '../world/world.js';

export interface RendererEvents {
  /** Something failed in the background. With no listener, it goes to the console. */
  error: VoxelightError;
  /**
   * Something was given up in order to go on, such as the far rings when memory is short, or an unknown field of a
   * block.
   */
  warning: VoxelightError;
  /** Under `start()`, before each frame that might be drawn: the place for game logic. */
  frame: { deltaSeconds: number };
  /**
   * The chunks on screen, and those still to come. `pending` grows as coarse chunks arrive, and is 0 when all are
   * loaded.
   */
  progress: { loaded: number; pending: number };
  /** The caller's own device is lost. Answer with `setDevice`. */
  devicelost: VoxelightError;
  /** The renderer has been rebuilt from the world, perhaps on a new device. */
  restored: { device: GPUDevice };
}

/** A renderer's events, without repeats. Errors and warnings that nobody listens for go to the console. */
export class RendererEmitter extends Emitter<RendererEvents> {
  progress = { loaded: 0, pending: 0 };
  private lastError: { message: string; edits: number } | undefined;

  constructor(private readonly world: World) {
    super(['error', 'warning', 'frame', 'progress', 'devicelost', 'restored']);
  }

  /** The same error is not reported twice in a row, unless the world has been edited in between. */
  report(error: VoxelightError): void {
    const { version: edits } = this.world.edits;
    if (error.message === this.lastError?.message && edits === this.lastError.edits) return;
    this.lastError = { message: error.message, edits };
    if (!this.emit('error', error)) console.error(error);
  }

  /** After a rebuild, an error that comes again is reported again. */
  forgetErrors(): void {
    this.lastError = undefined;
  }

  warn(warning: VoxelightError): void {
    if (!this.emit('warning', warning)) console.warn(warning.message);
  }

  noteProgress(progress: RendererEvents['progress']): void {
    if (progress.loaded === this.progress.loaded && progress.pending === this.progress.pending) return;
    this.progress = progress;
    this.emit('progress', { ...progress });
  }
}
