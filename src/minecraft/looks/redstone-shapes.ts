// The shapes of redstone's parts. Each shows the way that it points and the state that it is in.

import { pistonFaces } from './object-textures.js';
import { laidOut, orFromPack, type Paint } from './paints.js';
import { boxes, COMPASS, countOf, crossed, facing, mounted, movedTo, type Shape, turned } from './parts.js';
import { SIGNAL } from './state-faces.js';

const STICK = 'bark 7a5c34';
const STEEL = 'metal c8c8cc';
const PISTON_BASE = pistonFaces(Array<Paint>(6).fill('cobble 747476'), '0 4 16 16', 'piston_inner', 'piston_bottom');
const PISTON_ROD = laidOut('planks a9864f', 'piston_side', '0 0 16 4');

const glowing = (isOn: boolean): Paint => `plain ${isOn ? SIGNAL.on : SIGNAL.off}`;

const rail: Shape = ({ shape = '', powered }, name) => {
  const spark = powered === undefined ? '' : powered === 'true' ? ' f02814' : ' 5a1c14';
  const texture = (pattern: string, suffix: string) =>
    orFromPack(`${pattern} ${name === 'powered_rail' ? 'e6be48' : 'a8a8ac'}${spark}`, name + suffix);
  const straight = texture('rail', powered === 'true' ? '_on' : '');
  const curve = { south_east: 'north', south_west: 'east', north_west: 'south', north_east: 'west' }[shape];
  if (curve) return facing(boxes('0 1 0 16 1 16', texture('rail-curve', '_corner')), curve);
  if (!shape.startsWith('ascending'))
    return facing(boxes('0 1 0 16 1 16', straight), shape === 'east_west' ? 'east' : 'north');
  return facing(
    turned(boxes('0 9 0 16 9 16', straight), { x: 45, origin: [0.5, 9 / 16, 0.5], rescale: true }),
    shape.split('_')[1],
  );
};

const wire: Shape = (properties) => {
  const red = `grain ${(90 + countOf(properties.power, 0, 15) * 11).toString(16)}1408`;
  const joined = COMPASS.filter((side) => properties[side] !== 'none');
  const arms = joined.flatMap((side) =>
    movedTo(boxes(`7 0.3 0 9 0.3 6${properties[side] === 'up' ? ', 7 0 0.3 9 16 0.3' : ''}`, red), side),
  );
  const isStraight = joined.length === 2 && (COMPASS.indexOf(joined[1]) - COMPASS.indexOf(joined[0])) % 2 === 0;
  const middle = isStraight ? movedTo(boxes('7 0.3 6 9 0.3 10', red), joined[0]) : boxes('6 0.3 6 10 0.3 10', red);
  // These parts lie on other blocks, so only the side that faces away from the support is drawn.
  return [...middle, ...arms].map((part) => (part.min[1] === part.max[1] ? { ...part, faces: { '+y': {} } } : part));
};

/** A signal comes in at the side that a diode faces, and leaves by the torch at its other end. */
const diode: Shape = ({ facing: side, powered, delay, locked, mode }, name) => {
  const isOn = powered === 'true';
  const at = 10 - countOf(delay, 1, 4) * 2;
  const slider =
    locked === 'true'
      ? boxes(`2 2 ${at} 14 4 ${at + 2}`, 'gravel 3c3c40')
      : boxes(`7 2 ${at} 9 7 ${at + 2}`, glowing(isOn));
  const posts =
    name === 'repeater'
      ? [...boxes('7 2 12 9 7 14', glowing(isOn)), ...slider, ...boxes('7.5 2 2 8.5 2.3 12', glowing(isOn))]
      : [
          ...boxes('4 2 3 6 7 5, 10 2 3 12 7 5', glowing(isOn)),
          ...boxes(`7 2 12 9 ${mode === 'subtract' ? 6 : 4} 14`, glowing(mode === 'subtract')),
        ];
  return facing([...boxes('0 0 0 16 2 16'), ...posts], side);
};

/** A retracted piston is a cube. */
const piston: Shape = ({ facing: side, extended }) =>
  facing(
    extended === 'true'
      ? [...boxes('0 0 4 16 16 16', PISTON_BASE), ...boxes('6 6 0 10 10 4', PISTON_ROD)]
      : boxes('0 0 0 16 16 16'),
    side,
  );

const pistonHead: Shape = ({ facing: side, type }) =>
  facing(
    [
      ...boxes('0 0 0 16 16 4'),
      ...boxes('6 6 4 10 10 16', PISTON_ROD),
      ...(type === 'sticky' ? boxes('4 4 -0.2 12 12 0', 'grain 74b860') : []),
    ],
    side,
  );

const tripwire: Shape = (properties) => {
  const [north, east, south, west] = COMPASS.map((side) => properties[side] === 'true');
  const strings = [
    ...(east || west ? ['0 1.5 7.8 16 1.5 8.2'] : []),
    ...(north || south || !(east || west) ? ['7.8 1.6 0 8.2 1.6 16'] : []),
  ];
  return boxes(strings.join());
};

const sculk: Shape = ({ facing: side, sculk_sensor_phase: phase }, name) => [
  ...boxes('0 0 0 16 8 16'),
  ...(name.endsWith('sensor')
    ? crossed(`tuft 0c5a66 ${phase === 'active' ? 'b0fff8' : '2cd8e0'}`)
    : boxes('1 8 1 15 15 15', 'grate d0d4b8')),
  // A calibrated sensor takes its signal from behind.
  ...(side ? movedTo(boxes('5 8 13 11 11 16', 'crystals 8c67c4 6a4aa4'), side) : []),
];

export const REDSTONE_SHAPES: [name: RegExp, shape: Shape][] = [
  [/rail$/, rail],
  [/^redstone_wire$/, wire],
  [/^(repeater|comparator)$/, diode],
  [/^(sticky_)?piston$/, piston],
  [/^piston_head$/, pistonHead],
  [
    /^lever$/,
    (properties) =>
      mounted(
        [
          ...boxes('5 0 4 11 3 12'),
          ...turned(boxes('7 1 7 9 11 9', laidOut(STICK, 'lever', '7 6 9 16', '7 6 9 8')), {
            x: properties.powered === 'true' ? -40 : 40,
            origin: [0.5, 0.06, 0.5],
          }),
        ],
        properties,
      ),
  ],
  [
    /^tripwire_hook$/,
    ({ facing: side, attached }) =>
      facing(
        [...boxes('6 1 14 10 9 16'), ...boxes(attached === 'true' ? '7 1 8 9 2.5 14' : '7 5 9 9 6.5 14', STEEL)],
        side,
      ),
  ],
  [/^tripwire$/, tripwire],
  [
    /^daylight_detector$/,
    ({ inverted }) => [
      ...boxes('0 0 0 16 5.5 16'),
      ...boxes(
        '1 5.5 1 15 6 15',
        inverted === 'true'
          ? orFromPack('tiles 7c94bc', 'daylight_detector_inverted_top', 'daylight_detector_top')
          : orFromPack('tiles cfc4b0', 'daylight_detector_top'),
      ),
    ],
  ],
  [/^(calibrated_)?sculk_(sensor|shrieker)$/, sculk],
];
