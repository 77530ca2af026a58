import { show, VoxelightError } from '../../base/errors.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ModuleSwap } from '../../gpu/module-swap.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import type { ValuesOf } from '../../gpu/struct.js';
import { TOP, vec3, type Vec3 } from '../../voxels/space.js';
import { BLOCK_ID_MASK, colorOf, type Rgba, toLinear, toSrgb, type Voxel } from '../../voxels/voxel.js';
import type { BlockType, Look } from '../../world/block-types/block-type.js';
import { type Blocks, CHOICE_COUNT } from '../../world/block-types/blocks.js';
import type { Block } from '../../world/block-types/definition.js';
import { type Face, reachesOutside } from '../../world/block-types/faces.js';
import type { TintChange } from '../../world/tints.js';
import type { World } from '../../world/world.js';
import type { LinkedMaterial } from '../user/material-code.js';
import { UserMaterials } from '../user/user-materials.js';
import { FaceRules, LookWord, Material, ShapeFace, Traits } from './layouts.js';
import { TextureSet } from './texture-set.js';
import { TintSet } from './tint-set.js';

/** A world's block types, with their faces, textures and tints, as the shaders read them. */
export class Materials {
  readonly table: StorageBuffer;
  readonly shapeFaces: StorageBuffer;
  readonly textures: TextureSet;
  readonly tints: TintSet;
  readonly user: UserMaterials;
  /** Whether any block type has a texture, or a tint. */
  hasTextures = false;
  hasTints = false;
  hasGlowingFaces = false;
  /** For each type that is uploaded, a bit for each named tint that it uses. */
  private readonly tintMasks: number[] = [];
  private faceCount = 0;
  private hasNewTints = false;
  private seen = { redefinitions: 0, tints: 0 };
  /** The users' materials that the table was made for. */
  private linked: UserMaterials['linked'];
  private readonly checked = new WeakSet<Block>();

  constructor(
    private readonly gpu: GpuContext,
    private readonly world: World,
    anisotropy: number,
    swap: ModuleSwap,
  ) {
    this.user = new UserMaterials(gpu, world, swap);
    this.linked = this.user.linked;
    this.table = gpu.storage('textures', 'materials');
    this.shapeFaces = gpu.storage('textures', 'shape faces');
    this.textures = new TextureSet(gpu, world.textures, anisotropy);
    this.tints = new TintSet(world.tints, gpu.report);
  }

  get blocks(): Blocks {
    return this.world.blocks;
  }

  get resources() {
    return { materials: this.table, shapeFaces: this.shapeFaces, ...this.user.resources };
  }

  get hasWork(): boolean {
    const { textures, tints, tintMasks, blocks } = this;
    return (
      textures.hasWork || tints.hasChanges || this.hasNewTints || tintMasks.length < blocks.count || this.isOutdated
    );
  }

  /** Uploads the types that are new. */
  update(): void {
    const { blocks, tints } = this.world;
    this.hasNewTints ||= this.seen.tints !== tints.version;
    if (this.isOutdated) this.tintMasks.length = this.faceCount = 0;
    this.seen = { redefinitions: blocks.redefinitions, tints: tints.version };
    this.linked = this.user.linked;
    if (this.tintMasks.length < blocks.count) this.append(blocks.types.slice(this.tintMasks.length));
    this.textures.update();
  }

  /** The places whose tints must be sampled again: some columns of chunks or, after a new definition, all. */
  takeTintChanges(): TintChange[] | 'all' {
    const [changes, everywhere] = [this.tints.takeChanges(), this.hasNewTints];
    this.hasNewTints = false;
    return everywhere ? 'all' : changes;
  }

  tintMaskOf(voxel: Voxel): number {
    return this.blocks.typeOf(voxel) ? this.tintMasks[(voxel & BLOCK_ID_MASK) - 1] : 0;
  }

  averageColorOf(voxel: Voxel): Rgba | null {
    const type = this.blocks.typeOf(voxel);
    if (!type) return colorOf(voxel);
    const linear = this.linearColorOf(type, [0, 0, 0]);
    const alpha = type.block.surface === 'translucent' ? Math.round(linear[3] * 255) : 255;
    return [...vec3((channel) => Math.min(255, toSrgb(linear[channel]))), alpha];
  }

  /** The linear colour and the alpha, 0 to 1, of a block's top as seen from afar. */
  linearColorOf({ block: { color }, looks }: BlockType, place: Readonly<Vec3>): Rgba {
    const average = this.textures.get(looks[TOP].texture)?.average ?? [255, 255, 255, 255];
    const tint = this.tints.colorAt(looks[TOP].tint, ...place);
    const coverage = Math.max(average[3], 1) / 255;
    const channels = vec3(
      (channel) => (toLinear(color[channel]) * toLinear(tint[channel]) * toLinear(average[channel])) / coverage,
    );
    return [...channels, (color[3] / 255) * coverage];
  }

  destroy(): void {
    this.tints.destroy();
  }

  /** Whether types that are already uploaded have changed. */
  private get isOutdated(): boolean {
    const { blocks, tints } = this.world;
    return (
      this.seen.redefinitions !== blocks.redefinitions ||
      this.seen.tints !== tints.version ||
      this.linked !== this.user.linked
    );
  }

