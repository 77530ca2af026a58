import type { Declarations } from '../../gpu/declarations.js';
import { Bits, Struct } from '../../gpu/struct.js';
import { TINT_STRENGTH } from '../../world/block-definition.js';
import { Kind, KIND_COUNT } from '../../world/blocks.js';
import {
  ALPHA_STEP,
  BLOCK_ID_MASK,
  MAX_LIGHT,
  SHADE_SHIFT,
  TAG_COLOR,
  TAG_SHIFT,
  TAG_TRANSLUCENT,
} from '../../world/voxel.js';

/** A block type. Entry 0 serves the free colours. */
export const Material = new Struct('Material', {
  /** sRGB and alpha, a byte each. */
  color: 'u32',
  /** Packed as `Traits`. */
  traits: 'u32',
  /** Levels of red, green, blue and sky light, a byte each: what it gives, and what it absorbs. */
  light: 'u32',
  absorb: 'u32',
  /** For each direction, the face's layer in the texture array. */
  layers: ['u32', 6],
  /** A shape's faces towards direction d are those from `firstFaces[d]` up to `firstFaces[d + 1]`. */
  firstFaces: ['u32', 7],
});

/** `joinSides` has a bit for each direction in which the shape has a box that joins its neighbour. */
export const Traits = new Bits('traits', { kind: 3, liquid: 1, cutout: 1, solid: 1, joinSides: 6 });

/** A parallelogram within a cell. It faces along `edgeU × edgeV`. */
export const ShapeFace = new Struct('ShapeFace', { origin: 'vec3f', rules: 'u32', edgeU: 'vec3f', edgeV: 'vec3f' });

/** When a shape's face is drawn. */
export const FaceRules = new Bits('rules', {
  /** It lies on the cell's wall, so an opaque neighbour hides it. */
  onCellWall: 1,
  /** A neighbour of the same block type hides it too. */
  meetsItself: 1,
  plant: 1,
  /** One more than the direction in which its box must have something to join, or 0. */
  joins: 3,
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
  },
  enums: { KIND: Kind },
  layouts: [Material, Traits, ShapeFace, FaceRules],
};
