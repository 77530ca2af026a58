import type { Vec3 } from 'voxelight';
import { pathTrace } from 'voxelight/photo';
import { toLinear } from '../../src/voxels/voxel.js';
import { PathTracer, type Studio } from '../peers/path-tracer.js';
import { type Findings, openRenderer } from '../rig.js';
import { COLORS, FIRST_COLOR, toWorld, village } from '../scenes.js';
import { race } from '../timing.js';

const [WIDTH, HEIGHT, SAMPLES] = [320, 180, 8];
/** The values of `lighting: 'studio'`. */
const STUDIO: Studio = { sky: 0.4, sun: 0.67, toSun: [0.48, 0.8, 0.36], sunRadius: 0.22, bounces: 4 };
const EYE: Vec3 = [120.5, 44.5, 110.5];
const MAX_LIGHT_DIFFERENCE = 0.03;

/** Paths a second, without the denoiser. Both sides must find the same mean light. */
export async function photo(): Promise<Findings> {
  const volume = village();
  const options = { lighting: 'studio', sunDirection: STUDIO.toSun, background: [0, 0, 0] } as const;
  const renderer = await openRenderer(toWorld(volume), options, [WIDTH, HEIGHT]);
  renderer.camera.lookAt(EYE, [70, 0, 70]);
  const albedos = new Float64Array([...Array<number>(FIRST_COLOR * 3).fill(0), ...COLORS.flat().map(toLinear)]);
  const directions = Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
    const [x, y] = [(at % WIDTH) + 0.5, Math.floor(at / WIDTH) + 0.5];
    return renderer.camera.rayAt(x / WIDTH, y / HEIGHT, WIDTH / HEIGHT).direction;
  });
  const tracer = new PathTracer(volume, albedos, STUDIO);
  let picture: ImageData | undefined;
  const timings = await race(
    {
      peer() {
        tracer.sum.fill(0);
        for (const direction of directions)
          for (let sample = 0; sample < SAMPLES; sample++) tracer.addPath(EYE, direction);
      },
      async ours() {
        picture = await pathTrace(renderer, { samples: SAMPLES, bounces: STUDIO.bounces, denoise: false });
      },
    },
    3,
    1,
  );
  renderer.destroy();
  const ourLight = picture!.data.reduce((sum, byte, at) => sum + (at % 4 < 3 ? toLinear(byte) : 0), 0);
  const lightDifference = Math.abs((ourLight * SAMPLES) / tracer.sum.reduce((sum, part) => sum + part) - 1);
  if (lightDifference > MAX_LIGHT_DIFFERENCE)
    throw new Error(
      `The two tracers' light differs by ${(lightDifference * 100).toFixed(1)}%, so their times do not compare.`,
    );
  const perSecond = (milliseconds: number): number => (WIDTH * HEIGHT * SAMPLES * 1000) / milliseconds;
  return {
    ratios: { paths: timings.peer.total / timings.ours.total },
    figures: {
      oursPathsPerSecond: perSecond(timings.ours.total),
      peerPathsPerSecond: perSecond(timings.peer.total),
      lightDifferencePercent: lightDifference * 100,
    },
  };
}
