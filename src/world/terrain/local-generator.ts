import { TimeSlicer } from '../../base/time-slicer.js';
import type { ChunkResult, TerrainRequest } from '../source/source.js';
import { generateChunks } from './generate-chunks.js';
import type { Terrain } from './terrain.js';

/** Generates on this thread, in slices of time with a pause after each. */
export class LocalGenerator {
  readonly capacity = 1;
  private readonly slicer: TimeSlicer;

  constructor(
    private readonly terrain: Terrain,
    sliceMilliseconds: number,
  ) {
    this.slicer = new TimeSlicer(sliceMilliseconds);
  }

  async load(request: TerrainRequest): Promise<ChunkResult> {
    const steps = generateChunks(this.terrain, request);
    for (;;) {
      const step = await this.slicer.run(() => steps.next());
      if (step.done) return step.value;
    }
  }

  rest(): void {}
}
