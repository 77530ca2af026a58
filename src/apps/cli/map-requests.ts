// Turns the arguments of `bake` into the maps to make.

import { readScene } from 'voxelight/scene';
import type { BakeInput } from '../../maps/bake/plan.js';
import { forEachDimension, type MapRequest } from '../../maps/bake/site.js';
import { readBytes } from '../../maps/disk/files.js';
import { type Arguments, MAP_OPTIONS, UsageError } from './arguments.js';
import { openHost } from './host.js';
import { type Input, readInput } from './input.js';
import { KeptFiles } from './kept-files.js';
import { type MapArguments, readMask, readSiteFile } from './site-file.js';

const SAVE_OPTIONS = ['all-dimensions', 'signs', 'players', 'watch'] as const;

/** `isSite` says that a site file has described the maps. */
export async function requestsOf(args: Arguments): Promise<{ requests: MapRequest[]; isSite: boolean }> {
  const described = args.seed === undefined ? await readSiteFile(args.inputs[0], args) : undefined;
  const stray = described && args.given.find((option) => MAP_OPTIONS.includes(option));
  if (stray) throw new UsageError(`With a site file, --${stray} goes into that file, for each map.`);
  const requests: MapRequest[] = [];
  for (const map of described ?? [{ args }]) requests.push(...(await requestsOfMap(map)));
  const ids = requests.map(({ name }) => name?.id);
  const twin = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twin) throw new Error(`Two maps would have the id "${twin}". Give one of them another in a site file.`);
  return { requests, isSite: described !== undefined };
}

async function requestsOfMap({ args, name, mask }: MapArguments): Promise<MapRequest[]> {
  const input = await inputOf(args);
  const forSaves = SAVE_OPTIONS.find((option) => args[option]);
  if (forSaves && !input.scene.save) throw new UsageError(`--${forSaves} needs a Minecraft save as its input.`);
  const content = {
    box: args.box,
    mask: args.mask === undefined ? mask : await readMask(args.mask),
    title: args.title,
    isSurfaceOnly: args['surface-only'],
    includesPacks: args['include-packs'],
    hasSigns: args.signs,
    keepsRoof: args['all-dimensions'] || name !== undefined,
  };
  const request = { name, input, content, markers: args.markers, hasPlayers: args.players };
  return args['all-dimensions'] ? forEachDimension(request) : [request];
}

async function inputOf(args: Arguments): Promise<BakeInput> {
  const input: Input =
    args.seed === undefined
      ? await readInput(args.inputs[0], args, new KeptFiles())
      : {
          scene: { ...readScene({ terrain: { seed: args.seed, land: 'riverlands' } }), size: [] },
          paths: new Map(),
          lazyFiles: new Map(),
          hasTriangles: false,
        };
  const { scene, paths, lazyFiles } = input;
  const read = (name: string): Promise<Uint8Array> => readBytes(paths.get(name)!);
  if (!input.hasTriangles) return { scene, lazyFiles, readFile: read };

  // The GPU voxelizes and places all models and props, which come back as a saved world.
  const host = await openHost(args.noBrowser, 'pictures');
  const saved = await host.build(args.inputs[0], input).finally(() => host.close());
  const built = '\0built';
  return {
    scene: { ...scene, world: built, fills: [], models: [], props: [] },
    lazyFiles,
    readFile: async (name) => (name === built ? saved : read(name)),
  };
}
