// Facts that the readers of still things share with their looks.

/** An armour stand is drawn in one cell that is this many blocks wide, which leaves room for any pose. */
export const STAND_BLOCKS = 2.5;

/** Width, height, and the paintings of that size. All others are one block. */
const PAINTINGS = `
  2 1 courbet creebet pool sea sunset
  1 2 graham prairie_ride wanderer
  2 2 baroque bust earth fire humble match skull_and_roses stage void water wind wither
  4 2 changing fighters finding lowmist passage
  3 3 bouquet cavebird cotan dennis endboss fern owlemons sunflowers tides
  4 3 donkey_kong skeleton
  3 4 backyard pond
  4 4 burning_skull orb pigscene pointer unpacked`
  .split('\n')
  .map((line) => line.trim().split(' '));

/** In blocks. */
export function paintingSizeOf(variant: string): [width: number, height: number] {
  const row = PAINTINGS.find((words) => words.includes(variant, 2));
  return row ? [Number(row[0]), Number(row[1])] : [1, 1];
}
