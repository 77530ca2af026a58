import { type Box, type Camera, colorOf, type Model, type Vec3, World } from 'voxelight';
import { frameWorld } from 'voxelight/scene';
import { middleOf } from '../builds/bounds.js';
import type { Cameras } from '../ui/cameras.js';
import { whileLoaded } from '../ui/ground.js';
import { tell } from '../ui/messages.js';
import type { Editor } from './editor.js';
import { Placement } from './placement.js';
import type { Session } from './session.js';
import { study } from './study.js';

/** A height above all of the landscape's peaks. */
const SKY = 1024;
/** A prop is scaled so that its longest side is at most this many blocks. */
const PROP_BLOCKS = 12;
const FRAMES_PER_SECOND = 8;
const MAX_SEARCHED_SIDE = 512;

/** Stands a model ahead of the camera, on top of whatever is there, and frames it. It can then be moved, or become a prop. */
export async function placeModel(
  name: string,
  frames: Model[],
  session: Session,
  cameras: Cameras,
  editor: Editor,
): Promise<void> {
  const { world, edits, renderer } = session;
  const [model] = frames;
  if (model.cells().next().done) throw new Error('It has no visible voxels.');
  const { position, direction } = renderer.camera;
  const ahead = Math.max(model.size[0], model.size[2]) / 2 + 24;
  const [x, , z] = position.map((value, axis) => Math.round(value + direction[axis] * ahead - model.size[axis] / 2));
  const corner: Vec3 = [x, await topOf(world, x, z, model.size), z];
  // The message's buttons undo the last step, so they work only while that is still this placement.
  const placement = new Placement(model, corner, session, editor, () => message.close());
  const side = bestSideOf(model, renderer.camera);
  cameras.frame(withMargin(placement.box), side);
  editor.select(undefined);

  const makeProp = (): void => {
    const { box, quarterTurns } = placement;
    edits.undo();
    const scale = Math.min(1, PROP_BLOCKS / Math.max(...model.size));
    const [middleX, , middleZ] = middleOf(box);
    const [pivot, position] = [
      [model.size[0] / 2, 0, model.size[2] / 2],
      [middleX, box.min[1], middleZ],
    ];
    const rotation = [0, Math.sin((quarterTurns * Math.PI) / 4), 0, Math.cos((quarterTurns * Math.PI) / 4)];
    try {
      edits.changeProps(() => world.addProp(frames, { position, pivot, rotation, scale }));
    } catch (error) {
      edits.redo();
      throw error;
    }
    const [min, max] = [box.min, box.max].map((end) =>
      position.map((value, axis) => value + (end[axis] - value) * scale),
    );
    cameras.frame({ min, max }, side);
  };
  const studyIt = async (): Promise<void> => {
    placement.hideBar();
    return study(session, editor, placement.box, name, (await import('voxelight/minecraft')).describeSchematic(model));
  };
  const actions = {
    'Study it': studyIt,
    'Make it a prop': makeProp,
    Select: () => editor.select(placement.box),
    Undo: () => edits.undo(),
  };
  const message = tell(`${name} is placed as blocks, ${model.size.join(' × ')}.`, actions);
  session.signal.addEventListener('abort', () => message.close());
}

/** Leaves room for the bars above and below, and shows the ground that the model can be moved over. */
function withMargin({ min, max }: Box): Box {
  const margin = (axis: number): number => (max[axis] - min[axis]) / 4;
  return {
    min: [0, 1, 2].map((axis) => min[axis] - margin(axis)),
    max: [0, 1, 2].map((axis) => max[axis] + margin(axis)),
  };
}

/** Plays the animations of opened models. */
export function playModels({ renderer, world }: Session): void {
  let seconds = renderer.time;
  renderer.on('frame', () => {
    if (renderer.time === seconds) return;
    seconds = renderer.time;
    for (const prop of world.props) {
      if (prop.saved && prop.frames.length > 1)
        prop.frame = Math.floor(seconds * FRAMES_PER_SECOND) % prop.frames.length;
    }
  });
}

/**
 * The lowest height at which a footprint is clear of the land and of all that is built, so that nothing is overwritten.
 */
async function topOf(world: World, x: number, z: number, [width, , depth]: Readonly<Vec3>): Promise<number> {
  const column = (side: number, bottom: number, top: number): Box => ({
    min: [x, bottom, z],
    max: [x + Math.min(width, side), top, z + Math.min(depth, side)],
  });
  const land = column(MAX_SEARCHED_SIDE, -32, SKY);
  const filled = await whileLoaded(world, land, () => world.boundsIn(column(Infinity, -(2 ** 30), 2 ** 30)));
  return filled?.max[1] ?? 0;
}

/**
 * Finds the side of the model that has the most to see, from the model alone. A schematic's blocks need their own
 * world.
 */
function bestSideOf(model: Model, camera: Camera): number[] | undefined {
  const [[, , , voxel]] = model.cells();
  if (!colorOf(voxel)) return undefined;
  const alone = new World();
  alone.paste(model, [0, 0, 0]);
  frameWorld(camera, alone);
  return camera.direction.map((part) => -part);
}
