// Keeps a site up with a running server. It polls, as file events do not come through network drives and containers.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../base/errors.js';
import { bakeSite, type MapRequest, type SiteOptions, type Sources, sourcesOf } from './site.js';

const POLL_MILLISECONDS = 500;
/** A large save is polled less often, so that polling takes at most this share of one core. */
const POLLING_SHARE = 0.01;
/** Everything is baked this often. That finds new dimensions and a new border, and deletes the files that have expired. */
const FULL_ROUND_MILLISECONDS = 300_000;
const RETRY_MILLISECONDS = 10_000;

/** Bakes, and then bakes again whatever changes, until the signal aborts. Only the first round's failure ends it. */
export async function watchSite(
  load: () => Promise<MapRequest[]>,
  options: SiteOptions & { onWatching: () => void },
  signal?: AbortSignal,
): Promise<void> {
  /** The state of each source just before it was last read. */
  let seen = new Map<string, string>();
  const bakeRound = async (changed?: Set<string>): Promise<void> => {
    const requests = await load();
    const sources = new Map<MapRequest, Sources>();
    for (const request of requests) sources.set(request, await sourcesOf(request));
    const [before, paths] = [seen, [...sources.values()].flatMap(({ tiles, live }) => [...tiles, ...live])];
    seen = new Map(paths.map((path) => [path, before.get(path) ?? stateOf(path)]));
    await bakeSite(
      requests,
      options,
      (request, part) => !changed || sources.get(request)![part].some((path) => changed.has(path) || !before.has(path)),
    );
  };

  await bakeRound();
  options = { ...options, readsAll: false };
  options.onWatching();
  let [fullRoundAt, pause] = [performance.now() + FULL_ROUND_MILLISECONDS, POLL_MILLISECONDS];
  while (await sleep(pause, true, { signal }).catch(() => false)) {
    const start = performance.now();
    const states = new Map(Array.from(seen.keys(), (path) => [path, stateOf(path)]));
    const changed = new Set([...states.keys()].filter((path) => states.get(path) !== seen.get(path)));
    [seen, pause] = [states, Math.max(POLL_MILLISECONDS, (performance.now() - start) / POLLING_SHARE)];
    const isFull = start >= fullRoundAt;
    if (isFull) fullRoundAt = start + FULL_ROUND_MILLISECONDS;
    if (!isFull && changed.size === 0) continue;
    await bakeRound(isFull ? undefined : changed).catch((error: unknown) => {
      options.onWarning(`${messageOf(error)} The watch goes on.`);
      fullRoundAt = performance.now() + RETRY_MILLISECONDS;
    });
  }
}

/** The sizes and times of a file, or of the files in a folder. Synchronous calls take a fraction of the processor's time. */
function stateOf(path: string): string {
  const describe = (place: string): string => {
    const info = statSync(place, { throwIfNoEntry: false });
    return `${info?.size} ${info?.mtimeMs} ${info?.ctimeMs}`;
  };
  try {
    return statSync(path).isDirectory()
      ? readdirSync(path)
          .map((name) => name + describe(join(path, name)))
          .join()
      : describe(path);
  } catch {
    return '';
  }
}
