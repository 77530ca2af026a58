// The loops that take most of a bake's time. They are TypeScript, and run as such in browsers and tests. The command
// line's build compiles this module to WebAssembly, which is faster and needs no warm-up. So they keep to the part of
// the language that AssemblyScript has, and every number in them is a 32-bit integer. CONTRIBUTING.md has the rules.

import type { Columns } from './columns.js';
import { mergeColumns } from './merge-columns.js';
import { sealCaves } from './seal-caves.js';
import { thinColumns } from './thin-columns.js';

export { boundsOfColumns } from './bounds.js';
export { deflate } from './deflate/deflate.js';
export { findLamps } from './find-lamps.js';
export { readColumns } from './read-columns.js';
export { columnsOfSections } from './section-runs.js';
export { nibbleWords, unpackCells } from './unpack-cells.js';
export { writeColumns } from './write-columns.js';

interface Coarsening {
  /** The level of the coarse tile. */
  level: number;
  hasGround: boolean;
  keepsCaves: boolean;
  traits: Uint8Array;
  standIns: Int32Array;
}

/** The columns of a coarse tile, from those of its four children. */
export function coarseColumns(children: Columns[], how: Coarsening): Columns {
  const merged = mergeColumns(children, how.hasGround, how.standIns);
  const sealed = how.hasGround && !how.keepsCaves ? sealCaves(merged, how.traits) : merged;
  return thinColumns(sealed, how.level, how.hasGround, how.traits);
}
