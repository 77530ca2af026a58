// Which of a pack's textures go on the body of each object. The names and the rectangles are those of the game's own
// models, whose proportions ours follow. Parts with paints of their own name their textures in `object-shapes.ts`.

import { tableOf } from './materials.js';
import { laidOut, orFromPack, ownPaint, type Paint } from './paints.js';
import { pointingForward, TURNS_TO_FRONT } from './state-faces.js';

/** A texture for the sides, and after slashes for the top and the bottom. `*` stands for the block's name. */
const BODIES = tableOf(`
  cactus cake enchanting_table stonecutter scaffolding composter sculk_shrieker sculk_sensor: *_side/*_top/*_bottom
  azalea flowering_azalea: *_side/*_top
  calibrated_sculk_sensor: sculk_sensor_side/*_top/sculk_sensor_bottom
  end_portal_frame: *_side/*_top/end_stone
  daylight_detector: *_side/*_top/*_side
  hopper: hopper_outside/hopper_top/hopper_inside
  anvil chipped_anvil damaged_anvil: anvil/*_top/anvil
  repeater comparator: smooth_stone/*/smooth_stone
  lectern: oak_planks/lectern_top/oak_planks
  grindstone: grindstone_round 0 0 8 12
  lever: cobblestone
  tripwire_hook: oak_planks
  brewing_stand: brewing_stand_base
  beacon dragon_egg chorus_plant chorus_flower: *
  campfire soul_campfire: campfire_log 0 0 16 4
  bamboo: bamboo_stalk 0 0 2 16/bamboo_stalk 13 0 15 2
  sea_pickle: * 4 5 8 11/* 4 1 8 5
  turtle_egg: * 1 4 5 11/* 0 0 4 4
  cocoa: cocoa_stage2 8 4 16 13/cocoa_stage2 0 0 8 8
  end_rod: * 0 0 2 15/* 2 2 6 6
  heavy_core: * 0 8 8 16/* 0 0 8 8
`);

/** `faces` are our own paints, in the order +x, −x, +y, −y, +z, −z. Chests, beds and the like keep those. */
export function objectTexture(name: string, faces: Paint[]): Paint[] {
  if (/^(sticky_)?piston$/.test(name))
    return pistonFaces(
      pointingForward(faces, 'piston 747476 a9864f'),
      '0 0 16 16',
      name === 'piston' ? 'piston_top' : 'piston_top_sticky',
      'piston_bottom',
    );
  if (name === 'piston_head') return pistonFaces(faces, '0 0 16 4', 'piston_top', 'piston_top');
  if (name.endsWith('candle')) return candleFaces(faces[0], name);
  if (name.endsWith('lightning_rod')) return laidOut(faces[0], name, '0 0 4 4');
  const body = name.replace(/^\w*candle_(?=cake)/, '');
  const row = BODIES.get(body);
  const [side, top = side, bottom = top] = row?.replaceAll('*', body).split('/') ?? [];
  return faces.map((face, at) =>
    row ? orFromPack(ownPaint(face), [side, side, top, bottom, side, side][at]) : ownPaint(face),
  );
}

export function candleFaces(paint: Paint, name: string): Paint[] {
  return laidOut(paint, name, '0 8 2 14', '0 6 2 8');
}

export function pistonFaces(faces: Paint[], sideRectangle: string, front: string, back: string): Paint[] {
  const names = [...TURNS_TO_FRONT.map((turn) => `piston_side ${sideRectangle} ${turn}`), back, front];
  return faces.map((face, at) => orFromPack(ownPaint(face), names[at]));
}
