// How bright a level of sky light looks. The shaders get the same two functions, written from these constants.
// Levels here run from 0 to 1.

/** Ambient light falls off between the square and the cube of the level. This is the weight of the cube. */
export const SKY_CUBE_SHARE = 0.45;
/** Direct sunlight fades in from this level of sky light up to the open sky. Shadow maps apply on top of that. */
export const SUN_FADE_START = 0.6;

export function skyBrightness(level: number): number {
  return level * level * (1 - SKY_CUBE_SHARE + SKY_CUBE_SHARE * level);
}

export function sunShare(level: number): number {
  const t = Math.min(1, Math.max(0, (level - SUN_FADE_START) / (1 - SUN_FADE_START)));
  return t * t * (3 - 2 * t);
}
