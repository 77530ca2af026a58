// A section from before 1.13, in which each cell has an id and a data value. The game splits the bits of those over
// several arrays. Modpacks run out of ids, so their mods add arrays for more bits, or a palette.

import { idsOfNumbers, numberOf } from '../game/numeric-ids.js';
import { damaged } from '../input/errors.js';
import type { Compound } from '../nbt/tags.js';
import { Section, SECTION_CELLS } from './section.js';

/** An array that holds `bits` bits of each cell's value, from bit `shift` up. */
type Layer = [key: string, bits: 4 | 8 | 16, shift: number];

/** `Add2`, `Blocks16` and `Data16` are from NotEnoughIDs. The other arrays that the game lacks are from EndlessIDs. */
const ID_LAYERS: Layer[] = [
  ['Blocks', 8, 0],
  ['Add', 4, 8],
  ['Add2', 4, 12],
  ['BlocksB2Hi', 4, 12],
  ['BlocksB3', 8, 16],
];
const DATA_LAYERS: Layer[] = [
  ['Data', 4, 0],
  ['Data1High', 4, 4],
  ['Data2', 8, 8],
];

export function isNumeric(section: Compound): boolean {
  return section.has('Blocks') || section.has('Blocks16');
}

export function numericSection(section: Compound, y: number, idOfNumber: (number: number) => number): Section {
  // Beside a wide array, the game's own arrays are only a copy of its low bits.
  const ids = valuesOf(section, section.has('Blocks16') ? [['Blocks16', 16, 0]] : ID_LAYERS);
  const data = valuesOf(section, section.has('Data16') ? [['Data16', 16, 0]] : DATA_LAYERS);
  // With JustEnoughIDs, a cell is an index into this palette. Both the index and the entry are `id << 4 | data`.
  const palette = section.integers('Palette');
  const numberAt = (cell: number): number => {
    if (!palette) return numberOf(ids[cell], data[cell]);
    const index = (ids[cell] << 4) | data[cell];
    if (index >= palette.length) throw damaged(`it uses an entry past the end of a palette of ${palette.length}`);
    return numberOf(palette[index] >>> 4, palette[index] & 15);
  };
  const cells = idsOfNumbers(SECTION_CELLS, numberAt, idOfNumber);
  return Section.ofIds(y, cells.states, cells.ids);
}

/** The first layer must be there. Shorts are big-endian, and an even cell has the low nibble of its byte. */
function valuesOf(section: Compound, layers: Layer[]): Int32Array {
  const values = new Int32Array(SECTION_CELLS);
  for (const [index, [key, bits, shift]] of layers.entries()) {
    const bytes = section.bytes(key);
    if (!bytes && index > 0) continue;
    if (bytes?.length !== (SECTION_CELLS * bits) / 8) throw damaged("a section's ids are of the wrong length");
    for (let cell = 0; cell < SECTION_CELLS; cell++) {
      if (bits === 4) values[cell] |= ((bytes[cell >> 1] >> ((cell & 1) * 4)) & 15) << shift;
      else if (bits === 8) values[cell] |= bytes[cell] << shift;
      else values[cell] |= ((bytes[cell * 2] << 8) | bytes[cell * 2 + 1]) << shift;
    }
  }
  return values;
}
