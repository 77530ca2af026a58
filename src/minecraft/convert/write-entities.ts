// Block entities as a file of one data version holds them.

import { joinBytes } from '../../base/byte-writer.js';
import { hex } from '../../blocks/paint.js';
import { shortNameOf } from '../entities/banner-patterns.js';
import { FORMAT_CODE, LINE_COUNT, NBT_TEXT_VERSION, TEXT_COLORS } from '../entities/sign-text.js';
import type { BlockData, SignSide } from '../game/block-data.js';
import { DYES } from '../game/dyes.js';
import { dyed } from '../looks/materials.js';
import { byte, compound, type Value } from '../nbt/write-nbt.js';

export interface BlockEntity {
  id: string;
  /** Its encoded entries, but for its id and its place. */
  tags: Uint8Array;
}

/** The data versions that brought a sign's two sides, and a banner's named patterns. */
const [TWO_SIDES_VERSION, NAMED_PATTERNS_VERSION] = [3439, 3818];
/** The ids from before 1.11 that are not today's in other letters. */
const OLD_IDS = new Map(
  Object.entries({
    trap: 'dispenser',
    cauldron: 'brewing_stand',
    music: 'noteblock',
    record_player: 'jukebox',
    control: 'command_block',
    enchant_table: 'enchanting_table',
  }),
);

/** A sign or a banner of another version is made anew. Any other entity is written as it was stored, if it was. */
export function blockEntityOf(
  name: string,
  { stored, sign, patterns }: BlockData,
  version: number,
): BlockEntity | undefined {
  const encoded = (entries: Record<string, Value | undefined>): Uint8Array =>
    joinBytes(compound(entries).parts.slice(0, -1));
  if (sign && stored?.version !== version)
    return {
      id: name.includes('hanging') ? 'minecraft:hanging_sign' : 'minecraft:sign',
      tags: encoded(signTags(sign, version)),
    };
  if (patterns && stored?.version !== version)
    return { id: 'minecraft:banner', tags: encoded(bannerTags(patterns, version)) };
  if (stored?.tags === undefined) return undefined;
  const id = stored.id.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  return {
    id: id.includes(':') ? stored.id : `minecraft:${OLD_IDS.get(id) ?? id}`,
    tags: Uint8Array.from(atob(stored.tags), (character) => character.charCodeAt(0)),
  };
}

function signTags(sides: SignSide[], version: number): Record<string, Value | undefined> {
  const [front, back] = [0, 1].map((at) => {
    const { lines = [], color, glows } = sides.at(at) ?? {};
    const components = Array.from({ length: LINE_COUNT }, (_, row) => componentOf(lines[row] ?? ''));
    const messages = version < NBT_TEXT_VERSION ? components.map((component) => JSON.stringify(component)) : components;
    return { messages, color: nearestDye(color), has_glowing_text: byte(Number(glows ?? false)) };
  });
  if (version >= TWO_SIDES_VERSION) return { front_text: front, back_text: back };
  return {
    ...Object.fromEntries(front.messages.map((line, row) => [`Text${row + 1}`, line])),
    Color: front.color,
    GlowingText: front.has_glowing_text,
  };
}

function componentOf(line: string): Record<string, Value | undefined> {
  const [text, ...rest] = line.split(FORMAT_CODE);
  const extra: Value[] = [];
  for (let at = 0, color: string | undefined; at < rest.length; at += 2) {
    const code = rest[at];
    color = code.length > 1 ? code : code === 'r' ? undefined : (TEXT_COLORS[parseInt(code, 16)] ?? color);
    if (rest[at + 1]) extra.push({ text: rest[at + 1], color });
  }
  return { text, extra: extra.length > 0 ? extra : undefined };
}

/** Bedrock Edition stores a sign's colour, and Java its dye. */
function nearestDye(color = 'black'): string {
  if (!color.startsWith('#')) return color;
  const distanceTo = (dye: string): number =>
    Math.hypot(...hex(dyed(dye)!).map((value, channel) => value - hex(color.slice(1))[channel]));
  return DYES.reduce((best, dye) => (distanceTo(dye) < distanceTo(best) ? dye : best));
}

function bannerTags(patterns: NonNullable<BlockData['patterns']>, version: number): Record<string, Value> {
  if (version < NAMED_PATTERNS_VERSION)
    return {
      Patterns: patterns.map(([pattern, dye]) => ({ Pattern: shortNameOf(pattern), Color: DYES.indexOf(dye) })),
    };
  return {
    patterns: patterns.map(([pattern, color]) => ({
      pattern: pattern.includes(':') ? pattern : `minecraft:${pattern}`,
      color,
    })),
  };
}
