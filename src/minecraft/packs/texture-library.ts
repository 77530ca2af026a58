import { getOrMake } from '../../base/get-or-make.js';
import { DIRECTIONS } from '../../voxels/space.js';
import { perFace } from '../../world/block-types/checks.js';
import type { ModelFace, ModelPart } from '../../world/block-types/definition.js';
import { MAX_TEXTURES } from '../../world/textures.js';
import type { World } from '../../world/world.js';
import { DEFAULT_BIOME } from '../game/biomes.js';
import { colorInBiome, type ColorMaps, SOIL_HEADROOM } from '../looks/biome-tints.js';
import { type Look, paint, type Paint } from '../looks/paints.js';
import type { PackStack } from './pack-stack.js';
import { loadImage, loadTexture, overlaid, type PackTexture } from './textures.js';

/** A pack's texture, and its name in the world. */
type Defined = PackTexture & { name: string };

/** Defines each texture in a world when the first block needs it. */
export class TextureLibrary {
  readonly colorMaps: ColorMaps = {};
  private readonly loaded = new Map<string, Promise<Defined | undefined>>();

  constructor(
    private readonly world: World,
    private readonly stack: PackStack,
  ) {}

  async loadColorMaps(): Promise<void> {
    for (const name of ['grass', 'foliage'] as const)
      this.colorMaps[name] = await loadImage(this.stack, `colormap/${name}`).catch(this.stack.tolerate);
  }

  /** Returns undefined if the texture is damaged or no pack has it. */
  fromPack(name: string): Promise<Defined | undefined> {
    return this.once(name.replace(/^minecraft:/, ''), () => loadTexture(this.stack, name).catch(this.stack.tolerate));
  }

  /**
   * Paints one pack texture over another, and gives a name that `fromPack` knows. A fringe gets the green of plains.
   */
  async overlay(base: string, upper: string, isFringe: boolean): Promise<string | undefined> {
    const name = `${upper.replace(/^minecraft:/, '')} over ${base}`;
    const merged = await this.once(name, async () => {
      const [under, over] = [await this.fromPack(base), await this.fromPack(upper)];
      if (!under || !over) return undefined;
      return isFringe
        ? overlaid(under, over, colorInBiome('grass', DEFAULT_BIOME, this.colorMaps), SOIL_HEADROOM)
        : overlaid(under, over, [255, 255, 255], 1);
    });
    return merged && name;
  }

  /** One of our looks, with the name of a texture in place of each paint. */
  async resolve(look: Look): Promise<Look> {
    let hasHoles = false;
    const faceOf = async (description: Paint): Promise<ModelFace> => {
      const [own, ...choices] = description.split('|');
      for (const choice of choices) {
        const [name, ...numbers] = choice.split(' ');
        // Before 1.13 the folder was "blocks". Items and paintings name their own.
        const texture = name.includes('/')
          ? await this.fromPack(name)
          : ((await this.fromPack(`block/${name}`)) ?? (await this.fromPack(`blocks/${name}`)));
        if (!texture) continue;
        const [uv, rotation] = [numbers.slice(0, 4).map((value) => Number(value) / 16), Number(numbers[4] ?? 0)];
        if (uv.length > 0) return { texture: texture.name, uv, rotation };
        hasHoles ||= texture.surface === 'cutout';
        return { texture: texture.name };
      }
      return { texture: this.ownTexture(own) };
    };
    const facesOf = async (texture: Look['texture']): Promise<ModelFace[] | undefined> => {
      const paints = Array.isArray(texture) ? texture : texture && perFace(texture as Paint);
      return paints ? Promise.all((paints as Paint[]).map(faceOf)) : undefined;
    };
    const blockFaces = await facesOf(look.texture);
    const resolvePart = async (part: ModelPart): Promise<ModelPart> => {
      const ownFaces = await facesOf(part.texture);
      const faces = ownFaces ?? blockFaces ?? [];
      const sides = DIRECTIONS.flatMap((side, at) =>
        part.faces && !part.faces[side] ? [] : [[side, { ...part.faces?.[side], ...faces[at] }]],
      );
      return {
        ...part,
        texture: namesOf(ownFaces),
        ...(faces.some(({ uv }) => uv) && { faces: Object.fromEntries(sides) }),
      };
    };
    const texture = namesOf(blockFaces);
    const model = look.model && (await Promise.all(look.model.map(resolvePart)));
    // A pack's door may have windows where ours has none.
    const surface =
      hasHoles && look.surface === 'opaque' && model?.every(({ rotation }) => !rotation) ? 'cutout' : look.surface;
    return { ...look, texture, model, surface };
  }

  /** Banners and the letters of all scripts could take every texture that a world has. Then they are left clear. */
  private ownTexture(description: Paint): string {
    const [name, { sheetOf }] = [`minecraft/${description}`, this.world.textures];
    if (sheetOf.has(name)) return name;
    if (sheetOf.size > MAX_TEXTURES / 2 && /^(banner|glyph|painting) /.test(description))
      return this.ownTexture('clear');
    this.world.defineTexture(name, paint(description));
    return name;
  }

  private once(key: string, load: () => Promise<PackTexture | undefined>): Promise<Defined | undefined> {
    const define = (texture: PackTexture | undefined): Defined | undefined => {
      const name = `minecraft/pack/${key}`;
      if (texture)
        this.world[this.world.textures.sheetOf.has(name) ? 'replaceTexture' : 'defineTexture'](
          name,
          texture.image,
          texture.animation,
        );
      return texture && { ...texture, name };
    };
    return getOrMake(this.loaded, key, () => load().then(define));
  }
}

function namesOf(faces: ModelFace[] | undefined): string[] | undefined {
  return faces?.map(({ texture }) => texture!);
}
