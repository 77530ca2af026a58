/** How a surface reflects in a photo. Both values run from 0 to 1. A surface without a finish is matt. */
export interface Finish {
  metalness: number;
  roughness: number;
}
