// The scenarios that `profiler.run` draws. Each repeats one kind of frame, so that its frames are samples of one cost.

import { untilAborted } from '../base/abort.js';
import { checkNumber, VoxelightError } from '../base/errors.js';
import { workDone } from '../gpu/waits.js';
import type { Renderer } from '../renderer/renderer.js';
import { checkChoice } from '../renderer/settings.js';
import { type Vec3, vec3 } from '../voxels/space.js';
import { rgb } from '../voxels/voxel.js';
import { placedBounds } from '../world/placed-bounds.js';
import type { Profiler } from './profiler.js';
import { ReferencePass } from './reference-pass.js';
import type { ProfileReport, Scenario } from './report.js';

export interface ScenarioOptions {
  /** How many frames to measure. Default: 3 loads, 60 frames of a flight, and otherwise 20. */
  frames?: number;
  /** Gets the fraction that is done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Ends the run early. The report then covers the frames so far. With none, the promise rejects. */
  signal?: AbortSignal;
}

interface Script {
  frames: number;
  /** The unmeasured frames at the start, which warm up the pipelines, the culling and the shadow maps. */
  warmUps: number;
  /** Makes the changes that the next frame has to show. */
  beforeFrame(): void | Promise<void>;
  /** Undoes all changes. */
  end?(): void;
}

/** A sprinting flight of 120 blocks a second, and one turn round a model in six seconds, at 60 frames a second. */
const [BLOCKS_PER_FRAME, RADIANS_PER_FRAME] = [2, Math.PI / 180];
const EDIT_COLOR = rgb(255, 0, 255);

const SCRIPTS: Record<Scenario, (profiler: Profiler) => Script> = {
  // One whole load counts as one frame, as the profiler adds up all the work between two pictures.
  load: ({ renderer }) => ({ frames: 3, warmUps: 0, beforeFrame: () => (renderer.restart(), renderer.settled()) }),
  still: () => ({ frames: 20, warmUps: 2, beforeFrame() {} }),
  edit: ({ renderer }) => ({ frames: 20, warmUps: 2, ...toggleBlock(renderer) }),
  fly: ({ renderer }) => ({ frames: 60, warmUps: 2, ...moveCamera(renderer) }),
  rebuild: (profiler) => ({ frames: 20, warmUps: 2, beforeFrame: () => (profiler.meshAgain(), profiler.lightAgain()) }),
};

export async function runScenario(
  profiler: Profiler,
  scenario: Scenario,
  options: ScenarioOptions,
): Promise<ProfileReport> {
  const { renderer } = profiler;
  const { onProgress, signal = new AbortController().signal } = options;
  checkChoice('scenario', scenario, Object.keys(SCRIPTS));
  if (options.frames !== undefined) checkNumber('frames', options.frames, 1, 1e6);
  await untilAborted(renderer.settled(), signal);
  signal.throwIfAborted();
  // The first picture may compile shaders, which not even a load should count.
  renderer.render();
  const script = SCRIPTS[scenario](profiler);
  const frames = options.frames ?? script.frames;
  const reference = new ReferencePass(renderer.device);
  let done = -script.warmUps;
  try {
    for (; done < frames && !signal.aborted; done++) {
      if (done === 0) profiler.reset();
      const start = performance.now();
      await untilAborted(Promise.resolve(script.beforeFrame()), signal);
      if (signal.aborted) break;
      renderer.render();
      await workDone(renderer.device);
      const frame = profiler.frames.at(-1);
      if (!frame) throw new VoxelightError('invalid-argument', 'The canvas has no pixels to profile. Give it a size.');
      frame.elapsedMs = performance.now() - start;
      // Readbacks and arriving chunks need a turn of the event loop, as they would get between two real frames.
      await renderer.engine.gpu.idle();
      await reference.run();
      onProgress?.((done + 1 + script.warmUps) / (frames + script.warmUps));
    }
    if (done <= 0) signal.throwIfAborted();
    const report = await profiler.report();
    const run = { scenario, isInterrupted: done < frames, referenceMs: await reference.medianMs() };
    return { ...report, conditions: { ...report.conditions!, ...run } };
  } finally {
    script.end?.();
    reference.destroy();
  }
}

/** Places a block on the surface nearest to the middle of the picture, and takes it away in the next frame. */
function toggleBlock({ world, camera, canvas, settings }: Renderer): Pick<Script, 'beforeFrame' | 'end'> {
  const aspect = canvas ? canvas.width / canvas.height : 1;
  const hits = [0.5, 0.65, 0.8, 0.95, 0.35].flatMap((y) => {
    const { origin, direction } = camera.rayAt(0.5, y, aspect);
    return world.raycast(origin, direction, settings.viewDistance, { props: false }) ?? [];
  });
  const [x, y, z] = vec3((axis) =>
    hits[0]
      ? hits[0].cell[axis] + hits[0].normal[axis]
      : Math.floor(camera.position[axis] + 8 * camera.direction[axis]),
  );
  // The grid is written directly, so that the block is no step of an undo and no `change` event.
  const { edits } = world;
  const original = edits.get(x, y, z);
  return {
    beforeFrame: () => edits.set(x, y, z, edits.get(x, y, z) === EDIT_COLOR ? original : EDIT_COLOR),
    end: () => edits.set(x, y, z, original),
  };
}

/** Flies straight and level over a landscape, or circles a model, which a straight flight would soon leave behind. */
function moveCamera({ world, camera }: Renderer): Pick<Script, 'beforeFrame' | 'end'> {
  const [eye, direction] = [[...camera.position], [...camera.direction]] as Vec3[];
  const bounds = world.terrain ? undefined : placedBounds(world);
  const place = (position: Vec3, facing: Vec3): void =>
    camera.lookAt(
      position,
      vec3((axis) => position[axis] + 1024 * facing[axis]),
    );
  let frame = 0;
  const circle = (center: Vec3): void => {
    const [sine, cosine] = [Math.sin(frame * RADIANS_PER_FRAME), Math.cos(frame * RADIANS_PER_FRAME)];
    const turn = ([x, y, z]: Vec3): Vec3 => [x * cosine + z * sine, y, z * cosine - x * sine];
    const offset = turn(vec3((axis) => eye[axis] - center[axis]));
    place(
      vec3((axis) => center[axis] + offset[axis]),
      turn(direction),
    );
  };
  const advance = (): void => {
    const [heading, distance] = [Math.atan2(direction[0], direction[2]), frame * BLOCKS_PER_FRAME];
    place([eye[0] + distance * Math.sin(heading), eye[1], eye[2] + distance * Math.cos(heading)], direction);
  };
  return {
    beforeFrame() {
      frame++;
      if (bounds) circle(vec3((axis) => (bounds.min[axis] + bounds.max[axis]) / 2));
      else advance();
    },
    end: () => place(eye, direction),
  };
}
