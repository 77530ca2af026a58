// Bedrock Edition's block entities and still things. It keeps in block entities much that Java keeps in states.

import type { Thing } from '../../columns/tile.js';
import type { Vec3 } from '../../voxels/space.js';
import { patternsOf } from '../entities/banner-patterns.js';
import { type EntitySettings, headOf, isHead, pottedOf, recolored } from '../entities/block-entities.js';
import { bedrockSign } from '../entities/sign-text.js';
import { armorStand, itemNameOf, painting, positionOf } from '../entities/things.js';
import type { BlockData } from '../game/block-data.js';
import { bannerDyeOf, dyeOf } from '../game/dyes.js';
import { changeState, parseState, withData } from '../game/states.js';
import type { Compound } from '../nbt/tags.js';
import { javaStateOf } from './states.js';

/** The ominous banner is a kind of its own here. These are the layers that Java gives it. */
const OMINOUS: BlockData['patterns'] = [
  ['rhombus', 'cyan'],
  ['stripe_bottom', 'light_gray'],
  ['stripe_center', 'gray'],
  ['border', 'light_gray'],
  ['stripe_middle', 'black'],
  ['half_horizontal', 'light_gray'],
  ['circle', 'light_gray'],
  ['border', 'black'],
];
/** For each way that a chest faces, the step to the other half of one that Java calls left. */
const TO_RIGHT_HALF: Record<string, string> = { north: '1,0', east: '0,1', south: '-1,0', west: '0,-1' };

export function withBedrockEntity(state: string, entity: Compound, settings: EntitySettings): string {
  const { name, properties } = parseState(state);
  if (name.endsWith('_sign')) return withData(state, { sign: settings.hidesSigns ? undefined : bedrockSign(entity) });
  if (name.endsWith('_bed') && entity.has('color')) return recolored(state, dyeOf(entity.number('color')));
  if (isHead(name))
    return headOf(
      state,
      entity.number('SkullType'),
      (entity.number('Rotation') ?? 0) / 22.5 || (entity.number('Rot') ?? 0),
    );
  if (name === 'flower_pot')
    return pottedOf(entity.has('PlantBlock') ? javaStateOf(entity.compound('PlantBlock')!) : undefined);
  if (name.endsWith('_banner')) {
    const patterns = entity.number('Type') === 1 ? OMINOUS : patternsOf(entity, bannerDyeOf);
    return withData(recolored(state, bannerDyeOf(entity.number('Base'))), { patterns });
  }
  if (name.endsWith('item_frame'))
    return withData(state, {
      item: itemOf(entity.compound('Item')) || undefined,
      turn: Math.round(entity.number('ItemRotation') ?? 0) || undefined,
    });

  const step = ['x', 'z'].map((axis) => entity.number(`pair${axis}`)! - entity.number(axis)!).join();
  const isPaired = name.endsWith('chest') && entity.has('pairx');
  const changes = isPaired ? { type: step === TO_RIGHT_HALF[properties.facing] ? 'left' : 'right' } : undefined;
  const hasContents = Boolean(
    entity.list('Items')?.length || entity.string('Command') || entity.string('EntityIdentifier'),
  );
  const stored = settings.keepsEntities && hasContents ? { id: entity.string('id') ?? name, version: 0 } : undefined;
  return withData(changes ? changeState(state, changes) : state, { stored });
}

/** `position` replaces the entity's own. */
export function bedrockThing(entity: Compound, position: Vec3 | undefined = positionOf(entity)): Thing | undefined {
  const id = entity.string('identifier');
  if (!position) return undefined;
  if (id === 'minecraft:painting')
    return painting(entity.get('Motive') ?? entity.get('Motif'), entity.number('Direction') ?? 0, position);
  if (id !== 'minecraft:armor_stand') return undefined;
  const worn = entity.compounds('Armor') ?? [];
  const held = ['Mainhand', 'Offhand'].map((key) => entity.compounds(key)?.[0]);
  return armorStand(entity, position, {
    gear: [worn[3], worn[2], worn[1], worn[0], ...held].map(itemOf),
    hasArms: true,
  });
}

/** An item that is a block comes with its state, which gives Java's name for it. */
function itemOf(item: Compound | undefined): string {
  const block = item?.compound('Block');
  return block ? parseState(javaStateOf(block)).name : itemNameOf(item);
}
