// A block state's look without any resource pack.

import type { ModelPart } from '../../world/block-types/definition.js';
import { factsOf } from '../game/facts.js';
import { isInvisible, type State } from '../game/states.js';
import { tintName, tintOf } from './biome-tints.js';
import { BUILDING_SHAPES } from './building-shapes.js';
import { lightOf } from './light.js';
import { copperColorOf, materialFromHash, materialOf, wholeBlockOf } from './materials.js';
import { OBJECT_SHAPES } from './object-shapes.js';
import { objectTexture } from './object-textures.js';
import { paintingParts } from './paintings.js';
import { colorOfPaint, type Look, orFromPack, type Paint } from './paints.js';
import { alongAxis, boxes, facing, pointing } from './parts.js';
import { plantLook } from './plants.js';
import { facesInState } from './state-faces.js';
import { frameParts, standParts } from './thing-parts.js';

const CUBE = boxes('0 0 0 16 16 16');
const BUILDING_NAME = new RegExp(`^(.+?)_(${Object.keys(BUILDING_SHAPES).join('|')})$`);
const SEE_THROUGH = /^(glass|swirl) |^ice \w{8}/;
const WITH_HOLES = /^(leaves|grate|creeper|door-top|trapdoor|bars|rail|rail-curve|ladder|chain|fire|tuft) /;

/** `isKnown` is false for a block that gets only a colour from its name. */
export function ownLook(state: State): { look: Look; isKnown: boolean } {
  const facts = factsOf(state.name);
  const common = { light: lightOf(state), solid: facts?.bulk !== 'none' || /^(powder_)?snow$/.test(state.name) };
  const plant = plantLook(state);
  if (plant)
    return {
      look: { ...common, ...plant, tint: /^potted|litter/.test(state.name) ? undefined : tintOf(state) },
      isKnown: true,
    };
  const special = specialLook(state);
  if (special) return { look: { ...common, ...special }, isKnown: true };

  const name = state.name.replace(/^waxed_/, '');
  const { texture, model, isKnown } = shapeAndTexture({ ...state, name });
  const paints = [...texture, ...model.flatMap((part) => part.texture ?? [])] as Paint[];
  const surface = paints.some((paint) => SEE_THROUGH.test(paint))
    ? 'translucent'
    : paints.some((paint) => WITH_HOLES.test(paint))
      ? 'cutout'
      : 'opaque';
  const tint = name.endsWith('_leaves') ? tintOf(state) : undefined;
  return {
    look: {
      ...common,
      texture,
      surface,
      tint,
      ...(model !== CUBE && { model }),
      ...(name === 'tinted_glass' && { absorb: 15 }),
    },
    isKnown,
  };
}

function specialLook(state: State): Look | undefined {
  const { name, properties } = state;
  if (isInvisible(state)) return { model: [], solid: name === 'barrier' };
  if (name.endsWith('item_frame')) return { model: frameParts(state), texture: 'grain a8784c' };
  if (name === 'painting') return { model: paintingParts(properties.variant) };
  if (name === 'armor_stand') return { model: standParts({}, () => undefined) };
  if (name === 'water')
    return { texture: orFromPack('ice d4d4d4b9', 'water_still'), tint: tintOf(state), surface: 'translucent' };
  if (name === 'lava') return { texture: orFromPack('lava d8560e fcc23c', 'lava_still'), liquid: true };
  if (!/^(grass_block|podzol|mycelium)$/.test(name)) return undefined;
  const bottom = orFromPack(materialOf('dirt')!, 'dirt');
  if (properties.snowy === 'true')
    return {
      texture: { top: materialOf('snow'), side: orFromPack('fringe 866043 f2f7fa', 'grass_block_snow'), bottom },
    };
  if (name !== 'grass_block') return undefined;
  return {
    texture: {
      top: orFromPack('turf c8c8c8', 'grass_block_top'),
      side: orFromPack('fringe a17350 86b058', 'grass_block_side'),
      bottom,
    },
    tint: { top: tintOf(state), side: tintName('soil') },
  };
}

