import { type Renderer, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { OPENING_VIEW } from 'voxelight/landscape';
import { startTerrainWorker } from '../../src/demo/start-terrain-worker.js';
import { DEFAULT_SEED } from '../../src/ui/address.js';
import { drawFrame, type Findings, openRenderer } from '../rig.js';
import { percentile, race } from '../timing.js';

const FLIGHT_FRAMES = 120;
/** A sprinting flight of 120 blocks a second, at 60 frames a second. */
const BLOCKS_PER_FRAME = 2;
/** Long enough for the light stages to give back their scratch memory. */
const REST_MILLISECONDS = 1200;

async function openDemoWorld(viewDistance: number): Promise<Renderer> {
  const world = new World();
  defineStandardBlocks(world);
  world.setTerrain(() => startTerrainWorker(DEFAULT_SEED));
  // Asking for nothing gives the default limits.
  const device = await (await navigator.gpu.requestAdapter({ powerPreference: 'high-performance' }))!.requestDevice();
  const renderer = await openRenderer(world, {
    device,
    detailDistance: 192,
    viewDistance,
    background: null,
    fog: true,
  });
  renderer.camera.lookAt(...OPENING_VIEW);
  return renderer;
}

/** The first picture is the first frame with land in it. */
async function load(renderer: Renderer): Promise<Record<string, number>> {
  const start = performance.now();
  do await drawFrame(renderer);
  while ((await renderer.stats()).quadsDrawn === 0);
  const firstPictureMs = performance.now() - start;
  await renderer.settled();
  const settledMs = performance.now() - start;
  await drawFrame(renderer);
  const loadedMiB = (await renderer.stats()).gpuBytes.total / 2 ** 20;
  await new Promise((resolve) => setTimeout(resolve, REST_MILLISECONDS));
  const { gpuBytes, quads, drawCalls } = await renderer.stats();
  return { firstPictureMs, settledMs, loadedMiB, restingMiB: gpuBytes.total / 2 ** 20, quads, drawCalls };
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
  const near = await openDemoWorld(16_384);
  const figures = await load(near);
  const far = await openDemoWorld(65_536);
  const farFigures = await load(far);
  const frames = await race({ near: () => drawFrame(near), far: () => drawFrame(far) });
  far.destroy();
  const flight = await fly(near);
  near.destroy();
  for (const { device } of [near, far]) device.destroy();
  return {
    figures: {
      ...figures,
      frameMs: frames.near.total,
      mainThreadMs: frames.near.mainThread,
      'at65536.memoryFactor': farFigures.restingMiB / figures.restingMiB,
      'at65536.frameFactor': frames.far.total / frames.near.total,
      ...flight,
    },
  };
}
