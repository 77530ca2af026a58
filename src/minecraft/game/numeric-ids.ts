// Before 1.13, a block was an id and four bits of data.

import { getOrMake } from '../../base/get-or-make.js';
import type { StateTable } from './state-table.js';
import { AIR_STATE, formatState, isState, parseState } from './states.js';
import { NUMERIC_IDS } from './tables.js';

/** A file's own names for its ids. Mods number their blocks anew for each save. */
export type IdNames = ReadonlyMap<number, string>;

/** A block of the game, with its state of today for each data value that it uses. */
export interface NumericBlock {
  id: number;
  name: string;
  states: string[];
}

/** The game has 16 data values, and some mods this many. */
const DATA_VALUES = 2 ** 16;

let table: NumericBlock[] | undefined;

export function numericBlocks(): NumericBlock[] {
  return (table ??= NUMERIC_IDS.split('\n').map((line) => {
    const [id, name, ...states] = line.split(' ');
    return { id: Number(id), name: `minecraft:${name}`, states };
  }));
}

/** One number for an id and its data value. */
export function numberOf(id: number, data: number): number {
  return id * DATA_VALUES + data;
}

/** Today's state for a number. An id that nobody names is kept as `numeric:id_N[data=M]`. */
export function stateOfNumber(number: number, names?: IdNames): string {
  const [id, data] = [Math.floor(number / DATA_VALUES), number % DATA_VALUES];
  if (id === 0) return AIR_STATE;
  const name = names?.get(id);
  const isModded = name !== undefined && isState(name) && !name.includes('[') && !name.startsWith('minecraft:');
  const row = isModded
    ? undefined
    : (numericBlocks().find((other) => other.name === name) ?? numericBlocks().find((other) => other.id === id));
  // Data that the table lacks has flags in its high bits that do not change the look.
  const text = [data & 15, data & 7, data & 3, 0, 1, 2]
    .map((value) => row?.states[value])
    .find((state) => state && state !== '-');
  if (!text) return formatState(isModded ? name : `numeric:id_${id}`, { data: String(data) });
  const state = parseState(`minecraft:${text}`);
  // The plain stone slab of today came with 1.14.
  return formatState(state.name === 'stone_slab' ? 'smooth_stone_slab' : state.name, state.properties);
}

/** Gives a number's id in a table, and remembers it. */
export function numericIds(states: StateTable, names?: IdNames): (number: number) => number {
  const known = new Map<number, number>();
  return (number) => getOrMake(known, number, () => states.idOf(stateOfNumber(number, names)));
}

/** The ids of cells whose numbers `numberAt` gives. */
export function idsOfNumbers(count: number, numberAt: (cell: number) => number, idOf: (number: number) => number) {
  const ids = new Uint16Array(count);
  const distinct = new Set<number>();
  for (let cell = 0, last = -1, id = 0; cell < count; cell++) {
    const number = numberAt(cell);
    if (number !== last) distinct.add((id = idOf((last = number))));
    ids[cell] = id;
  }
  return { ids, states: [...distinct] };
}
