import { type Cells, rgb, World } from 'voxelight';
import { drawFrame, type Findings, openRenderer } from '../rig.js';
import { groundEye, hills, toWorld } from '../scenes.js';
import { millisecondsOf, percentile, race } from '../timing.js';

const CHUNK = { min: [0, 0, 0], max: [32, 32, 32] };

/** Cells of random colours, with almost no runs. */
function noise(colorCount: number, cellCount: number, seed: number): Cells {
  const palette = Array.from({ length: colorCount }, (_, index) => rgb(index, 99, 99));
  return {
    palette,
    indices: new Uint8Array(cellCount).map((_, at) => (Math.imul(at + seed, 0x9e3779b1) >>> 16) % colorCount),
  };
}

function bulk(): Record<string, number> {
  const world = new World();
  const median = (work: (round: number) => void): number => {
    const batches = Array.from({ length: 15 }, () =>
      millisecondsOf(() => Array.from({ length: 40 }, (_, round) => work(round))),
    );
    return percentile(batches, 0.5) / 40;
  };
  const writing = (colorCount: number): number => {
    const chunks = [0, 1].map((seed) => noise(colorCount, 32 ** 3, seed));
    return median((round) => world.write(CHUNK, chunks[round % 2]));
  };
  return { write200ColorsMs: writing(200), write12ColorsMs: writing(12), readMs: median(() => world.read(CHUNK)) };
}

/** The main thread's longest frame while 1,000 chunks of one write come on screen. */
async function largeWrite(): Promise<Record<string, number>> {
  const renderer = await openRenderer(new World());
  await renderer.settled();
  renderer.world.write({ min: [0, 0, 0], max: [320, 320, 320] }, noise(3, 320 ** 3, 0));
  const times: number[] = [];
  while ((await renderer.stats()).chunks < 1000) times.push(millisecondsOf(() => renderer.render()));
  renderer.destroy();
  return { largeWriteFrames: times.length, largeWriteWorstFrameMs: Math.max(...times) };
}

/** The longest stall of the main thread while textures load. */
async function textureStall(side: number, count: number): Promise<number> {
  const renderer = await openRenderer(new World());
  await renderer.settled();
  const image = { width: side, height: side, data: new Uint8ClampedArray(side * side * 4) };
  image.data.forEach((_, at) => (image.data[at] = at * 7));
  for (let index = 0; index < count; index++) renderer.world.defineTexture(`texture ${index}`, image);
  let [last, longest] = [performance.now(), 0];
  const timer = setInterval(() => ([last, longest] = [performance.now(), Math.max(longest, performance.now() - last)]));
  await renderer.settled();
  clearInterval(timer);
  renderer.destroy();
  return longest;
}

async function lights(): Promise<Record<string, number>> {
  const renderers = [await openRenderer(toWorld(hills(256))), await openRenderer(toWorld(hills(256)))];
  for (let index = 0; index < 64; index++)
    renderers[1].world.addLight({ position: groundEye(100 + (index % 8) * 8, 100 + (index >> 3) * 8) });
  for (const renderer of renderers) {
    renderer.camera.lookAt(groundEye(96, 96), groundEye(160, 160));
    await renderer.settled();
  }
  const { unlit, lit } = await race({ unlit: () => drawFrame(renderers[0]), lit: () => drawFrame(renderers[1]) }, 5, 1);
  for (const renderer of renderers) renderer.destroy();
  return { frameWith64LightsFactor: lit.total / unlit.total };
}

export async function game(): Promise<Findings> {
  const stalls = {
    largeTexturesStallMs: await textureStall(512, 8),
    manyTexturesStallMs: await textureStall(16, 4096),
  };
  return { figures: { ...bulk(), ...(await largeWrite()), ...stalls, ...(await lights()) } };
}
