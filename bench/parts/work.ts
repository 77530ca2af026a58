import { RIVERLANDS_VIEW } from 'voxelight/landscape';
import { closeDemoWorld, drawFrame, type Findings, openDemoWorld, statsAtRest } from '../rig.js';
import { SERIAL_STEPS } from '../serial-steps.js';
import { type Work, WorkMeter } from '../work-meter.js';

const LAPTOP = [2160, 1350];

function describeStages({ stages }: Work): Findings['figures'] {
  const figures = [...stages].flatMap(([stage, { invocations }]) => {
    if (!SERIAL_STEPS[stage]) throw new Error(`The stage ${stage} needs a bound in bench/serial-steps.ts.`);
    return [
      [`${stage}.invocations`, invocations],
      [`${stage}.serialSteps`, SERIAL_STEPS[stage]],
    ] as const;
  });
  return Object.fromEntries(figures);
}

/** The demo's world at 'medium': the work of meshing and lighting all of it, and of a frame on a laptop's screen. */
export async function work(): Promise<Findings> {
  const meter = new WorkMeter();
  try {
    const renderer = await openDemoWorld({ quality: 'medium' }, LAPTOP);
    const { device, engine } = renderer;
    await renderer.settled();
    const building = await meter.measure(device, () => {
      engine.gpuWorld.invalidateMeshes();
      engine.gpuWorld.lighting.invalidateAll();
      return renderer.settled();
    });
    // An idle renderer packs its light. That work must not be counted in a frame.
    const resting = await meter.measure(device, () => statsAtRest(renderer));
    const first = await meter.measure(device, () => drawFrame(renderer));
    for (let frame = 0; frame < 8 && engine.painter.scene.shadows.hasStale; frame++) await drawFrame(renderer);
    const [eye, [x, y, z]] = RIVERLANDS_VIEW;
    const frame = await meter.measure(device, () => drawFrame(renderer, [eye, [x + 1, y, z]]));
    closeDemoWorld(renderer);
    return {
      figures: {
        // Stages that a steady frame leaves out, such as those of the shadow maps, count as in the first frame.
        ...describeStages(building),
        ...describeStages(resting),
        ...describeStages(first),
        ...describeStages(frame),
        'frame.passes': [...frame.stages.values()].reduce((sum, { passes }) => sum + passes, 0),
        'frame.targetMB': frame.targetBytes / 1e6,
        'frame.sampledMB': frame.sampledBytes / 1e6,
      },
    };
  } finally {
    meter.stop();
  }
}
