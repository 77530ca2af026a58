// Clicks and keys on either view.

import type { Vec3, World } from 'voxelight';
import type { Tiles } from 'voxelight/tiles';
import { element } from '../ui/dom.js';
import { distanceAlong, pointAlong, whileLoaded } from '../ui/ground.js';
import { say } from '../ui/language.js';
import { attempt } from '../ui/messages.js';
import type { Places } from './markers/places.js';
import type { MapView } from './views/view.js';
import type { Views } from './views/views.js';

/** A press that moves further than this many pixels is a drag. */
const CLICK_PIXELS = 5;
const FAR = 2 ** 30;

/** A world needs no GPU, so the flat map asks the same tiles for its blocks. */
export interface Blocks {
  world: World;
  tiles: Tiles;
}

export function wirePointing(views: Views, places: Places, blocks: Promise<Blocks>, surfaces: HTMLElement[]): void {
  let clickCount = 0;
  const point = async (x: number, y: number): Promise<void> => {
    const click = ++clickCount;
    const wasOpen = places.popup.isOpen;
    places.popup.close();
    if (places.choosePinAt(x, y)) return;
    const figure = places.figureAt(x, y);
    if (wasOpen && !figure) return;
    const view = views.current;
    const [ray, height] = [view.rayAt(x, y), view.focus.center[1]];
    const block = await blockAlong(ray, view, await blocks);
    if (click !== clickCount) return;
    const facts = block ? factsOf(block) : [];
    const at =
      block?.point ??
      pointAlong(ray.origin, ray.direction, Math.abs((height - ray.origin[1]) / (ray.direction[1] || 1)));
    if (figure)
      places.popup.open(
        at,
        figure.title,
        [...figure.parts, ...(block ? [element('p', {}, readable(block.name))] : []), ...facts],
        block?.cell,
      );
    else if (block) places.popup.open(at, readable(block.name), facts, block.cell);
    places.draw();
  };

  let pressed = [0, 0];
  for (const surface of surfaces) {
    surface.addEventListener('pointerdown', ({ clientX, clientY }) => (pressed = [clientX, clientY]), {
      capture: true,
    });
    surface.addEventListener('click', ({ clientX, clientY }) => {
      if (!document.pointerLockElement && Math.hypot(clientX - pressed[0], clientY - pressed[1]) < CLICK_PIXELS)
        attempt(() => point(clientX, clientY));
    });
  }
  addEventListener(
    'keydown',
    (event) => {
      const { key, target, ctrlKey, metaKey, altKey } = event;
      if (key === 'Escape') return escape(places);
      if (ctrlKey || metaKey || altKey || (target as Element).closest('input, select')) return;
      if (key === '/') event.preventDefault();
      if (key === 'Enter' && surfaces.includes(target as HTMLElement))
        attempt(() => point(innerWidth / 2, innerHeight / 2));
      else if (key.toLowerCase() === 'n') views.current.faceNorth();
      else if (key === '/') places.panel.setOpen(true, true);
    },
    { capture: true },
  );
}

function escape(places: Places): void {
  if (places.popup.isOpen) places.popup.close();
  else if (places.panel.isOpen) places.panel.setOpen(false);
  else places.followPlayer(undefined);
}

async function blockAlong(
  { origin, direction }: ReturnType<MapView['rayAt']>,
  { ceiling = FAR }: MapView,
  { world, tiles }: Blocks,
) {
  const top = Math.min(ceiling, tiles.bounds.max[1]);
  if (origin[1] > top && direction[1] >= 0) return undefined;
  const start = pointAlong(origin, direction, origin[1] > top + 1 ? (top + 1 - origin[1]) / direction[1] : 0);
  const distance = await distanceAlong(world, start, direction, {
    within: { min: [-FAR, -FAR, -FAR], max: [FAR, top, FAR] },
  });
  if (distance === undefined) return undefined;
  const cell = pointAlong(start, direction, distance + 1e-3).map(Math.floor) as Vec3;
  const voxel = await whileLoaded(world, { min: cell, max: cell.map((at) => at + 1) }, () => world.get(...cell));
  const name = world.blockOf(voxel)?.name ?? say('Block');
  return { name, cell, point: pointAlong(start, direction, distance), biome: await tiles.biomeAt(cell[0], cell[2]) };
}

function factsOf({ name, biome }: { name: string; biome: string | undefined }): Node[] {
  const state = /\[(.*)]$/.exec(name)?.[1].replaceAll(',', ', ');
  return [
    ...(state ? [element('p', { className: 'state' }, state)] : []),
    ...(biome ? [element('p', {}, `${say('Biome')}: ${readable(biome)}`)] : []),
  ];
}

/** 'minecraft:oak_log[axis=y]' gives 'Oak log'. */
function readable(name: string): string {
  const words = name.replace(/^minecraft:|\[.*/g, '').replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
