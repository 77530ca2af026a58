import { RIVERLANDS_VIEW } from 'voxelight/landscape';
import { Profiler, type ProfileReport } from 'voxelight/profiler';
import { closeDemoWorld, drawFrame, type Findings, openDemoWorld, statsAtRest } from '../rig.js';
import { SERIAL_STEPS } from '../serial-steps.js';

const LAPTOP = [2160, 1350];

function describeStages({ work }: ProfileReport): Findings['figures'] {
  const figures = Object.entries(work!).flatMap(([stage, { invocations }]) => {
    if (!SERIAL_STEPS[stage]) throw new Error(`The stage ${stage} needs a bound in bench/serial-steps.ts.`);
    return [
      [`${stage}.invocations`, invocations],
      [`${stage}.serialSteps`, SERIAL_STEPS[stage]],
    ] as const;
  });
  return Object.fromEntries(figures);
}

/**
 * The demo's world at 'medium': the work of meshing and lighting all of it, and of a frame on a laptop's screen. The
 * counts do not depend on the adapter.
 */
export async function work(): Promise<Findings> {
  const renderer = await openDemoWorld({ quality: 'medium' }, LAPTOP);
  await renderer.settled();
  const profiler = new Profiler(renderer, { frames: 1 });
  profiler.meshAgain();
  profiler.lightAgain();
  await renderer.settled();
  // An idle renderer packs its light, which counts towards the first frame as the meshing does.
  await statsAtRest(renderer);
  await drawFrame(renderer);
  const first = await profiler.report();
  for (let frame = 0; frame < 8 && renderer.engine.painter.scene.shadows.hasStale; frame++) await drawFrame(renderer);
  const [eye, [x, y, z]] = RIVERLANDS_VIEW;
  await drawFrame(renderer, [eye, [x + 1, y, z]]);
  const steady = await profiler.report();
  // The passes and their bytes are those of a frame that nobody profiles.
  profiler.meter.splitsPasses = false;
  await drawFrame(renderer, [eye, [x + 2, y, z]]);
  const merged = await profiler.report();
  profiler.destroy();
  closeDemoWorld(renderer);
  const sumOf = (field: 'passes' | 'targetBytes' | 'sampledBytes'): number =>
    Object.values(merged.work!).reduce((sum, stage) => sum + stage[field], 0);
  return {
    figures: {
      // Stages that a steady frame leaves out, such as those of the shadow maps, count as in the first frame.
      ...describeStages(first),
      ...describeStages(steady),
      'frame.passes': sumOf('passes'),
      'frame.targetMB': (sumOf('targetBytes') + merged.frame!.transferBytes) / 1e6,
      'frame.sampledMB': sumOf('sampledBytes') / 1e6,
    },
  };
}
