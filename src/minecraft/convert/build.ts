// A model as the game's states and block entities, which each kind of schematic then writes in its own way.

import { getOrMake } from '../../base/get-or-make.js';
import type { Vec3 } from '../../voxels/space.js';
import type { Voxel } from '../../voxels/voxel.js';
import type { Model } from '../../world/model.js';
import type { World } from '../../world/world.js';
import { StateBlocks } from '../blocks/state-blocks.js';
import { parseData } from '../game/block-data.js';
import { FLATTENED_VERSION } from '../game/old-states.js';
import { StateTable } from '../game/state-table.js';
import { AIR_STATE, changeState, parseState, splitData } from '../game/states.js';
import { cellCountOf } from '../schematics/schematic.js';
import { colorMatcher } from './color-blocks.js';
import { takesSecond } from './color-match.js';
import type { BlockSet } from './palettes.js';
import { placementOf } from './placed-state.js';
import { type BlockEntity, blockEntityOf } from './write-entities.js';

export interface Build {
  size: Readonly<Vec3>;
  /** Air is first. */
  states: string[];
  /** Indices into `states`, with x changing fastest, then z, then y. */
  ids: Uint16Array;
  blockCount: number;
  entities: (BlockEntity & { position: Vec3 })[];
  version: number;
}

export interface BuildOptions {
  blocks: BlockSet;
  dither: boolean;
  onWarning: (message: string) => void;
}

/** The data version of 26.1, whose blocks our tables have. */
const NEWEST_VERSION = 4786;
const MAX_NAMED = 12;

const LOSSES = {
  shape: 'These blocks are not in the game, and become full blocks of their colours',
  glow: 'These colours and blocks become blocks that give no light',
  turn: 'The game cannot tip these blocks over, so they stand upright',
  frame: "Java Edition has no block for Bedrock's item frames, so they are left out",
  contents: "What these blocks hold is left out, as Bedrock Edition's items and commands are not Java's",
  version: 'These blocks hold data from another version of the game, which may not load all of it',
};

export async function buildOf(model: Model, world: World, { blocks, dither, onWarning }: BuildOptions): Promise<Build> {
  const [width, , depth] = model.size;
  const ids = new Uint16Array(cellCountOf(model.size));
  const voxels = new Set([...model.grid.chunks.values()].flatMap((chunk) => chunk.voxels()).filter(Boolean));
  const placed = new Map(Array.from(voxels, (voxel) => [voxel, placementOf(world, voxel)]));
  const matchOf = [...placed.values()].includes(undefined) ? await colorMatcher(world, blocks, dither) : undefined;
  const version = matchOf ? NEWEST_VERSION : versionOf(world, voxels);
  const [table, losses] = [new StateTable(), new Map<keyof typeof LOSSES, Set<string>>()];
  const note = (loss: keyof typeof LOSSES, name: string): unknown =>
    getOrMake(losses, loss, () => new Set<string>()).add(name);

  const describe = (voxel: Voxel): { idAt: (...cell: Vec3) => number; entity?: BlockEntity | undefined } => {
    const own = placed.get(voxel);
    if (!own) {
      const [match, block] = [matchOf!(voxel), world.blockOf(voxel)];
      if (block && block.shape !== 'cube') note('shape', block.name);
      if (world.blocks.emitsLight(voxel)) note('glow', block?.name ?? 'glowing colours');
      return { idAt: (...cell) => table.idOf(takesSecond(match, ...cell) ? match.second : match.first) };
    }
    const [state, json] = splitData(own.text);
    const [{ name }, data] = [parseState(state), parseData(json)];
    const entity = blockEntityOf(name, data, version);
    if (own.isMisturned) note('turn', name);
    if (name.endsWith('item_frame')) note('frame', name);
    if (data.stored && !entity) note('contents', name);
    else if (data.stored && data.stored.version !== version && !data.sign && !data.patterns) note('version', name);
    const id = table.idOf(
      name.endsWith('item_frame') ? AIR_STATE : version === NEWEST_VERSION ? changeState(state, {}) : state,
    );
    return { idAt: () => id, entity };
  };

  const build: Build = { size: model.size, states: table.states, ids, blockCount: 0, entities: [], version };
  const known = new Map<Voxel, ReturnType<typeof describe>>();
  for (const [x, y, z, voxel] of model.cells()) {
    const { idAt, entity } = known.get(voxel) ?? known.set(voxel, describe(voxel)).get(voxel)!;
    if ((ids[x + width * (z + depth * y)] = idAt(x, y, z)) !== 0) build.blockCount++;
    if (entity) build.entities.push({ ...entity, position: [x, y, z] });
  }
  for (const [loss, names] of losses)
    onWarning(
      `${LOSSES[loss]}: ${[...names].slice(0, MAX_NAMED).join(', ')}${names.size > MAX_NAMED ? ' and more' : ''}.`,
    );
  if (model.props.length > 0)
    onWarning(`Item frames, paintings, armour stands and block displays are left out: ${model.props.length} in all.`);
  return build;
}

/**
 * The game upgrades a file from its data version. So that is the version that the block entities were stored in, or else
 * that of the one file which the states came from.
 */
function versionOf(world: World, voxels: Set<Voxel>): number {
  const stored = Array.from(
    voxels,
    (voxel) => parseData(world.blocks.typeOf(voxel)?.variation.data).stored?.version ?? 0,
  );
  const ofFiles = [...(StateBlocks.find(world)?.versions ?? [])];
  const version = stored.reduce((a, b) => Math.max(a, b), 0) || (ofFiles.length === 1 ? ofFiles[0] : 0);
  return version >= FLATTENED_VERSION ? version : NEWEST_VERSION;
}
