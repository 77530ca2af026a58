/** Builds .vox files byte by byte, apart from the library's own writer. */

const int = (value) => [...new Uint8Array(Int32Array.of(value).buffer)];
const text = (string) => [...new TextEncoder().encode(string)];
const string = (value) => [...int(text(String(value)).length), ...text(String(value))];
const dictionary = (entries) => [
  ...int(Object.keys(entries).length),
  ...Object.entries(entries).flat().flatMap(string),
];

export const chunk = (id, content) => [...text(id), ...int(content.length), ...int(0), ...content];

export const model = (size, voxels) => [
  ...chunk('SIZE', size.flatMap(int)),
  ...chunk('XYZI', [...int(voxels.length), ...voxels.flat()]),
];

/** Teardown's form of a model. `packed` is a zlib stream. */
export const packedModel = (size, packed) => [
  ...chunk('SIZE', size.flatMap(int)),
  ...chunk('TDCZ', [...size.flatMap(int), ...packed]),
];

export const transform = (id, child, keys = [{}], { layer = -1, ...attributes } = {}) =>
  chunk('nTRN', [
    ...int(id),
    ...dictionary(attributes),
    ...[child, -1, layer, keys.length].flatMap(int),
    ...keys.flatMap(dictionary),
  ]);

export const group = (id, children) => chunk('nGRP', [id, 0, children.length, ...children].flatMap(int));

export const shape = (id, models) =>
  chunk('nSHP', [
    ...[id, 0, models.length].flatMap(int),
    ...models.flatMap((index, _f) => [...int(index), ...dictionary({ _f })]),
  ]);

export const material = (index, attributes) => chunk('MATL', [...int(index), ...dictionary(attributes)]);

export const camera = (id, attributes) => chunk('rCAM', [...int(id), ...dictionary(attributes)]);

export function voxFile(chunks, version = 150) {
  const children = chunks.flat();
  return Uint8Array.from([
    ...text('VOX '),
    ...int(version),
    ...text('MAIN'),
    ...int(0),
    ...int(children.length),
    ...children,
  ]);
}
