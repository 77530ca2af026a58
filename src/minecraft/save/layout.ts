// Finds a save's dimensions among its paths. No file is read.

import { VoxelightError } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import { JAVA_PACKS_ONLY } from '../input/errors.js';

export const OVERWORLD = 'minecraft:overworld';
export const NETHER = 'minecraft:the_nether';
export const END = 'minecraft:the_end';

/** By their numbers. */
export const BEDROCK_DIMENSIONS = [OVERWORLD, NETHER, END];

export interface Layout {
  /**
   * The folder with `level.dat`, and those of other saves that are in the same input. Each ends in a slash, or is ''.
   */
  root: string;
  otherRoots: string[];
  /** The paths of each dimension's region files, in the order overworld, nether, end, and the rest. */
  dimensions: Map<string, string[]>;
  /** For a Bedrock world, which has no such files: the folder of its database. */
  database?: string;
}

const REFUSED: [path: RegExp, problem: string][] = [
  [
    /(^|\/)chunks\.dat$/,
    "This world is in Pocket Edition's format of before 0.9 (chunks.dat). Open it once in the game, which converts it.",
  ],
  [
    /\.mcr$/i,
    'This world is in the McRegion format (.mcr) of before 1.2. Open it once in the game, which converts it.',
  ],
  [/\.linear$/i, 'This world is in the Linear format (.linear). Convert its regions to .mca.'],
  [
    /\.(slime|polar|3dr)$/i,
    'This world is in a server or mod format (.slime, .polar or .3dr). Convert it to .mca regions.',
  ],
  [/\.mca$/i, 'These region files hold entities or points of interest, and no blocks. Open the folder named "region".'],
  [/(^|\/)assets\//, 'This is a resource pack, not a saved game.'],
  [/(^|\/)manifest\.json$/, `This is a Bedrock Edition resource pack or add-on. ${JAVA_PACKS_ONLY}`],
];

export function refuseContainer(paths: string[]): never {
  const problem = REFUSED.find(([pattern]) => paths.some((path) => pattern.test(path)))?.[1];
  throw new VoxelightError(
    'unknown-format',
    problem ?? 'There is no saved game in there: it has no .mca region files, and no folder "db".',
  );
}

export function findLayout(paths: string[]): Layout {
  const candidates = paths.filter((path) => /\.mca$/i.test(path) && !/(^|\/)(entities|poi)\/[^/]*$/.test(path));
  const proper = candidates.filter((path) => /(^|\/)region\/[^/]*$/.test(path));
  const folders = new Map<string, string[]>();
  for (const path of proper.length > 0 ? proper : candidates) {
    const folder = path.replace(/(region\/)?[^/]*$/, '');
    getOrMake(folders, folder, (): string[] => []).push(path);
  }
  if (folders.size === 0) return bedrockLayout(paths) ?? refuseContainer(paths);

  const places = Array.from(folders, ([folder, files]) => ({ ...placeOf(folder), folder, files }));
  // Spigot keeps `world_nether` and `world_the_end` beside `world`.
  for (const place of places) {
    const main = place.root.replace(/_(nether|the_end)\/$/, '/');
    if (places.some(({ root }) => root === main)) place.root = main;
  }
  // Older mods and servers keep a dimension in a folder of its own name. Unlike another save, that has no `level.dat`.
  const levels = new Set(paths.filter((path) => path.endsWith('level.dat')));
  const saves = new Set(places.map(({ root }) => root).filter((root) => levels.has(`${root}level.dat`)));
  for (const place of places.filter(({ root }) => !saves.has(root))) {
    const [save] = [...saves].filter((root) => place.root.startsWith(root)).sort((a, b) => b.length - a.length);
    if (save !== undefined) Object.assign(place, { root: save, dimension: place.folder.slice(save.length, -1) });
  }
  const depthOf = (root: string): number => root.split('/').length;
  const [root, ...otherRoots] = new Set(
    places
      .toSorted((a, b) => depthOf(a.root) - depthOf(b.root) || b.files.length - a.files.length)
      .map((place) => place.root),
  );
  const rank = (dimension: string): number => ([OVERWORLD, NETHER, END].indexOf(dimension) + 4) % 4;
  // Where a dimension is there in both layouts, the newer one comes later and wins.
  const own = places
    .filter((place) => place.root === root)
    .sort((a, b) => rank(a.dimension) - rank(b.dimension) || Number(a.isNew) - Number(b.isNew));
  return { root, otherRoots, dimensions: new Map(own.map(({ dimension, files }) => [dimension, files])) };
}

function bedrockLayout(paths: string[]): Layout | undefined {
  const folders = paths.flatMap(
    (path) => /^(.*\/|)(MANIFEST-\d+|\d+\.ldb|(?<=(^|\/)db\/)(CURRENT|\d+\.log))$/.exec(path)?.[1] ?? [],
  );
  const [database, ...others] = [...new Set(folders)].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const rootOf = (folder: string): string => folder.replace(/[^/]*\/$/, '');
  return database === undefined
    ? undefined
    : { root: rootOf(database), otherRoots: others.map(rootOf), dimensions: new Map(), database };
}

function placeOf(folder: string): { root: string; dimension: string; isNew: boolean } {
  const named = /^(.*\/|)dimensions\/([^/]+)\/(.+)\/$/.exec(folder);
  if (named) return { root: named[1], dimension: `${named[2]}:${named[3]}`, isNew: true };
  const [, root = folder, numbered] = /^(.*\/|)(DIM[^/]+)\/$/.exec(folder) ?? [];
  return {
    root,
    dimension: numbered === 'DIM-1' ? NETHER : numbered === 'DIM1' ? END : (numbered ?? OVERWORLD),
    isNew: false,
  };
}
