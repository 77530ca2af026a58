// The work of `convert`. It runs in this process, or on a host where it needs a GPU.

import { type Box, type Renderer, type Voxel, World } from 'voxelight';
import { type BlockSet, describeSchematic } from 'voxelight/minecraft';
import { buildScene, openScene } from 'voxelight/scene';
import { sideColorsOf } from '../../renderer/materials/average-colors.js';
import { boundsOfCells } from '../builds/bounds.js';
import { exportBox } from '../builds/export-box.js';
import type { ExportFormat } from '../builds/formats.js';
import { whileLoaded } from '../ui/ground.js';
import type { Workplace } from './tasks.js';

export interface ConvertRequest {
  format: ExportFormat;
  box: Box | undefined;
  blocks: BlockSet | undefined;
  dither: boolean | undefined;
  /** The title, if the input has none. */
  name: string;
}

type Place = Pick<Workplace, 'scene' | 'files'> & Partial<Pick<Workplace, 'device' | 'createCanvas'>>;

const TOP = 2;
/** No world is higher or deeper. */
const HEIGHT_LIMIT = 2048;
const MAX_LOADED_COLUMNS = 2 ** 20;

export async function convertScene(place: Place, request: ConvertRequest): Promise<Uint8Array<ArrayBuffer>> {
  const { scene, files, device } = place;
  if (request.format !== 'glb') {
    const world = new World();
    await buildScene(scene, world, { ...files, device });
    return convertWorld(world, place, request);
  }
  // The renderer only meshes the box, so it is given nothing to look at.
  const options = { quality: 'low', viewDistance: 1, clip: { min: [0, 0, 0], max: [0, 0, 0] } };
  const renderer = await openScene({ ...scene, options }, { ...files, device, canvas: place.createCanvas!([1, 1]) });
  renderer.on('warning', () => {});
  return convertWorld(renderer.world, place, request, renderer).finally(() => renderer.destroy());
}

async function convertWorld(
  world: World,
  { scene, files }: Place,
  { box: given, ...request }: ConvertRequest,
  renderer?: Renderer,
) {
  world.on('warning', ({ message }) => files.onWarning(message));
  const isAlone =
    scene.models.length === 1 &&
    !scene.models[0].at &&
    !scene.models[0].quarterTurns &&
    !scene.save &&
    !scene.world &&
    scene.fills.length === 0;
  const info = isAlone ? describeSchematic(world) : null;
  const outer = given ? limited(given) : info ? { min: [0, 0, 0], max: info.size } : boundsOfCells(world);
  if (!outer) throw new Error('It has no blocks, so nothing is saved.');
  return whileLoaded(world, outer, async () => {
    // A box without heights ends where its blocks do.
    const cells = given && given.max[1] > HEIGHT_LIMIT && world.boundsIn(outer);
    const box = cells ? withHeights(outer, cells.min[1], cells.max[1]) : outer;
    await renderer?.settled();
    const colorOfSide = await sideColorsOf(world);
    return exportBox(world, box, {
      ...request,
      name: info?.name ?? request.name,
      author: info?.author ?? undefined,
      colorOfBlock: (block: Voxel) => colorOfSide(block, TOP),
      renderer,
      onWarning: files.onWarning,
    });
  });
}

function limited(box: Box): Box {
  const { min, max } = box;
  if ((max[0] - min[0]) * (max[2] - min[2]) > MAX_LOADED_COLUMNS)
    throw new Error('The box covers more than 1,024 × 1,024 blocks. Choose a smaller one.');
  return withHeights(box, Math.max(min[1], -HEIGHT_LIMIT), Math.min(max[1], HEIGHT_LIMIT));
}

function withHeights({ min, max }: Box, bottom: number, top: number): Box {
  return { min: [min[0], bottom, min[2]], max: [max[0], top, max[2]] };
}