  private append(types: BlockType[]): void {
    const firstId = this.tintMasks.length + 1;
    const firstFace = this.faceCount;
    const entries = types.map((type, index) => {
      this.checkNames(type);
      const choices = this.blocks.choices.get((firstId + index) as Voxel) ?? [];
      const shown = [
        type,
        ...[...new Set([type.liquid, ...choices])].flatMap((voxel) => this.blocks.typeOf(voxel) ?? []),
      ];
      this.tintMasks.push(
        this.tints.maskOf(shown.flatMap(({ looks, faces }) => [...looks, ...faces].map(({ tint }) => tint))),
      );
      this.faceCount += type.faces.length;
      return this.describe(type, this.faceCount - type.faces.length, choices);
    });
    const faces = types.flatMap((type) => type.faces.map((face) => this.describeFace(face)));
    if (!this.shapeFaces.grow(this.faceCount * ShapeFace.byteSize)) this.gpu.reportFull('block models');
    else this.shapeFaces.write(firstFace * ShapeFace.byteSize, ShapeFace.encode(faces));
    this.table.grow((firstId + entries.length) * Material.byteSize);
    this.table.write(firstId * Material.byteSize, Material.encode(entries));
  }

  private describe(
    { block, kind, looks, faces, fullSides, liquid, level }: BlockType,
    firstFace: number,
    choices: Voxel[],
  ): ValuesOf<typeof Material> {
    const joinSides = faces.reduce((sides, { joins }) => (joins === undefined ? sides : sides | (1 << joins)), 0);
    const facesBefore = (direction: number): number => faces.filter((face) => face.direction < direction).length;
    return {
      color: packBytes(block.color),
      traits: Traits.pack({
        kind,
        liquid: Number(block.liquid),
        cutout: Number(block.surface === 'cutout'),
        solid: Number(block.solid),
        joinSides,
        fullSides,
        level,
        hasChoices: Number(choices.length > 0),
        ...traitsOfMaterial(this.user.find(block.material)),
      }),
      light: packBytes(block.light),
      absorb: packBytes(block.absorb),
      looks: looks.flatMap((look) => this.describeLook(look)),
      firstFaces: Array.from({ length: 7 }, (_, direction) => firstFace + facesBefore(direction)),
      liquid,
      choices: Array.from(
        { length: CHOICE_COUNT / 2 },
        (_, word) => (choices[word * 2] | (choices[word * 2 + 1] << 16)) >>> 0,
      ),
    };
  }

  private describeFace(face: Face): ValuesOf<typeof ShapeFace> {
    const { origin, edgeU, edgeV, uvs, cull = -1, joins = -1 } = face;
    const [first, endU, endV] = uvs;
    this.hasGlowingFaces ||= face.glow > 0;
    return {
      origin,
      edgeU,
      edgeV,
      uv: first,
      uvAlongU: [endU[0] - first[0], endU[1] - first[1]],
      uvAlongV: [endV[0] - first[0], endV[1] - first[1]],
      look: this.describeLook({ ...face, turn: 0 }),
      rules: FaceRules.pack({
        cull: cull + 1,
        meetsItself: Number(face.meetsItself),
        joins: joins + 1,
        plant: Number(face.isPlant),
        shaded: Number(face.isShaded),
        reachesOut: Number(reachesOutside(face)),
        glow: face.glow,
      }),
    };
  }

  private describeLook({ texture, tint, turn }: Look): number[] {
    this.hasTextures ||= texture !== undefined;
    this.hasTints ||= tint !== undefined;
    return [LookWord.pack({ texture: this.textures.indexOf(texture), turn }), this.tints.wordOf(tint)];
  }

  private checkNames({ looks, faces, variation }: BlockType): void {
    const block = this.blocks.get(variation.base)!;
    if (this.checked.has(block)) return;
    this.checked.add(block);
    const used = [...looks, ...faces];
    const texture = used.find((look) => look.texture && !this.world.textures.sheetOf.has(look.texture))?.texture;
    const tint = used.find((look) => typeof look.tint === 'string' && !this.world.tints.functions.has(look.tint))?.tint;
    if (texture) {
      const message = `Block ${show(block.name)} uses texture ${show(texture)}, which is not defined, so it shows its plain colour. Call world.defineTexture or defineAtlas.`;
      this.gpu.report(new VoxelightError('invalid-texture', message));
    }
    if (tint) {
      const message = `Block ${show(block.name)} uses tint ${show(tint)}, which is not defined, so it is not tinted. Call world.defineTint.`;
      this.gpu.report(new VoxelightError('invalid-block', message));
    }
  }
}

/** The fields of `Traits` that say what a material does. */
export function traitsOfMaterial(linked: LinkedMaterial | undefined) {
  const { index = 0, hasSurface = false, isDisplaced = false } = linked ?? {};
  return { material: index, hasSurface: Number(hasSurface), isDisplaced: Number(isDisplaced) };
}

function packBytes(bytes: readonly number[]): number {
  return bytes.reduce((word, byte, index) => word + byte * 256 ** index, 0);
}
