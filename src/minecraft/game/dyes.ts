/** In the order of their numbers. */
export const DYES =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'.split(' ');

export function dyeOf(number: number | undefined): string {
  return DYES[(number ?? 0) & 15];
}

/** Banners count their dyes backwards: in Java Edition before 1.13, and in Bedrock Edition to this day. */
export function bannerDyeOf(number: number | undefined): string {
  return dyeOf(15 - (number ?? 0));
}
