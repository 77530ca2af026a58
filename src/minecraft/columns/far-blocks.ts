// How block states show from afar.

import { bitsOf, type BlockTables, type Traits } from '../../columns/traits.js';
import { AIR, type Voxel } from '../../voxels/voxel.js';
import type { StateInfo, StateTable } from '../game/state-table.js';
import { isWaterlogged, LAVA_STATE, WATER_STATE } from '../game/states.js';
import { lightOf } from '../looks/light.js';

/** A dimmer light, such as a mushroom or lichen, would not show from afar. */
const MIN_LAMP_LEVEL = 10;

export function traitsOfState(state: StateInfo): Traits {
  const isLamp = Math.max(...lightOf(state)) >= MIN_LAMP_LEVEL;
  return { isOpaque: state.bulk === 'opaque', isGrass: state.name === 'grass_block', isLamp };
}

/** A block that is too small to show from afar leaves only its water. Liquids lose their levels. */
export function standInFor(id: number, table: StateTable): Voxel {
  const info = table.infoOf(id);
  if (info.name === 'lava') return table.idOf(LAVA_STATE) as Voxel;
  if (info.bulk === 'opaque' || info.bulk === 'large' || /^(powder_)?snow$/.test(info.name)) return id as Voxel;
  return info.name === 'water' || isWaterlogged(info) ? (table.idOf(WATER_STATE) as Voxel) : AIR;
}

/** The kernels' tables for the states of one reader. They grow as the reader meets new states. */
export class FarBlocks {
  private readonly traits: number[] = [];
  private readonly standIns: Voxel[] = [];
  private cached: BlockTables = { traits: new Uint8Array(), standIns: new Int32Array() };

  constructor(private readonly table: StateTable) {}

  get tables(): BlockTables {
    const { table, traits, standIns } = this;
    if (traits.length === table.states.length) return this.cached;
    // Finding a stand-in may add a state, which this loop then reaches too.
    for (let id = traits.length; id < table.states.length; id++) {
      traits.push(bitsOf(traitsOfState(table.infoOf(id))));
      standIns.push(standInFor(id, table));
    }
    return (this.cached = { traits: Uint8Array.from(traits), standIns: Int32Array.from(standIns) });
  }
}
