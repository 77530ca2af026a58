import type { Renderer } from 'voxelight';
import { closeDemoWorld, drawFrame, type Findings, openDemoWorld, statsAtRest } from '../rig.js';
import { percentile, race } from '../timing.js';

const FLIGHT_FRAMES = 120;
/** A sprinting flight of 120 blocks a second, at 60 frames a second. */
const BLOCKS_PER_FRAME = 2;

/** The first picture is the first frame with land in it. */
async function load(renderer: Renderer): Promise<Record<string, number>> {
  let peakBytes = 0;
  renderer.on('progress', () => (peakBytes = Math.max(peakBytes, renderer.engine.gpu.memory.bytes().total)));
  const start = performance.now();
  do await drawFrame(renderer);
  while ((await renderer.stats()).quadsDrawn === 0);
  const firstPictureMs = performance.now() - start;
  await renderer.settled();
  const settledMs = performance.now() - start;
  await drawFrame(renderer);
  const { gpuBytes, quads, drawCalls } = await statsAtRest(renderer);
  return {
    firstPictureMs,
    settledMs,
    loadingPeakMiB: peakBytes / 2 ** 20,
    restingMiB: gpuBytes.total / 2 ** 20,
    quads,
    drawCalls,
  };
}

async function fly(renderer: Renderer): Promise<Record<string, number>> {
  const times: number[] = [];
  let peakBytes = 0;
  let pendingChunks = 0;
  renderer.on('progress', ({ pending }) => (pendingChunks = pending));
  for (let frame = 0; frame < FLIGHT_FRAMES; frame++) {
    const x = -frame * BLOCKS_PER_FRAME;
    times.push(
      await drawFrame(renderer, [
        [x, 60, 0],
        [x - 50, 50, -20],
      ]),
    );
    peakBytes = Math.max(peakBytes, (await renderer.stats()).gpuBytes.total);
  }
  return {
    'flight.medianMs': percentile(times, 0.5),
    'flight.p99Ms': percentile(times, 0.99),
    'flight.worstMs': Math.max(...times),
    // A budget could make the times small by falling behind.
    'flight.pendingChunksAtEnd': pendingChunks,
    'flight.peakMiB': peakBytes / 2 ** 20,
  };
}

export async function horizon(): Promise<Findings> {
  const near = await openDemoWorld({ viewDistance: 16_384 });
  const figures = await load(near);
  const far = await openDemoWorld({ viewDistance: 65_536 });
  const farFigures = await load(far);
  const frames = await race({ near: () => drawFrame(near), far: () => drawFrame(far) });
  closeDemoWorld(far);
  const flight = await fly(near);
  closeDemoWorld(near);
  return {
    figures: {
      ...figures,
      frameMs: frames.near.total,
      mainThreadMs: frames.near.mainThread,
      'at65536.loadingPeakMiB': farFigures.loadingPeakMiB,
      'at65536.restingMiB': farFigures.restingMiB,
      'at65536.frameFactor': frames.far.total / frames.near.total,
      ...flight,
    },
  };
}
