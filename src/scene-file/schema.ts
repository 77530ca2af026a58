import * as v from 'valibot';
import { checkFileBytes } from '../base/byte-reader.js';
import { show, VoxelightError } from '../base/errors.js';
import { parseJson } from '../base/text.js';
import type { Metadata } from '../formats/saved/snapshot.js';
import { DIRECTIONS } from '../voxels/space.js';

const MAX_SCENE_BYTES = 32 * 2 ** 20;
const MAX_SIDE = 8192;

const finite = v.pipe(v.number('must be a number'), v.finite('must be a finite number'));
const whole = v.pipe(finite, v.integer('must be a whole number'));
const side = v.pipe(whole, v.minValue(1, 'must be at least 1'), v.maxValue(MAX_SIDE, `must be at most ${MAX_SIDE}`));
const text = v.pipe(v.string('must be a string'), v.nonEmpty('must not be empty'));
const flag = v.boolean('must be true or false');
const numbers = <Item extends v.GenericSchema<number>>(item: Item, count: number) =>
  v.pipe(v.array(item, `must be a list of ${count} numbers`), v.length(count, `must be a list of ${count} numbers`));
const list = <Item extends v.GenericSchema>(item: Item) => v.optional(v.array(item, 'must be a list'), []);
const optionalList = <Item extends v.GenericSchema>(item: Item) => v.optional(v.array(item, 'must be a list'));
const fields = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, ({ expected, received }) => {
    if (expected === 'never') return `is not a known field. The fields here are: ${Object.keys(entries).join(', ')}`;
    return received === 'undefined' ? 'is missing' : 'must be an object';
  });
/** The library checks these itself when it is given them. */
const anyFields = v.record(v.string(), v.unknown(), 'must be an object');

const direction = v.picklist(DIRECTIONS, `must be one of ${DIRECTIONS.join(', ')}`);

const Voxel = v.union(
  [text, fields({ color: v.array(finite), glow: v.optional(finite) })],
  'must be a block\'s name, "air", "#rrggbb", "#rrggbbaa" or { color, glow }',
);

const modelFields = {
  file: text,
  frame: v.optional(whole),
  resolution: v.optional(whole),
  fill: v.optional(v.picklist(['surface', 'solid'], 'must be "surface" or "solid"')),
  width: v.optional(whole),
  height: v.optional(whole),
};

const SceneSchema = fields({
  version: v.optional(v.literal(1, 'must be 1, or the scene is for a newer Voxelight')),
  comment: v.optional(v.unknown()),
  size: v.optional(numbers(side, 2)),
  textures: v.optional(v.record(text, text, 'must be an object'), {}),
  animations: v.optional(
    v.record(
      text,
      fields({ secondsPerFrame: v.optional(finite), frames: v.optional(v.array(whole, 'must be a list')) }),
      'must be an object',
    ),
  ),
  atlases: optionalList(
    fields({
      file: text,
      tileSize: whole,
      spacing: v.optional(whole),
      margin: v.optional(whole),
      names: v.array(v.nullable(text), 'must be a list'),
    }),
  ),
  blocks: list(anyFields),
  terrain: v.optional(
    fields({
      seed: v.union([text, v.pipe(finite, v.transform(String))], 'must be a string or a number'),
      land: v.optional(v.picklist(['landscape', 'riverlands'], 'must be "landscape" or "riverlands"')),
    }),
  ),
  save: v.optional(
    fields({
      path: text,
      dimension: v.optional(text),
      cut: v.optional(whole),
      unfinished: v.optional(flag),
    }),
  ),
  packs: optionalList(text),
  world: v.optional(text),
  fills: list(
    v.pipe(
      fields({
        voxel: Voxel,
        front: v.optional(direction),
        up: v.optional(direction),
        level: v.optional(whole),
        liquid: v.optional(text),
        at: v.optional(numbers(whole, 3)),
        min: v.optional(numbers(whole, 3)),
        max: v.optional(numbers(whole, 3)),
      }),
      v.check(({ at, min, max }) => (at ? !min && !max : !!min && !!max), 'needs either at, or min and max'),
    ),
  ),
  models: list(fields({ ...modelFields, at: v.optional(numbers(whole, 3)), quarterTurns: v.optional(whole) })),
  props: list(
    fields({
      ...modelFields,
      position: v.optional(numbers(finite, 3)),
      pivot: v.optional(numbers(finite, 3)),
      parent: v.optional(whole),
      rotation: v.optional(numbers(finite, 4)),
      scale: v.optional(v.union([finite, numbers(finite, 3)], 'must be one number or three')),
    }),
  ),
  lights: optionalList(
    fields({
      position: numbers(finite, 3),
      color: v.optional(numbers(finite, 3)),
      intensity: v.optional(finite),
      range: v.optional(finite),
    }),
  ),
  camera: v.optional(
    fields({
      eye: numbers(finite, 3),
      target: numbers(finite, 3),
      fov: v.optional(finite),
      orthographicHeight: v.optional(v.nullable(finite)),
    }),
  ),
  /** These two are for a scene without a camera. */
  view: v.optional(numbers(finite, 2)),
  orthographic: v.optional(flag),
  photo: v.optional(
    fields({
      samples: v.optional(whole),
      bounces: v.optional(whole),
      denoise: v.optional(flag),
      aperture: v.optional(finite),
      focusDistance: v.optional(finite),
    }),
  ),
  time: v.optional(finite),
  options: v.optional(anyFields, {}),
});

/** A scene file's content, checked, with its lists filled in. docs/scenes.md describes the fields. */
export type Scene = v.InferOutput<typeof SceneSchema>;

export function sceneError(path: string, problem: string, cause?: unknown): VoxelightError {
  return new VoxelightError('invalid-scene', `In the scene, ${path} ${problem}`, { cause });
}

/** Checks a scene, given as a file's bytes or as a plain object. An error gives the path of the field at fault. */
export function readScene(source: Uint8Array | ArrayBuffer | object): Scene {
  const isFile = ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
  if (isFile && source.byteLength > MAX_SCENE_BYTES) {
    throw new VoxelightError('limit-exceeded', 'A scene file is at most 32 MiB. Put its voxels in a model file.');
  }
  const value = isFile ? parseJson(checkFileBytes(source as Uint8Array), 'The scene file') : source;
  if (Array.isArray(value)) throw sceneError('the top level', 'must be an object, not a list.');
  const { success, output, issues } = v.safeParse(SceneSchema, value, { abortEarly: true });
  if (success) return output;
  const [{ path = [], message, input, type }] = issues;
  const place = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const found = message.startsWith('must be') && type !== 'check' ? `, not ${show(input)}` : '';
  throw sceneError(place.slice(1) || 'the top level', `${message}${found}.`);
}

/** The scene around a saved world, from the scene fields in its metadata. */
export function sceneOfWorld({ blocks, terrain, camera, time, options }: Metadata): Scene {
  return readScene({ blocks, terrain, camera, time, options });
}