function shapeAndTexture(state: State): { texture: Paint[]; model: ModelPart[]; isKnown: boolean } {
  const { name, properties } = state;
  const isModded = name.includes(':');
  const object = isModded ? undefined : OBJECT_SHAPES.find(([pattern]) => pattern.test(name) && factsOf(name))?.[1];
  const [, stem, ending] = (object ? undefined : BUILDING_NAME.exec(name)) ?? [];
  const whole = ending ? (materialOf(name) ? name : wholeBlockOf(stem)) : name.replace(/^\w*candle_(?=cake)/, '');
  const material = whole === undefined ? undefined : (litMaterial(state) ?? materialOf(whole));
  const isKnown = Boolean(material ?? object);
  const faces = facesInState(state, facesOf(material ?? materialFromHash(stem ?? name), whole ?? stem));
  if (object) {
    const model = object(properties, name);
    const isPlain = /carpet$|^(snow|dirt_path|farmland|nether_portal)$/.test(name);
    return {
      texture: isPlain
        ? facesOf(material!, name.replace(/(?<!moss)_carpet/, '_wool').replace('carpet', 'block'))
        : objectTexture(name, faces),
      model,
      isKnown,
    };
  }
  if (!ending) return { texture: faces, model: turnedCube(state, material), isKnown };
  // The lines between planks would run through a sign's text.
  if (ending.endsWith('sign'))
    return {
      texture: faces.map((face) => face.replace(/^planks/, 'grain')),
      model: BUILDING_SHAPES[ending](properties, name),
      isKnown,
    };
  const own = paintOfPart(state, ending, colorOfPaint(faces[0]));
  return { texture: own ? faces.map(() => own) : faces, model: BUILDING_SHAPES[ending](properties, name), isKnown };
}

/** In the order +x, −x, +y, −y, +z, −z, of which the last is the front. */
function facesOf(material: string, block: string): Paint[] {
  const [side, top, bottom, front] = material.split('/');
  const name = block
    .replace(/^infested_|^smooth_(?=.*sandstone|quartz)/, '')
    .replace(/_wood$/, '_log')
    .replace(/_hyphae$/, '_stem');
  const sides = [`${name}_side`, name, `${name}_block_side`, name.replace(/_block$/, '')];
  const ends = /_wood$|_hyphae$/.test(block) ? sides : [`${name}_top`, `${name}_end`, ...sides];
  const plain = orFromPack(side, ...sides);
  return [
    plain,
    plain,
    orFromPack(top || side, ...ends),
    orFromPack(bottom || top || side, `${name}_bottom`, ...ends),
    plain,
    orFromPack(front || side, `${name}_front`, ...sides),
  ];
}

function litMaterial({ name, properties }: State): string | undefined {
  if (properties.lit !== 'true') return undefined;
  if (name === 'redstone_lamp') return 'lamp fcd694 8a5a2c';
  return name.endsWith('_bulb')
    ? `port ${copperColorOf(name)} ffdc96`
    : materialOf(name)?.replace(/(oven \w+) \w+/, '$1 f89c2c');
}

function paintOfPart({ name, properties }: State, ending: string, color: string): Paint | undefined {
  const half = properties.half === 'upper' ? 'top' : 'bottom';
  if (ending === 'door') return orFromPack(`door-${half} ${color}`, `${name}_${half}`);
  return ending === 'trapdoor' || ending === 'bars' ? orFromPack(`${ending} ${color}`, name) : undefined;
}

/** A cube is turned only if that shows: it has a front, ends of its own, or a pattern with a direction. */
function turnedCube({ name, properties }: State, material = ''): ModelPart[] {
  if (properties.axis) return alongAxis(CUBE, properties.axis);
  if (/^barrel$|shulker_box$/.test(name)) return pointing(CUBE, properties.facing);
  if (name.endsWith('command_block') || properties.orientation)
    return facing(CUBE, properties.facing ?? properties.orientation.split('_')[0]);
  return material.split('/').length === 4 || material.startsWith('glazed') ? facing(CUBE, properties.facing) : CUBE;
}
