declare module 'ndarray' {
  export default function ndarray(data: Uint16Array, shape: number[]): object;
}

declare module 'ao-mesher' {
  /** Eight bytes a vertex and six vertices a quad, or null if there are no faces. */
  export default function mesh(voxels: object): Uint8Array | null;
}

declare module 'fast-voxel-raycast' {
  /** The voxel that was hit, or 0. */
  export default function raycast(
    getVoxel: (x: number, y: number, z: number) => number,
    origin: number[],
    direction: number[],
    reach: number,
    point: number[],
    normal: number[],
  ): number;
}
