// Saved games, schematics and resource packs. The code that reads them is loaded when the first one is opened.

import type { Model, World } from 'voxelight';
import type { FileInput } from 'voxelight/minecraft';
import { tell, tellError } from '../ui/messages.js';
import type { SetFile } from './file-set.js';

/** A dropped folder or zip, or the loose files of a drop. */
export interface Container {
  name: string;
  input: FileInput;
}

export interface Pack extends Container {
  /** False for a pack of sounds, items or menus, and for a data pack. */
  changesBlocks: boolean;
}

const SAVE_FILE = /\.(mca|mcr|linear)$|(^|\/)(level\.dat|db\/CURRENT)$/i;
/** A Bedrock pack is among these too, so that it is refused by name. */
const PACK_FILE = /\/pack\.mcmeta$|\/textures\/(blocks\/|terrain_texture\.json$)|\/assets\/[^/]+\/blockstates\//;
const BLOCK_FILE = /\/manifest\.json$|\/assets\/[^/]+\/(blockstates|models\/block|textures\/(blocks?|colormap))\//;

/** The resource packs that were dropped. They last until the page is closed. */
let packs: FileInput[] = [];

export function currentPacks(): FileInput[] {
  return packs;
}

/** Sorts what was dropped. `others` are the files that belong to neither a save nor a pack. */
export function findMinecraft(files: SetFile[]): { saves: Container[]; packs: Pack[]; others: SetFile[] } {
  const groups = new Map<string, SetFile[]>();
  for (const file of files) {
    const isLooseRegion = SAVE_FILE.test(file.name) || file.name.endsWith('.mcc');
    const root = file.isLoose ? (isLooseRegion ? '' : file.name) : file.path.split('/')[0];
    (groups.get(root) ?? groups.set(root, []).get(root)!).push(file);
  }
  const found = { saves: [] as Container[], packs: [] as Pack[], others: [] as SetFile[] };
  for (const [root, members] of groups) {
    const has = (pattern: RegExp): boolean => members.some(({ path }) => pattern.test(path));
    const container = (): Container => ({ name: root || members[0].name, input: inputOf(members) });
    if (has(SAVE_FILE)) found.saves.push(container());
    else if (has(PACK_FILE)) found.packs.push({ ...container(), changesBlocks: has(BLOCK_FILE) });
    else found.others = found.others.concat(members);
  }
  return found;
}

/** A zip is passed on whole, as the library unpacks it in bounded memory. */
export function inputOf(files: SetFile[]): FileInput {
  const { archive } = files[0];
  if (archive?.files === files.length) return archive.blob;
  return new Map(files.map((file) => [file.path, () => file.blob()]));
}

/** Stacks packs over those that were dropped before. A jar goes under the packs. */
export async function addPacks(dropped: Pack[], world: World): Promise<void> {
  for (const { name } of dropped.filter(({ changesBlocks }) => !changesBlocks))
    tellError('It changes nothing, as it has no block textures, block models or block states.', name);
  const added = dropped.filter(({ changesBlocks }) => changesBlocks);
  if (added.length === 0) return;
  const inputs = (isJar: boolean): FileInput[] =>
    added.filter(({ name }) => name.endsWith('.jar') === isJar).map(({ input }) => input);
  const stacked = [...inputs(true), ...packs, ...inputs(false)];
  await (await import('voxelight/minecraft')).defineStates(world, { packs: stacked });
  packs = stacked;
  tell(`Minecraft blocks now take their looks from ${added.map(({ name }) => name).join(' and ')}.`);
}

export async function openSchematic(bytes: Uint8Array, world: World): Promise<Model> {
  return (await import('voxelight/minecraft')).readSchematic(bytes, world, { packs });
}

/** A saved world knows its blocks only by name. */
export async function restoreMinecraftBlocks(world: World): Promise<void> {
  if (!world.blockTypes().some((voxel) => world.blockOf(voxel)!.name.startsWith('minecraft:'))) return;
  await (await import('voxelight/minecraft')).defineStates(world);
}
