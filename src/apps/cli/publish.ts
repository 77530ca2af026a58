// The commands `bake` and `merge`.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { merge, type PublishOptions, type Summary } from '../../maps/bake/bake.js';
import { bakeSite } from '../../maps/bake/site.js';
import { watchSite } from '../../maps/bake/watch.js';
import type { Arguments } from './arguments.js';
import { requestsOf } from './map-requests.js';
import { describeSkipped, describeTime, progressPrinter } from './progress.js';
import { printNote, printResult } from './terminal.js';

/** The build puts the viewer here, as one file. */
const MAP_PAGE = '../page/map.html';
/** An open page asks for the newest map every few seconds, so this is for slow caches and for tabs that have slept. */
const WATCH_KEEP_MINUTES = 15;

export async function publish(args: Arguments): Promise<void> {
  const { output = '', shard } = args;
  let start = performance.now();
  let isWatching = false;
  const options = await optionsOf(args);
  const onBaked = (summary: Summary): void => {
    const { map, packCount, reusedCount, byteCount } = summary;
    const size = byteCount < 1e6 ? `${Math.ceil(byteCount / 1e3)} kB` : `${(byteCount / 1e6).toFixed(1)} MB`;
    const [folder, time] = [map.folder ? join(output, map.folder) : output, describeTime(performance.now() - start)];
    if (!isWatching || reusedCount < packCount)
      printResult(
        `${folder}: ${size} of tiles in ${time}. Packs baked: ${packCount - reusedCount}. Kept: ${reusedCount}.`,
      );
    for (const line of isWatching ? [] : describeSkipped(summary)) printResult(line);
    start = performance.now();
  };

  if (args.command === 'merge') {
    for (const summary of await merge(args.inputs, { ...options, isLive: args.live })) onBaked(summary);
    return printResult('See it with "voxelight serve".');
  }
  const { requests, isSite } = await requestsOf(args);
  const siteOptions = { ...options, shard, isWhole: isSite || args.replace, onBaked };
  if (shard && requests.some(({ markers, hasPlayers }) => markers ?? hasPlayers))
    options.onWarning('A shard writes no markers and no players. After the merge, a bake without --shard does.');
  if (args.watch) {
    const load = async () => ((start = performance.now()), isWatching ? (await requestsOf(args)).requests : requests);
    const onWatching = (): void => ((isWatching = true), printResult('Watching for changes. Ctrl+C ends it.'));
    return watchSite(load, { ...siteOptions, onWatching });
  }
  await bakeSite(requests, siteOptions);
  printResult(shard ? 'Once all shards are done, run "voxelight merge".' : 'See it with "voxelight serve".');
}

async function optionsOf({ output = '', threads, full, keepMinutes, watch }: Arguments): Promise<PublishOptions> {
  const warned = new Set<string>();
  return {
    output,
    threads,
    readsAll: full,
    keepMinutes: keepMinutes ?? (watch ? WATCH_KEEP_MINUTES : 0),
    page: await readFile(new URL(/* @vite-ignore */ MAP_PAGE, import.meta.url), 'utf8'),
    onProgress: progressPrinter(),
    onWarning(message) {
      if (!warned.has(message)) printNote(`voxelight: warning: ${message}`);
      warned.add(message);
    },
  };
}
