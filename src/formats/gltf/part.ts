/** One primitive where one node puts it, in the scene's space. */
export interface Part {
  positions: Float32Array;
  /** sRGB and alpha, four bytes a vertex. */
  colors: Uint8ClampedArray;
  uvs: Float32Array;
  indices: Uint32Array;
  /** The index of the part's material in the file. */
  material: number | undefined;
  isDoubleSided: boolean;
}

/** The vertices that some corners use, in rising order, and the corners as indices into that list. */
export function renumber(corners: Uint32Array): { used: Uint32Array; indices: Uint32Array } {
  const used = corners.toSorted().filter((vertex, at, sorted) => at === 0 || vertex !== sorted[at - 1]);
  const [lowest = 0, highest = 0] = [used.at(0), used.at(-1)];
  const numbers = new Uint32Array(highest - lowest + 1);
  used.forEach((vertex, number) => (numbers[vertex - lowest] = number));
  return { used, indices: corners.map((vertex) => numbers[vertex - lowest]) };
}

/** A part with only some of its triangles, and only the vertices of those. */
export function withTriangles(part: Part, isKept: (triangle: number) => boolean): Part {
  const { used, indices } = renumber(part.indices.filter((_, corner) => isKept(Math.floor(corner / 3))));
  const pick = <Values extends Float32Array | Uint8ClampedArray>(values: Values, width: number): Values =>
    values
      .subarray(0, used.length * width)
      .map((_, at) => values[used[Math.floor(at / width)] * width + (at % width)]) as Values;
  return { ...part, indices, positions: pick(part.positions, 3), colors: pick(part.colors, 4), uvs: pick(part.uvs, 2) };
}
