/**
 * What is on screen at a chunk's place: that chunk itself, even if it is air; something of another LOD, or nothing
 * yet; or something known to be solid all through.
 */
export type Coverage = 'same' | 'other' | 'solid';
