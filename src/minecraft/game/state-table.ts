import { oversized } from '../input/errors.js';
import { type BlockFacts, factsOf } from './facts.js';
import { AIR_STATE, isAir, isInvisible, parseState, type State } from './states.js';

export interface StateInfo extends State {
  bulk: BlockFacts['bulk'];
}

const MAX_STATES = 2 ** 16;

/** Numbers the states of one piece of work, before they become a world's voxels. Every kind of air is 0. */
export class StateTable {
  readonly states = [AIR_STATE];
  private readonly ids = new Map<string, number>();
  private readonly infos: StateInfo[] = [];

  idOf(state: string): number {
    let id = this.ids.get(state);
    if (id !== undefined) return id;
    id = isAir(state) ? 0 : this.states.push(state) - 1;
    if (id >= MAX_STATES) throw oversized(`it has more than ${MAX_STATES} block states`);
    this.ids.set(state, id);
    return id;
  }

  infoOf(id: number): StateInfo {
    return (this.infos[id] ??= describe(parseState(this.states[id])));
  }
}

/** An unknown block is drawn as a cube. */
function describe(state: State): StateInfo {
  const bulk = isInvisible(state) ? 'none' : state.properties.type === 'double' ? 'opaque' : factsOf(state.name)?.bulk;
  return { ...state, bulk: bulk ?? 'opaque' };
}
