import type { Terrain } from '../world/terrain.js';
import { generateTile } from './generate-tile.js';
import type { Generator, TileRequest, TileResult } from './tile.js';

/** Generates on this thread, in slices of time with a pause after each. */
export class LocalGenerator implements Generator {
  readonly capacity = 1;
  /** A slice runs on from one tile to the next. */
  private sliceEnd = 0;

  constructor(
    private readonly terrain: Terrain,
    private readonly sliceMilliseconds: number,
  ) {}

  async generate(request: TileRequest): Promise<TileResult> {
    const steps = generateTile(this.terrain, request);
    for (;;) {
      if (performance.now() >= this.sliceEnd) {
        await new Promise((resolve) => setTimeout(resolve));
        this.sliceEnd = performance.now() + this.sliceMilliseconds;
      }
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  rest(): void {}
}
