/** How a surface reflects in a photo. Both run from 0 to 1. Without a finish, it is matt. */
export interface Finish {
  metalness: number;
  roughness: number;
}
