// The types of a block's definition, as users write it and as they get it back.

import type { Bounds, Box, Side, Vector } from '../../voxels/space.js';
import type { Rgb, Rgba } from '../../voxels/voxel.js';

export type Surface = 'opaque' | 'cutout' | 'translucent';

/** A value for each face. The front is +z until the block is turned. Faces that are not named take `side`. */
export interface Sides<Value> {
  top?: Value;
  side?: Value;
  bottom?: Value;
  front?: Value;
  back?: Value;
}

/** Names from `defineTexture` or `defineAtlas`. A list of six goes in the order +x, −x, +y, −y, +z, −z. */
export type BlockTexture = string | Sides<string> | readonly string[];

/** Multiplies a texture: an sRGB colour, or a name from `defineTint`. */
export type Tint = string | ArrayLike<number>;

/** A box within one cell, from 0 to 1 on each axis. */
export interface ShapeBox extends Box {
  /** The box is there only if the neighbour on this side is an opaque cube, or has a box that joins back. */
  readonly joins?: Side;
  /** Default: the block's. */
  readonly texture?: BlockTexture;
  readonly tint?: Tint | Sides<Tint>;
}

/**
 * Turns a part of a model about x, then y, then z. Angles are in degrees, counter-clockwise seen from the positive
 * axis.
 */
export interface PartRotation {
  readonly x?: number;
  readonly y?: number;
  readonly z?: number;
  /** Default: the cell's centre. */
  readonly origin?: Vector;
  /** Stretches the part back to the width that it had, so that a diagonal plant still spans its cell. */
  readonly rescale?: boolean;
}

export interface ModelFace {
  readonly texture?: string;
  readonly tint?: Tint | null;
  /**
   * Left, top, right and bottom in the texture, from 0 to 1. Swapping two mirrors it. Default: the face's place in the
   * cell.
   */
  readonly uv?: ArrayLike<number>;
  /** Turns the texture clockwise by 0, 90, 180 or 270 degrees. */
  readonly rotation?: number;
  /** The face is left out if the neighbour on this side hides that side. Default: the wall that it lies on, if any. */
  readonly cull?: Side | null;
}

/** A box that is only drawn. It may be flat, and may reach from −1 to 2 on each axis. */
export interface ModelPart extends ShapeBox {
  /** Several are applied in their order. */
  readonly rotation?: PartRotation | readonly PartRotation[];
  /** If given, only these faces exist. They are named as they are before any rotation. */
  readonly faces?: { readonly [Name in Side]?: ModelFace };
  /** False lights the part like the ground below it, whichever way the part faces. This suits plants. */
  readonly shaded?: boolean;
  /** @internal From 0 to 15. The part shows as bright as a lamp of that level, and lights nothing else. */
  readonly glow?: number;
}

export interface BlockDefinition {
  /** The name must be unique in its world. */
  name: string;
  /** sRGB with an optional alpha, 0 to 255. It multiplies the texture. Default: white. */
  color?: ArrayLike<number>;
  texture?: BlockTexture;
  /** For all faces, or for some. */
  tint?: Tint | Sides<Tint>;
  /** Default: 'opaque', or 'cutout' for a cross. */
  surface?: Surface;
  /**
   * The shape that rays and bodies collide with. It is also drawn, unless there is a model. Default: 'cube', or the
   * boxes around a model's parts.
   */
  shape?: 'cube' | 'cross' | readonly ShapeBox[];
  /** The parts to draw in place of the shape. With no parts, the block is invisible. */
  model?: readonly ModelPart[];
  /** Whether the block stops a body. Default: true, except for a cross and an opaque liquid. */
  solid?: boolean;
  /**
   * Whether the block has levels, and tints the view from inside. Default: true for a translucent cube that is not
   * solid.
   */
  liquid?: boolean;
  /** The red, green and blue light that the block emits, 0 to 15. */
  light?: ArrayLike<number>;
  /** Levels that light loses on entering, beyond the usual one: one number, or red, green, blue and sky. */
  absorb?: number | ArrayLike<number>;
  /** From 0 to 1, for photos. Default: 0. */
  metalness?: number;
  /** From 0, a mirror, to 1, matt. Default: 1, or 0.3 for a metal. */
  roughness?: number;
  /** A name from `defineMaterial`, or 'wind'. */
  material?: string;
}

/** A definition with its defaults filled in. For a turned block, `texture` and the boxes of `shape` are turned too. */
export interface Block {
  readonly name: string;
  readonly color: Readonly<Rgba>;
  /** One name per face, or null. */
  readonly texture: readonly string[] | null;
  readonly surface: Surface;
  readonly shape: 'cube' | 'cross' | readonly (Bounds & Omit<ShapeBox, keyof Box>)[];
  readonly solid: boolean;
  readonly liquid: boolean;
  readonly light: Readonly<Rgb>;
  readonly absorb: readonly [red: number, green: number, blue: number, sky: number];
  /** This field and the next four are present only if the definition had them. */
  readonly metalness?: number;
  readonly roughness?: number;
  readonly material?: string;
  readonly tint?: Tint | Sides<Tint>;
  readonly model?: readonly ModelPart[];
}
