import { encode } from 'fast-png';
import { DEFINITIONS } from '../../blocks/definitions.js';
import { writeWorld } from '../../formats/saved/world-file.js';
import { TURFS } from '../../landscape/riverlands.js';
import { isState } from '../../minecraft/game/states.js';
import { type FileInput, readWhole } from '../../minecraft/input/files.js';
import { PackStack } from '../../minecraft/packs/pack-stack.js';
import type { Scene } from '../../scene-file/schema.js';
import type { Pixels } from '../../world/textures.js';
import type { World } from '../../world/world.js';
import { type Looks, PROPS_PATH } from '../format/looks.js';

const BLOCK_ASSET = /^assets\/[^/]+\/(blockstates|models\/block|textures\/(blocks?|colormap))\//;
const MAX_ASSET_BYTES = 64 * 2 ** 20;

/** `world` is the scene as built, with its edits taken out. */
export async function gatherLooks(scene: Scene, world: World, packs: FileInput[]): Promise<Looks> {
  const files: Looks['files'] = {};
  const { sheetOf } = world.textures;
  // The visitor's browser paints the textures of Minecraft's blocks again.
  const sheets = [...new Set(sheetOf.values())]
    .filter(({ image, names }) => image instanceof Uint8Array || !names[0]!.startsWith('minecraft/'))
    .map((sheet, index) => {
      const file = `textures/${index}`;
      files[file] = sheet.image instanceof Uint8Array ? sheet.image : encode(sheet.image as Pixels);
      const names = sheet.names.map((name) => (name !== null && sheetOf.get(name) === sheet ? name : null));
      return { file, names, grid: sheet.grid, animation: sheet.animation && { ...sheet.animation } };
    });
  if (world.props.size > 0) files[PROPS_PATH] = writeWorld(world);
  const standard = Object.entries(DEFINITIONS).map(([name, definition]) => ({ name, ...definition }));
  return {
    sheets,
    blocks: [
      ...standard,
      ...(scene.terrain?.land === 'riverlands' ? TURFS.map((turf) => ({ ...turf })) : []),
      ...(scene.blocks as Looks['blocks']),
    ],
    lights: scene.lights ?? [],
    hasMinecraft: scene.save !== undefined || world.blocks.types.some(({ block }) => isState(block.name)),
    files: { ...files, ...(await blockAssetsOf(await PackStack.open(packs))) },
  };
}

/** The files that give blocks their looks, and those that they name. A jar's code, sounds and menus stay out. */
async function blockAssetsOf(stack: PackStack): Promise<Looks['files']> {
  const wanted = new Set(stack.paths.filter((path) => BLOCK_ASSET.test(path)));
  const assets: [string, Uint8Array][] = [];
  for (const path of wanted) {
    const bytes = await readWhole(stack.file(path)!, MAX_ASSET_BYTES);
    assets.push([path, bytes]);
    const names = path.endsWith('.json') ? (new TextDecoder().decode(bytes).match(/(?<=")[\w:/.-]+(?=")/g) ?? []) : [];
    const named = names.flatMap((name) => [
      PackStack.pathOf(name, 'models', 'json'),
      PackStack.pathOf(name, 'models/block', 'json'),
      PackStack.pathOf(name, 'textures', 'png'),
    ]);
    for (const other of [...named, `${path}.mcmeta`]) if (stack.file(other)) wanted.add(other);
  }
  return Object.fromEntries(assets.sort(([a], [b]) => (a < b ? -1 : 1)));
}
