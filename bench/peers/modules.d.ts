declare module 'ndarray' {
  export default function ndarray(data: Uint16Array, shape: number[]): object;
}

declare module 'ao-mesher' {
  /** Eight bytes a vertex and six vertices a quad, or null if there are no faces. */
  export default function mesh(voxels: object): Uint8Array | null;
}
