// Players, in the JSON that BlueMap writes.

import * as v from 'valibot';
import { VoxelightError } from '../../base/errors.js';
import { parseJson } from '../../base/text.js';
import { finite, lenient, point, problemOf, text } from './fields.js';

export const MAX_PLAYERS = 100_000;

const Player = v.object({
  uuid: text,
  name: v.nullish(text),
  /** Whether the player is in another map. */
  foreign: lenient(v.boolean(), false),
  position: point,
  /** The yaw is in degrees, clockwise from the south as seen from above. */
  rotation: lenient(v.object({ yaw: lenient(finite, 0) }), { yaw: 0 }),
});
export type Player = v.InferOutput<typeof Player>;

/** A bad player is left out, and named in `problems`. `what` names the file. */
export function readPlayers(bytes: Uint8Array, what: string): { players: Player[]; problems: string[] } {
  // BlueMap writes `{}` while it shows no players.
  const { players: list = [] } = Object(parseJson(bytes, what)) as { players?: unknown };
  if (!Array.isArray(list)) throw new VoxelightError('unknown-format', `In ${what}, "players" must be a list.`);
  if (list.length > MAX_PLAYERS)
    throw new VoxelightError('limit-exceeded', `${what} has more than ${MAX_PLAYERS} players.`);
  const problems: string[] = [];
  const players = list.flatMap((entry, index) => {
    const { success, output, issues } = v.safeParse(Player, entry);
    if (!success) problems.push(`In ${what}, player ${index + 1} is left out: ${problemOf(issues[0])}.`);
    return success ? output : [];
  });
  return { players, problems };
}
