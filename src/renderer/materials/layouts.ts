import { QUARTERS_SHIFT } from '../../columns/mixtures.js';
import type { Declarations } from '../../gpu/declarations.js';
import { Bits, Struct } from '../../gpu/struct.js';
import { CHUNK_SIZE } from '../../voxels/space.js';
import {
  ALPHA_STEP,
  BLOCK_ID_MASK,
  MAX_LIGHT,
  SHADE_SHIFT,
  TAG_COLOR,
  TAG_SHIFT,
  TAG_TRANSLUCENT,
} from '../../voxels/voxel.js';
import { FULL_LEVEL, Kind, KIND_COUNT } from '../../world/block-types/block-type.js';
import { CHOICE_COUNT } from '../../world/block-types/blocks.js';
import { TINT_STRENGTH } from '../../world/block-types/resolve.js';
import { MAX_SHAPES_UNDER_LIQUID } from '../../world/voxel-lookup.js';

/** A block type. Entry 0 serves the free colours. */
export const Material = new Struct('Material', {
  /** sRGB and alpha, a byte each. */
  color: 'u32',
  /** Packed as `Traits`. */
  traits: 'u32',
  /** The emitted levels, and in the next field the absorbed levels: red, green, blue and sky, a byte each. */
  light: 'u32',
  absorb: 'u32',
  /** For each side of a cube: a `LookWord` and a `TintWord`. */
  looks: ['vec2u', 6],
  /** A shape's faces towards direction d are those from `firstFaces[d]` up to `firstFaces[d + 1]`. */
  firstFaces: ['u32', 7],
  /** The liquid in its cell: its own at full level, the one that it stands in, or air. */
  liquid: 'u32',
  /** With `hasChoices`: the types that its cells are drawn as, two to a word. */
  choices: ['u32', CHOICE_COUNT / 2],
});

export const Traits = new Bits('traits', {
  kind: 3,
  liquid: 1,
  cutout: 1,
  solid: 1,
  /**
   * This field and the next have a bit for each direction: where a box joins its neighbour, and where a face covers the
   * wall.
   */
  joinSides: 6,
  fullSides: 6,
  /** The height of the liquid in the cell, in eighths. */
  level: 4,
  /** These three are as in `LinkedMaterial`, and 0 without one. */
  material: 7,
  hasSurface: 1,
  isDisplaced: 1,
  hasChoices: 1,
});

/** `texture` is an index into the tile table. See `Look` for `turn`. */
export const LookWord = new Bits('look', { texture: 16, turn: 3 });
export const MAX_TEXTURE_INDICES = 2 ** 16;
/** A named tint's colour comes from its chunk's grid. The colour in this word is used where there is no grid. */
export const TintWord = new Bits('tint', { red: 8, green: 8, blue: 8, isSet: 1, isNamed: 1, index: 5 });
/** A named tint is sampled at this many cells apart along x and z, at the bottom and at the top of each chunk. */
export const TINT_SPACING = 4;
export const TINT_GRID_SIDE = CHUNK_SIZE / TINT_SPACING + 1;

/**
 * The tile table says where each texture is in the texture array. The table is a texture, as the translucent pass has no
 * storage buffer to spare. A texel holds these three words.
 */
export const TILE_TABLE_WIDTH = 256;
export const TilePlace = new Bits('tile', { x: 16, y: 16 });
export const TileSize = new Bits('tileSize', { side: 10, gutter: 10, layer: 12 });
/** The square roots of the texture's mean linear colour, with straight alpha, and then its mean alpha. */
export const TileMean = new Bits('tileMean', { red: 8, green: 8, blue: 8, alpha: 8 });
export const MAX_TEXTURE_LAYERS = 2 ** 12;
/** The gutter of a texture that fills its layer, and so is repeated by the sampler. */
export const ENDLESS_GUTTER = 2 ** 10 - 1;

/** A parallelogram, relative to its cell. It faces along `edgeU × edgeV`. */
export const ShapeFace = new Struct('ShapeFace', {
  origin: 'vec3f',
  rules: 'u32',
  edgeU: 'vec3f',
  edgeV: 'vec3f',
  /** The texture's coordinates at the origin, and how they change along each edge. */
  uv: 'vec2f',
  uvAlongU: 'vec2f',
  uvAlongV: 'vec2f',
  /** A `LookWord` and a `TintWord`. */
  look: 'vec2u',
});

/** See `Face`. The two directions are stored plus one, so that 0 is none. */
export const FaceRules = new Bits('rules', {
  cull: 3,
  meetsItself: 1,
  joins: 3,
  plant: 1,
  shaded: 1,
  reachesOut: 1,
  glow: 4,
});

export const materialDeclarations: Declarations = {
  constants: {
    TAG_SHIFT,
    TAG_COLOR,
    TAG_TRANSLUCENT,
    ALPHA_STEP,
    BLOCK_ID_MASK,
    SHADE_SHIFT,
    MAX_LIGHT,
    TINT_STRENGTH,
    KIND_COUNT,
    CHOICE_COUNT,
    FULL_LEVEL,
    MAX_SHAPES_UNDER_LIQUID,
    TINT_SPACING,
    TINT_GRID_SIDE,
    TILE_TABLE_WIDTH,
    QUARTERS_SHIFT,
  },
  enums: { KIND: Kind },
  layouts: [Material, Traits, LookWord, TintWord, TilePlace, TileSize, ShapeFace, FaceRules],
};
