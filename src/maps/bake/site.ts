// Bakes the maps of a site one after another, each with its markers and players.

import { dirname, join } from 'node:path';
import { BedrockStore } from '../../minecraft/save/bedrock-store.js';
import { playerFilesIn } from '../../minecraft/save/players.js';
import { openSave } from '../../minecraft/save/save.js';
import { asFileInput, type LazyFile, placeOf } from '../disk/lazy-files.js';
import { type MapName, PLAIN_ID } from '../format/site.js';
import { bake, passOverEmpty, type PublishOptions, type Summary } from './bake.js';
import { checkMarkers, publishMarkers, publishPlayers } from './live-files.js';
import type { BakeInput, ContentOptions } from './plan.js';
import type { Shard } from './shards.js';
import { idOfDimension, SiteFolder } from './site-folder.js';

export interface MapRequest {
  name?: MapName;
  input: BakeInput;
  content: Omit<ContentOptions, 'onWarning'>;
  /** The path of a file of markers. */
  markers?: string;
  hasPlayers?: boolean;
}

export interface SiteOptions extends PublishOptions {
  shard?: Shard;
  /** Whether the requests are the whole site, so that any other map is taken off the page. */
  isWhole?: boolean;
  onBaked: (summary: Summary) => void;
}

/** The files and folders that a map's tiles are made from, and those that its markers and players are. */
export interface Sources {
  tiles: string[];
  live: string[];
}

/** `isDue` can spare a part of a map whose sources have not changed. */
export async function bakeSite(
  requests: MapRequest[],
  options: SiteOptions,
  isDue = (_request: MapRequest, _part: keyof Sources) => true,
): Promise<void> {
  const { onWarning, shard } = options;
  const site = await SiteFolder.open(options.output);
  if (options.isWhole && !shard) await keepOnly(site, requests, options);
  let emptyCount = 0;
  for (const [rank, request] of requests.entries()) {
    const { name, input, content } = request;
    const isLiveDue = !shard && isDue(request, 'live');
    // A mistake in this file shows before the bake has taken its hours.
    const markers = isLiveDue && request.markers !== undefined && (await checkMarkers(request.markers, onWarning));
    try {
      if (isDue(request, 'tiles')) options.onBaked(await bake(input, { ...options, ...content, site, rank, name }));
    } catch (error) {
      passOverEmpty(error, name, ++emptyCount === requests.length ? 1 : requests.length, options);
      continue;
    }
    const listed = isLiveDue && (markers || request.hasPlayers) && site.find(await nameOf(request));
    if (!listed) continue;
    const folder = join(site.root, listed.folder);
    if (markers) await publishMarkers(folder, markers);
    if (request.hasPlayers)
      await publishPlayers(folder, filesOfSave(input)!, { ...input.scene.save, ...content }, onWarning);
  }
}

async function keepOnly(site: SiteFolder, requests: MapRequest[], { onWarning }: SiteOptions): Promise<void> {
  const ids = (await Promise.all(requests.map(nameOf))).map(({ id }) => id);
  for (const { id, folder } of site.keepOnly(ids))
    onWarning(
      `The map "${id}" is no longer on the page.${folder && ` Its files are still in ${join(site.root, folder)}.`}`,
    );
}

async function nameOf({ name, input }: MapRequest): Promise<MapName> {
  const files = filesOfSave(input);
  if (name || !files) return name ?? { id: PLAIN_ID };
  return {
    id: idOfDimension(
      (await openSave(asFileInput(files))).select({ dimension: input.scene.save!.dimension }).dimension,
    ),
  };
}

export function filesOfSave({ scene, lazyFiles }: BakeInput): LazyFile[] | undefined {
  return scene.save && lazyFiles.get(scene.save.path);
}

/** One request for each dimension of a save. The markers go to the first, and the ids and the names start as the request's do. */
export async function forEachDimension(request: MapRequest): Promise<MapRequest[]> {
  const { name, input, markers } = request;
  const { dimensions } = await openSave(asFileInput(filesOfSave(input)!));
  return dimensions.map((dimension, index) => ({
    ...request,
    name: name
      ? { id: `${name.id}-${idOfDimension(dimension)}`, name: name.name ?? name.id, dimension }
      : { id: idOfDimension(dimension) },
    input: { ...input, scene: { ...input.scene, save: { ...input.scene.save!, dimension } } },
    markers: index === 0 ? markers : undefined,
  }));
}

export async function sourcesOf({ input, markers, hasPlayers }: MapRequest): Promise<Sources> {
  const files = filesOfSave(input);
  const live = markers === undefined ? [] : [markers];
  if (!files) return { tiles: [], live };
  const save = await openSave(asFileInput(files));
  const foldersOf = (paths: Iterable<string>): string[] => [
    ...new Set(Array.from(paths, (path) => (files[0].path === '' ? files[0].place : dirname(placeOf(files, path))))),
  ];
  const { store } = save.select({ dimension: input.scene.save!.dimension });
  if (hasPlayers)
    live.push(
      ...foldersOf(
        store instanceof BedrockStore ? store.paths : playerFilesIn(save.folder.files, save.folder.root).values(),
      ),
    );
  return { tiles: foldersOf(store.paths), live };
}
