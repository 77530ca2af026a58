import type { ModelPart } from '../../world/block-types/definition.js';
import type { BlockData } from '../game/block-data.js';
import { factsOf } from '../game/facts.js';
import { parseState, type State } from '../game/states.js';
import { bannerParts } from './banners.js';
import { ownLook } from './own-look.js';
import { signParts } from './sign-parts.js';
import { framedItemParts, type LookOfItem, standParts } from './thing-parts.js';

export const SHOWS_DATA = /(_sign|_banner|item_frame|^armor_stand)$/;

const lookOfItem: LookOfItem = (item) =>
  /^\w+$/.test(item) && factsOf(item) ? ownLook(parseState(`minecraft:${item}`)).look : undefined;

/** What a block's data adds to its model, or with `isWhole` puts in its place. Undefined if the data does not show. */
export function dataParts(
  state: State,
  data: BlockData,
): { parts: ModelPart[]; isWhole?: boolean | undefined } | undefined {
  const { name } = state;
  if (name.endsWith('_sign') && data.sign) return { parts: signParts(state, data.sign) };
  if (name.endsWith('_banner') && data.patterns) return { parts: bannerParts(state, data.patterns) };
  if (name.endsWith('item_frame'))
    return { parts: framedItemParts(state, data, lookOfItem), isWhole: data.isInvisible };
  return name === 'armor_stand' ? { parts: standParts(data, lookOfItem), isWhole: true } : undefined;
}
