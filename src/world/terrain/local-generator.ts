import type { Terrain } from './terrain.js';
import { generateChunks } from './generate-chunks.js';
import type { ChunkSource, ChunkRequest, ChunkResult } from '../source/source.js';

/** Generates on this thread, in slices of time with a pause after each. */
export class LocalGenerator implements ChunkSource {
  readonly capacity = 1;
  /** When to give the thread back. It carries over from one request to the next. */
  private sliceEnd = 0;

  constructor(
    private readonly terrain: Terrain,
    private readonly sliceMilliseconds: number,
  ) {}

  async load(request: ChunkRequest): Promise<ChunkResult> {
    const steps = generateChunks(this.terrain, request);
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
