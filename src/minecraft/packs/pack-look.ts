// How a block state looks by the models of the user's packs.

import { show } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import { DIRECTIONS, volumeOf, type Bounds } from '../../voxels/space.js';
import { CHOICE_COUNT } from '../../world/block-types/blocks.js';
import { MAX_MODEL_PARTS } from '../../world/block-types/checks.js';
import type { ModelFace, ModelPart, Tint } from '../../world/block-types/definition.js';
import { factsOf } from '../game/facts.js';
import type { State } from '../game/states.js';
import { oversized } from '../input/errors.js';
import { tintName, tintOf } from '../looks/biome-tints.js';
import type { Look } from '../looks/paints.js';
import { likeliest, modelAt, placementsOf } from './block-states.js';
import { partsOf } from './elements.js';
import { loadModel, type PackModel, type TurnedModel } from './models.js';
import type { PackStack } from './pack-stack.js';
import type { TextureLibrary } from './texture-library.js';

/** The game's blocks whose models are empty, or were in some version. */
const DRAWN_IN_CODE =
  /^(water|lava|conduit|decorated_pot|end_portal|end_gateway)$|(chest|shulker_box|_banner|_skull|(?<!piston)_head|_bed|_sign|_statue)$/;

/** A state's likeliest look. Where a pack offers several models, `choices` has a look for each of a cell's choices. */
export interface Looks {
  look: Look;
  choices?: Look[] | undefined;
}

/**
 * Undefined if the packs have no geometry for the state. The result names textures of the world. A face whose texture
 * the packs lack keeps the one that `own` has on that side.
 */
export async function packLooks(
  stack: PackStack,
  textures: TextureLibrary,
  state: State,
  own: Look,
): Promise<Looks | undefined> {
  const parts = (await placementsOf(stack, state)) ?? [];
  const look = await lookOf(parts.map(likeliest), stack, textures, state, own);
  if (!look || parts.every(({ length }) => length === 1)) return look && { look };
  const [known, choices] = [new Map<string, Promise<Look | undefined>>(), [] as Look[]];
  for (let choice = 0; choice < CHOICE_COUNT; choice++) {
    // An odd stride takes each part through all of its shares, in an order of its own.
    const placements = parts.map((models, at) =>
      modelAt(models, (((choice * (2 * at + 1)) % CHOICE_COUNT) + 0.5) / CHOICE_COUNT),
    );
    const make = () => lookOf(placements, stack, textures, state, own).catch(stack.tolerate);
    choices.push((await getOrMake(known, JSON.stringify(placements), make)) ?? look);
  }
  return { look, choices };
}

async function lookOf(
  placements: TurnedModel[],
  stack: PackStack,
  textures: TextureLibrary,
  state: State,
  own: Look,
): Promise<Look | undefined> {
  const models = await Promise.all(placements.map(({ model }) => loadModel(stack, model)));
  if (!hasGeometry(stack, state, models)) return undefined;
  const tint = tintOf(state) ?? guessTint(state.name);
  const parts = models.flatMap((model, index) => partsOf(model, placements[index], tint));
  if (parts.length > MAX_MODEL_PARTS)
    throw oversized(
      `The model of ${state.name} has more than ${MAX_MODEL_PARTS} elements, counting each face of an inverted one.`,
    );
  if (parts.length === 0) return { model: [], light: own.light, solid: own.solid };

  const model = await mergeOverlay(parts, textures);
  // Glass stays translucent even if its texture only has holes, as cutout cubes do not hide each other's faces.
  const surfaces = new Set(own.surface === 'translucent' ? [own.surface as Look['surface']] : []);
  for (const face of model.flatMap((part) => Object.values(part.faces!)) as { texture?: string }[]) {
    const texture = await textures.fromPack(face.texture!);
    surfaces.add(texture?.surface ?? own.surface);
    face.texture = texture?.name;
  }
  // Packs do not say what is opaque. The game draws its own opaque cubes so, whatever holes their textures have.
  const isOpaque = !state.name.includes(':') && factsOf(state.name)?.bulk === 'opaque';
  const surface = isOpaque
    ? 'opaque'
    : ((['translucent', 'cutout'] as const).find((kind) => surfaces.has(kind)) ?? 'opaque');
  const isPlant = !factsOf(state.name) && model.every(({ shaded }) => !shaded);
  return { texture: own.texture, light: own.light, absorb: own.absorb, solid: own.solid && !isPlant, surface, model };
}

/** A model with no elements hides its block, unless the block is drawn in code, as any block of a mod may be. */
function hasGeometry(stack: PackStack, { name }: State, models: PackModel[]): boolean {
  if (models.length === 0) return false;
  if (DRAWN_IN_CODE.test(name) && models.every(({ elements }) => !elements?.length)) return false;
  const empty = models.filter(({ elements }) => !elements);
  if (name.includes(':')) return empty.length === 0;
  const missing = empty.find((model) => model.missing)?.missing;
  if (missing)
    stack.problems.add(`The model of ${name} needs ${show(missing)}, which no pack has. The game's client jar may.`);
  return !missing;
}

/**
 * The grass block is two cubes, of which the outer one is a tinted fringe. As one cube with the fringe painted on, it
 * can be merged greedily.
 */
async function mergeOverlay(parts: ModelPart[], textures: TextureLibrary): Promise<ModelPart[]> {
  const [inner, outer] = parts;
  const isCube = (part: ModelPart): boolean =>
    !part.glow && volumeOf(part as Bounds) === 1 && Math.min(...Array.from(part.min)) === 0;
  if (parts.length !== 2 || !parts.every(isCube) || JSON.stringify(inner.rotation) !== JSON.stringify(outer.rotation))
    return parts;
  const faces: Record<string, ModelFace> = { ...inner.faces };
  for (const side of DIRECTIONS) {
    const [under, over] = [inner.faces![side], outer.faces![side]];
    if (!over) continue;
    const isFringe = over.tint === tintName('grass');
    const texture =
      under &&
      !under.tint &&
      (isFringe || !over.tint) &&
      (await textures.overlay(under.texture!, over.texture!, isFringe));
    if (!texture) return parts;
    faces[side] = { ...under, texture, tint: isFringe ? tintName('soil') : null };
  }
  return [{ ...inner, faces }];
}

/**
 * Guesses the tint of a block that our own look does not tint. Some of the game's models mark faces that get no tint.
 */
function guessTint(name: string): Tint {
  if (!/:|^pink_petals$|^wildflowers$/.test(name)) return [255, 255, 255];
  return tintName(name.includes('leaves') ? 'foliage' : 'grass');
}
