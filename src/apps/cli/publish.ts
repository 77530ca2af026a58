// The commands `bake` and `merge`.

import { readFile } from 'node:fs/promises';
import { readScene } from 'voxelight/scene';
import { bake, merge } from '../../maps/bake/bake.js';
import type { BakeInput } from '../../maps/bake/plan.js';
import { readBytes } from '../../maps/disk/files.js';
import type { Arguments } from './arguments.js';
import { openHost } from './host.js';
import { isGltf, readInput } from './input.js';
import { KeptFiles } from './kept-files.js';
import { describeSkipped, describeTime, progressPrinter } from './progress.js';
import { printNote, printResult } from './terminal.js';

/** The build puts the viewer here, as one file. */
const MAP_PAGE = '../page/map.html';

export async function publish(args: Arguments): Promise<void> {
  const { output = '', box, shard, title } = args;
  const start = performance.now();
  const warned = new Set<string>();
  const options = {
    output,
    threads: args.threads,
    page: await readFile(new URL(/* @vite-ignore */ MAP_PAGE, import.meta.url), 'utf8'),
    onProgress: progressPrinter(),
    onWarning(message: string): void {
      if (!warned.has(message)) printNote(`voxelight: warning: ${message}`);
      warned.add(message);
    },
  };
  const content = { box, shard, title, isSurfaceOnly: args['surface-only'], includesPacks: args['include-packs'] };
  const summary = await (args.command === 'merge'
    ? merge(args.inputs, { ...options, isLive: args.live })
    : bake(await inputOf(args), { ...options, ...content }));
  const { packCount, reusedCount, byteCount } = summary;
  const size = byteCount < 1e6 ? `${Math.ceil(byteCount / 1e3)} kB` : `${(byteCount / 1e6).toFixed(1)} MB`;
  const time = describeTime(performance.now() - start);
  printResult(`${output}: ${size} of tiles in ${time}. Packs baked: ${packCount - reusedCount}. Kept: ${reusedCount}.`);
  for (const line of describeSkipped(summary)) printResult(line);
  printResult(shard ? 'Once all shards are done, run "voxelight merge".' : 'See it with "voxelight serve".');
}

async function inputOf(args: Arguments): Promise<BakeInput> {
  const { scene, paths, lazyFiles } =
    args.seed === undefined
      ? await readInput(args.inputs[0], args, new KeptFiles())
      : {
          scene: { ...readScene({ terrain: { seed: args.seed, land: 'riverlands' } }), size: [] },
          paths: new Map(),
          lazyFiles: new Map(),
        };
  const read = (name: string): Promise<Uint8Array> => readBytes(paths.get(name)!);
  let needsGpu = false;
  for (const file of new Set([...scene.models, ...scene.props].map((entry) => entry.file)))
    needsGpu ||= isGltf(await read(file));
  if (!needsGpu) return { scene, lazyFiles, readFile: read };

  // The GPU voxelizes and places all models and props, which come back as a saved world.
  const host = await openHost(args.noBrowser, 'pictures');
  const saved = await host.build(args.inputs[0], { scene, paths, lazyFiles }).finally(() => host.close());
  const built = '\0built';
  return {
    scene: { ...scene, world: built, fills: [], models: [], props: [] },
    lazyFiles,
    readFile: async (name) => (name === built ? saved : read(name)),
  };
}
