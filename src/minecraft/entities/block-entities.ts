// What Java Edition's block entities add to their states. Those that both editions keep alike are here too.

import { joinBytes } from '../../base/byte-writer.js';
import type { BlockData } from '../game/block-data.js';
import { bannerDyeOf, dyeOf } from '../game/dyes.js';
import { factsOf } from '../game/facts.js';
import { numberOf, numericBlocks, stateOfNumber } from '../game/numeric-ids.js';
import { FLATTENED_VERSION } from '../game/old-states.js';
import { changeState, parseState, withData } from '../game/states.js';
import { entriesWithout } from '../nbt/read-nbt.js';
import type { Compound } from '../nbt/tags.js';
import { patternsOf } from './banner-patterns.js';
import { javaSign } from './sign-text.js';

export interface EntitySettings {
  /** Leaves signs blank. */
  hidesSigns?: boolean;
  /** Keeps every block entity whole, so that it can be written again. */
  keepsEntities?: boolean;
}

/** By their numbers. */
const HEADS = [
  'skeleton_skull',
  'wither_skeleton_skull',
  'zombie_head',
  'player_head',
  'creeper_head',
  'dragon_head',
  'piglin_head',
];
/** These say which block entity it is and where, which each format does in its own way. */
const PLACE_KEYS = ['x', 'y', 'z', 'id', 'Id', 'Pos', 'keepPacked'];

export const isHead = (name: string): boolean => /(?<!piston)_(skull|head)$/.test(name);

/** The state with what its block entity says. `version` is the file's data version. */
export function withJavaEntity(state: string, entity: Compound, version: number, settings: EntitySettings): string {
  const { name } = parseState(state);
  const isOld = version < FLATTENED_VERSION;
  const data: BlockData = {
    sign: name.endsWith('sign') && !settings.hidesSigns ? javaSign(entity, version) : undefined,
    patterns: name.endsWith('_banner') ? patternsOf(entity, isOld ? bannerDyeOf : dyeOf) : undefined,
  };
  const completed = isOld ? completeOldState(state, name, entity) : undefined;
  const isKept = settings.keepsEntities && !completed;
  return withData(completed ?? state, { ...data, stored: isKept ? storedFormOf(entity, version) : undefined });
}

/** Undefined for a block whose kind was never in its block entity. */
function completeOldState(state: string, name: string, entity: Compound): string | undefined {
  if (name.endsWith('_banner')) return recolored(state, bannerDyeOf(entity.number('Base')));
  if (name.endsWith('_bed')) return entity.has('color') ? recolored(state, dyeOf(entity.number('color'))) : state;
  if (isHead(name)) return headOf(state, entity.number('SkullType'), entity.number('Rot') ?? 0);
  if (!/^flower_pot$|^potted_/.test(name)) return undefined;
  const item = entity.get('Item');
  const id = typeof item === 'string' ? numericBlocks().find((block) => block.name === item)?.id : Number(item);
  return pottedOf(id ? stateOfNumber(numberOf(id, entity.number('Data') ?? 0)) : undefined);
}

/** For a bed or a banner. */
export function recolored(state: string, dye: string): string {
  return changeState(state, { name: dye + /(_wall)?_(bed|banner)$/.exec(parseState(state).name)![0] });
}

/** `rotation` is in sixteenths of a turn. An unknown kind keeps the state's own. */
export function headOf(state: string, kind: number | undefined, rotation: number): string {
  const { name } = parseState(state);
  const standing = HEADS[kind ?? -1] ?? name.replace('_wall', '');
  return changeState(state, {
    name: name.includes('_wall') ? standing.replace(/_(?=skull|head)/, '_wall_') : standing,
    rotation: String(Math.round(rotation) & 15),
  });
}

export function pottedOf(plantState: string | undefined): string {
  const name = `potted_${plantState && parseState(plantState).name.replace(/azalea$/, 'azalea_bush')}`;
  return plantState && factsOf(name)?.bulk === 'small' ? `minecraft:${name}` : 'minecraft:flower_pot';
}

/** Undefined for an entity that holds nothing, which the game makes by itself. */
function storedFormOf(entity: Compound, version: number): BlockData['stored'] {
  const entries = entriesWithout(entity.payload!, PLACE_KEYS);
  const id = entity.string('id') ?? entity.string('Id');
  if (entries.length === 0 || id === undefined) return undefined;
  return { id, version, tags: btoa(Array.from(joinBytes(entries), (byte) => String.fromCharCode(byte)).join('')) };
}
