// Faces that show a block's direction or its state, so that a machine can be copied from its picture.

import type { Properties } from '../game/facts.js';
import type { State } from '../game/states.js';
import { materialOf } from './materials.js';
import { orFromPack, ownPaint, type Paint } from './paints.js';
import { countOf } from './parts.js';

/** `faces` are those of the block's material, in the order +x, −x, +y, −y, +z, −z. It faces −z. */
type Repaint = (faces: Paint[], properties: Properties, name: string) => Paint[];

const [TOP, BACK, FRONT] = [2, 4, 5];
const SIDES = ['east', 'west', 'up', 'down', 'south', 'north'];
/** The turns that put a texture's top edge at the front, on the four faces around it. */
export const TURNS_TO_FRONT = [90, 270, 0, 180];
export const SIGNAL = { on: 'ff3018', off: '5a1c14' };

const signalOf = (value: string | undefined): string => (value === 'true' ? SIGNAL.on : SIGNAL.off);

/** Another paint of ours, with the same textures from packs. */
const repainted = (face: Paint, own: Paint): Paint => own + face.slice(ownPaint(face).length);

function withFace(at: number, paintOf: (properties: Properties) => Paint | false): Repaint {
  return (faces, properties) => faces.with(at, repainted(faces[at], paintOf(properties) || ownPaint(faces[at])));
}

/** Lays a pattern around the block, with its top edge at the front. */
export function pointingForward(faces: Paint[], description: Paint): Paint[] {
  return faces.map((face, at) =>
    at < BACK ? repainted(face, description.replace(' ', `@${TURNS_TO_FRONT[at]} `)) : face,
  );
}

const commandBlock: Repaint = (faces, { conditional }, name) =>
  pointingForward(faces, `${conditional === 'true' ? 'chevrons' : 'arrow'} ${materialOf(name)!.split(' ')[1]} 4a4440`);

const mushroom: Repaint = (faces, properties) =>
  faces.map((face, at) =>
    properties[SIDES[at]] === 'false' ? orFromPack('grain d0b088', 'mushroom_block_inside') : face,
  );

const REPAINTS: [name: RegExp, repaint: Repaint][] = [
  // An observer's arrow points along its signal, away from its face.
  [
    /^observer$/,
    (faces, { powered }) =>
      pointingForward(faces, 'arrow-down 555558 a8a8ac').with(
        BACK,
        orFromPack(`dot 555558 ${signalOf(powered)}`, 'observer_back'),
      ),
  ],
  [/command_block$/, commandBlock],
  [/^jigsaw$/, (faces) => pointingForward(faces, 'arrow 5e4e60 d8c8d8')],
  [/^crafter$/, withFace(FRONT, ({ triggered }) => `chute 7d7d80 ${triggered === 'true' ? SIGNAL.on : '262626'}`)],
  [/^barrel$/, withFace(TOP, ({ open }) => open === 'true' && 'crate 241a10 5c4228')],
  [/^jukebox$/, withFace(TOP, ({ has_record: hasRecord }) => hasRecord === 'true' && 'rings 1c1612 6a4430')],
  [/^farmland$/, withFace(TOP, ({ moisture }) => moisture !== '7' && 'fluted 8c643c')],
  [/^respawn_anchor$/, withFace(TOP, ({ charges }) => charges === '0' && 'port 221838 0c0814')],
  [/^(beehive|bee_nest)$/, withFace(FRONT, ({ honey_level: level }) => level === '5' && 'port c49c54 f8b424')],
  [
    /^creaking_heart$/,
    (faces, { creaking_heart_state: state }) =>
      state === 'awake' ? faces : faces.map((face) => face.replace('dc7426', '3a302c')),
  ],
  [
    /^chiseled_bookshelf$/,
    withFace(
      FRONT,
      (slots) => ![0, 1, 2, 3, 4, 5].some((slot) => slots[`slot_${slot}_occupied`] === 'true') && 'crate 3a2a18 a9864f',
    ),
  ],
  [
    /^target$/,
    (faces, { power }) => (countOf(power, 0, 15) > 0 ? faces.map((face) => face.replace('c83a34', SIGNAL.on)) : faces),
  ],
  [/^(brown_mushroom_block|red_mushroom_block|mushroom_stem)$/, mushroom],
];

export function facesInState({ name, properties }: State, faces: Paint[]): Paint[] {
  return REPAINTS.find(([pattern]) => pattern.test(name))?.[1](faces, properties, name) ?? faces;
}
