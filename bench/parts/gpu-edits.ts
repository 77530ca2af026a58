import { rgb, type Voxel, World } from 'voxelight';
import { sandRule } from '../../src/apps/demo/examples/sand-rule.js';
import { SandOnCpu } from '../peers/sand.js';
import { type Findings, openRenderer } from '../rig.js';
import { race } from '../timing.js';

const [SAND, WATER] = [rgb(226, 188, 110), rgb(50, 130, 220)];
/** The side of the box, and the radius of the ball of sand that falls in it. */
const SCENES = { small: [64, 16], large: [138, 16], busy: [138, 51] };

function worldWithBall(side: number, radius: number): World {
  const world = new World();
  world.fillSphere([side >> 1, side - radius - 1, side >> 1], radius, SAND);
  return world;
}

/** One step of falling sand until the world has it: on the GPU, and by the same rule on the CPU. */
export async function gpuEdits(): Promise<Findings> {
  const [figures, ratios]: Record<string, number>[] = [{}, {}];
  for (const [name, [side, radius]] of Object.entries(SCENES)) {
    const [world, twin] = [worldWithBall(side, radius), worldWithBall(side, radius)];
    const renderer = await openRenderer(world);
    const box = { min: [0, 0, 0], max: [side, side, side] };
    const [code, onCpu] = [sandRule(SAND, WATER, box), new SandOnCpu(twin, side, SAND, WATER)];
    let [first, writeMs] = [0, 0];
    // The world's own share is the time from the first write to the end of the change.
    const edit = world.edit.bind(world);
    world.edit = (...parameters) => {
      const start = performance.now();
      edit(...parameters);
      writeMs = performance.now() - start;
    };
    const { ours, peer } = await race(
      {
        ours: () => renderer.editOnGpu(box, { code, uniforms: { first: first++ } }).then(() => writeMs),
        peer: () => onCpu.step(),
      },
      15,
    );
    const voxelsOf = (each: World): Voxel[] => {
      const { palette, indices } = each.read(box);
      return Array.from(indices, (index) => palette[index] as Voxel);
    };
    const expected = voxelsOf(twin);
    if (voxelsOf(world).some((voxel, at) => voxel !== expected[at])) throw new Error('The two rules differ.');
    renderer.destroy();
    const found = {
      changedCells: onCpu.changeCount,
      stepMs: ours.total,
      writeMs: ours.mainThread,
      onCpuMs: peer.total,
    };
    for (const [figure, value] of Object.entries(found)) figures[`${name}.${figure}`] = value;
    if (name === 'small') ratios.sand = peer.total / ours.total;
  }
  return { figures, ratios };
}
