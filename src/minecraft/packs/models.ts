// A pack's block models, with their parents merged in.

import * as v from 'valibot';
import { show } from '../../base/errors.js';
import { oversized } from '../input/errors.js';
import { PackStack } from './pack-stack.js';
import { standInParent } from './stand-in-parents.js';

const MAX_PARENTS = 32;

const finite = v.pipe(v.number(), v.finite());
const point = v.tuple([finite, finite, finite]);
const Face = v.object({
  texture: v.string(),
  uv: v.optional(v.tuple([finite, finite, finite, finite])),
  rotation: v.optional(finite),
  cullface: v.optional(v.string()),
  tintindex: v.optional(finite),
});
const angle = v.optional(finite);
const Element = v.object({
  from: point,
  to: point,
  rotation: v.optional(
    v.object({
      origin: v.optional(point),
      axis: v.optional(v.picklist(['x', 'y', 'z'])),
      angle,
      x: angle,
      y: angle,
      z: angle,
      rescale: v.optional(v.boolean()),
    }),
  ),
  shade: v.optional(v.boolean()),
  light_emission: v.optional(finite),
  faces: v.record(v.picklist(['north', 'east', 'south', 'west', 'up', 'down']), Face),
});
const ModelFile = v.object({
  parent: v.optional(v.string()),
  loader: v.optional(v.unknown()),
  textures: v.optional(
    v.record(
      v.string(),
      v.union([
        v.string(),
        v.pipe(
          v.object({ sprite: v.string() }),
          v.transform(({ sprite }) => sprite),
        ),
      ]),
    ),
  ),
  elements: v.optional(v.array(Element)),
});

export type Element = v.InferOutput<typeof Element>;
export type ModelFile = v.InferOutput<typeof ModelFile>;

/** One model of a state, and its turns in degrees. */
export interface TurnedModel {
  model: string;
  x: number;
  y: number;
  z: number;
  uvlock: boolean;
}

export interface PackModel {
  /** Undefined if neither the model nor any of its parents lists elements. */
  elements: Element[] | undefined;
  /** The name of the model, or of the parent, that no pack has. */
  missing: string | undefined;
  /** Follows a face's `#variable` to a texture's name. */
  textureOf: (reference: string) => string | undefined;
}

export async function loadModel(stack: PackStack, name: string): Promise<PackModel> {
  let [textures, elements]: [Record<string, string>, Element[] | undefined] = [{}, undefined];
  let missing: string | undefined;
  let next: string | undefined = name;
  for (let depth = 0; next !== undefined; depth++) {
    if (depth > MAX_PARENTS)
      throw oversized(`Model ${show(name)} has more than ${MAX_PARENTS} parents, or is its own.`);
    const file: ModelFile | undefined =
      (await stack.json(PackStack.pathOf(next, 'models', 'json'), ModelFile)) ?? standInParent(next);
    textures = { ...file?.textures, ...textures };
    elements ??= file?.elements;
    // A mod's loader makes the geometry in code.
    if (!file || file.loader !== undefined) missing ??= next;
    next = file?.parent;
  }
  const variables = new Map(Object.entries(textures));
  const textureOf = (reference: string): string | undefined => {
    // A face may name its variable without the #.
    let value: string | undefined = reference.startsWith('#') ? reference : `#${reference}`;
    for (let step = 0; value?.startsWith('#'); step++)
      value = step > variables.size ? undefined : variables.get(value.slice(1));
    return value;
  };
  return { elements, missing, textureOf };
}
