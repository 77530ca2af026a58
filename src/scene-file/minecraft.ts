// A scene's Minecraft content. The code for it is loaded by the first scene that has any.

import type * as Minecraft from '../minecraft/index.js';
import type { Model } from '../world/model.js';
import type { World } from '../world/world.js';
import type { Scene } from './schema.js';

export type OpenPath = (path: string) => Promise<Minecraft.FileInput>;

const load = (): Promise<typeof Minecraft> => import('../minecraft/index.js');

export async function usePacks(paths: string[], world: World, openPath: OpenPath): Promise<void> {
  await (await load()).defineStates(world, { packs: await Promise.all(paths.map(openPath)) });
}

export async function attachSave(
  { path, cut, ...options }: NonNullable<Scene['save']>,
  world: World,
  openPath: OpenPath,
): Promise<Minecraft.SaveView> {
  const save = await (await load()).openSave(await openPath(path));
  return save.attach(world, { ...options, cut: cut ?? 'roof' });
}

export async function loadSchematic(bytes: Uint8Array, world: World): Promise<Model> {
  return (await load()).readSchematic(bytes, world);
}

/** A saved world knows its blocks only by name. */
export async function restoreStates(world: World): Promise<void> {
  if (world.blocks.types.some(({ block }) => block.name.startsWith('minecraft:')))
    await (await load()).defineStates(world);
}
