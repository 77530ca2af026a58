// What a block entity or a still thing adds to a state, in one form for both editions and all versions.

import * as v from 'valibot';

/** Each takes one of a world's 65,535 block types. */
export const MAX_BLOCKS_WITH_DATA = 2 ** 14;

const text = v.pipe(v.string(), v.maxLength(1024));
const finite = v.pipe(v.number(), v.finite());
const listOf = <Item extends v.GenericSchema>(item: Item, most: number) => v.pipe(v.array(item), v.maxLength(most));

const SignSide = v.object({
  /** A line may change its colour with the game's codes, such as §c, or with §#rrggbb. */
  lines: listOf(text, 4),
  /** A dye, or #rrggbb. Default: black. */
  color: v.optional(text),
  glows: v.optional(v.boolean()),
});

const BlockData = v.partial(
  v.object({
    /** The front, and perhaps the back. */
    sign: listOf(SignSide, 2),
    /** A banner's patterns and their dyes, from the cloth outwards. */
    patterns: listOf(v.tuple([text, text]), 16),
    /** A frame's item, and its clockwise turn in degrees. */
    item: text,
    turn: finite,
    /** What an armour stand wears and holds: on its feet, legs, chest and head, and in its right and left hand. */
    gear: listOf(text, 6),
    /** The angles of its head, body, right and left arm, and right and left leg. */
    pose: listOf(v.tuple([finite, finite, finite]), 6),
    hasArms: v.boolean(),
    lacksBase: v.boolean(),
    /** A frame or a stand that shows only what it holds. */
    isInvisible: v.boolean(),
    /**
     * The block entity, for writing it again. `tags` are its entries as Java Edition stored them at that data version, in
     * Base64. One from Bedrock Edition has none.
     */
    stored: v.object({ id: text, version: finite, tags: v.optional(v.string()) }),
  }),
);

export type SignSide = v.InferOutput<typeof SignSide>;
export type BlockData = v.InferOutput<typeof BlockData>;

/** Data also comes from world files, patches and maps. What is not valid counts as none. */
export function parseData(json: string | undefined): BlockData {
  try {
    return json === undefined ? {} : v.parse(BlockData, JSON.parse(json));
  } catch {
    return {};
  }
}

/** What a published map may hold: no contents of chests, and the text of signs only on request. */
export function publicData(json: string, hasSigns: boolean): string | undefined {
  const data = parseData(json);
  const kept = JSON.stringify({ ...data, stored: undefined, sign: hasSigns ? data.sign : undefined });
  return kept === '{}' ? undefined : kept;
}
