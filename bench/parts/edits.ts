import { AIR, type Renderer, type Vec3, type Voxel } from 'voxelight';
import { drawFrame, type Findings, openRenderer } from '../rig.js';
import { groundEye, hills, hillsHeight, toWorld } from '../scenes.js';
import { race } from '../timing.js';

/** The large scene has ten times the area of the small one. */
const WIDTHS = { small: 256, large: 810 };
const CELL: Vec3 = [140, hillsHeight(140, 140), 140];

/** Each call puts the voxel in, or takes it out again. */
function toggling(voxel: Voxel, paint: (voxel: Voxel) => void): () => void {
  let isThere = false;
  return () => {
    isThere = !isThere;
    paint(isThere ? voxel : AIR);
  };
}

async function measure(renderer: Renderer): Promise<Record<string, number>> {
  const { world } = renderer;
  const [stone, lamp] = ['stone', 'lamp 0'].map((name) => world.findBlock(name)!);
  const [x, y, z] = CELL;
  const block = toggling(stone, (voxel) => world.set(x, y, z, voxel));
  const light = toggling(lamp, (voxel) => world.set(x + 1, y, z, voxel));
  const sphere = toggling(stone, (voxel) => world.fillSphere([190, y, 190], 32, voxel));
  renderer.camera.lookAt(groundEye(128, 128), CELL);
  await renderer.settled();
  const { frame, edited, blockAlone, lampAlone } = await race({
    frame: () => drawFrame(renderer),
    edited: () => (block(), drawFrame(renderer)),
    blockAlone: () => (block(), renderer.settled()),
    lampAlone: () => (light(), renderer.settled()),
  });
  const { ball } = await race({ ball: () => (sphere(), drawFrame(renderer)) }, 5, 1);
  return {
    frameMs: frame.total,
    editedFrameFactor: edited.total / frame.total,
    blockMs: blockAlone.total,
    lampMs: lampAlone.total,
    sphereFrameMs: ball.total,
  };
}

export async function edits(): Promise<Findings> {
  const figures: Record<string, number> = {};
  for (const [name, width] of Object.entries(WIDTHS)) {
    const renderer = await openRenderer(toWorld(hills(width)));
    for (const [figure, value] of Object.entries(await measure(renderer))) figures[`${name}.${figure}`] = value;
    renderer.destroy();
  }
  return { figures };
}
