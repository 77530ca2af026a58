import flatLayouts from '../../../wgsl/volume/flat-layouts.wgsl?raw';
import lookups from '../../../wgsl/volume/lookups.wgsl?raw';
import { isIntegerIn, show, VoxelightError } from '../../base/errors.js';
import { checkCellVector, CHUNK_SIZE, type Vec3, type Vector, vec3 } from '../../voxels/space.js';
import { checkVolumeTexture, fitsIn, fitVolume, texelIn, type VolumeTexture } from './flat-layouts.js';
import { type VolumeTextures, wrapInto } from './volume-textures.js';

export interface VolumeOptions {
  /** In cells, each a multiple of 32. Default: what fits `texture`, or else 128 a side. */
  size?: Vector;
  /** Keeps the volume in a 2D texture, and not in a 3D one. */
  texture?: VolumeTexture;
}

/** A gibibyte of texture. */
const MAX_CELLS = 2 ** 27;

/**
 * The voxels and light around the camera, for the caller's own shaders. A volume is updated with each frame. The
 * renderer's 'restored' event replaces its GPU objects.
 */
export class Volume {
  readonly size: Readonly<Vec3>;
  /** The volume's minimum corner. It moves 32 cells at a time. */
  origin: Readonly<Vec3> = [0, 0, 0];
  /** @internal */
  textures!: VolumeTextures;
  /** @internal */
  readonly flat: VolumeTexture | undefined;

  /** @internal */
  constructor(
    { size, texture }: VolumeOptions,
    private readonly siblings: Set<Volume>,
  ) {
    if (texture) checkVolumeTexture(texture);
    this.flat = texture && { ...texture };
    this.size = checkCellVector("A volume's size", size ?? (texture ? fitVolume(texture) : [128, 128, 128]));
    const [width, height, depth] = this.size;
    if (!this.size.every((side) => isIntegerIn(side / CHUNK_SIZE, 1, 64)) || width * height * depth > MAX_CELLS) {
      const message = `A volume's sides are multiples of 32 up to 2048, and 512³ in all, not ${show(this.size)}.`;
      throw new VoxelightError('invalid-argument', message);
    }
    if (texture && !fitsIn(texture, this.size)) {
      const message = `${show(this.size)} does not fit in ${texture.width}×${texture.height}. Ask fitVolume what does.`;
      throw new VoxelightError('invalid-argument', message);
    }
  }

  /**
   * In rg32uint: the voxel; then red, green, blue and sky light in four bits each, and above them whether it is solid.
   */
  get texture(): GPUTexture {
    return this.textures.texture;
  }

  get bindGroupLayout(): GPUBindGroupLayout {
    return this.textures.bindGroupLayout;
  }

  get bindGroup(): GPUBindGroup {
    return this.textures.bindGroup;
  }

  /** Declares `voxelightVoxel`, `voxelightIsSolid`, `voxelightLight` and the rest, for `bindGroup` at index `group`. */
  wgsl(group: number): string {
    const layout = this.flat?.layout === 'tiles' ? 'voxelightTiledTexel' : 'voxelightLinearTexel';
    const texel = this.flat ? `${layout}(place, voxelightVolume.size, ${this.flat.width}u)` : 'place';
    return [
      `@group(${group}) @binding(0) var<uniform> voxelightVolume: VoxelightVolume;`,
      `@group(${group}) @binding(1) var voxelightTexture: texture_${this.flat ? '2d' : '3d'}<u32>;`,
      `fn voxelightLoad(place: vec3u) -> vec2u { return textureLoad(voxelightTexture, ${texel}, 0).xy; }`,
      flatLayouts,
      lookups,
    ].join('\n');
  }

  /** Where a cell is in `texture`: two coordinates for a 2D texture and three for a 3D one. Null outside the volume. */
  texelOf(cell: Vector): number[] | null {
    const { origin, size, flat } = this;
    const checked = checkCellVector('The cell', cell);
    if (checked.some((value, axis) => value < origin[axis] || value >= origin[axis] + size[axis])) return null;
    const place = vec3((axis) => wrapInto(checked[axis], size[axis]));
    return flat ? texelIn(flat, size, place) : place;
  }

  destroy(): void {
    if (this.siblings.delete(this)) this.textures.destroy();
  }

  /** @internal */
  follow(eye: Readonly<Vec3>): void {
    const origin = vec3((axis) => Math.round((eye[axis] - this.size[axis] / 2) / CHUNK_SIZE) * CHUNK_SIZE + 0);
    this.origin = origin;
    this.textures.moveTo(origin);
  }
}
