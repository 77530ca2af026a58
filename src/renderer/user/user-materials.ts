import { show, VoxelightError } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ModuleSwap } from '../../gpu/module-swap.js';
import { type Material, WIND } from '../../world/material.js';
import type { World } from '../../world/world.js';
import { type LinkedMaterial, linkMaterials, mistakeIn, modulesOf } from './material-code.js';
import { MaterialValues } from './material-values.js';

/** Keeps a world's materials in the shaders. New code is checked and compiled aside, while frames go on with the old. */
export class UserMaterials {
  /** By name. The map is replaced when the shaders are. */
  linked: ReadonlyMap<string, LinkedMaterial> = new Map();
  readonly values: MaterialValues;
  /** Resolves when the materials of the last `update` are in the shaders. Undefined once they are. */
  linking: Promise<void> | undefined;
  private wanted: Material[] = [];
  private readonly verdicts = new WeakMap<Material, Promise<boolean>>();
  private readonly missing = new Set<string>();

  constructor(
    private readonly gpu: GpuContext,
    private readonly world: World,
    readonly swap: ModuleSwap,
  ) {
    this.values = new MaterialValues(gpu);
  }

  get resources() {
    return { materialValues: this.values.texture.view };
  }

  /** Starts linking the world's materials, if they are new. */
  update(hasWind: boolean): void {
    const { world, wanted } = this;
    const now = [...world.materials.values()].filter((material) => hasWind || material !== WIND);
    if (now.length !== wanted.length || now.some((material, at) => material !== wanted[at])) {
      this.wanted = now;
      this.linking = this.link(now);
      this.gpu.later(this.linking, () => {});
    }
  }

  /** Returns whether a uniform has changed. */
  updateValues(): boolean {
    return this.linked.size > 0 && this.values.update([...this.linked.values()], this.world.props);
  }

  /** Undefined without a name, and for a material that is not defined, is wrong or is still compiling. */
  find(name: string | null | undefined): LinkedMaterial | undefined {
    if (!name) return undefined;
    if (!this.world.materials.has(name) && !this.missing.has(name)) {
      this.missing.add(name);
      const message = `Material ${show(name)} is not defined, so what has it keeps its plain look. Call world.defineMaterial.`;
      this.world.warn(new VoxelightError('invalid-argument', message));
    }
    return this.linked.get(name);
  }

  private async link(materials: Material[]): Promise<void> {
    try {
      const verdicts = await Promise.all(materials.map((material) => this.isRight(material)));
      const linked = linkMaterials(materials.filter((_, at) => verdicts[at]));
      const modules = modulesOf(linked);
      if (materials === this.wanted) await this.swap.prepare(modules);
      if (materials !== this.wanted) return await this.linking;
      this.swap.current = modules;
      this.linked = new Map(linked.map((each) => [each.material.name, each]));
    } catch (error) {
      // Any other error means that the device is lost, which is reported elsewhere.
      if (error instanceof VoxelightError) this.gpu.report(error);
    }
    if (materials === this.wanted) this.linking = undefined;
  }

  private isRight(material: Material): Promise<boolean> {
    return getOrMake(this.verdicts, material, async () => {
      const mistake = await mistakeIn(this.gpu.device, material);
      if (mistake) this.gpu.report(mistake);
      return !mistake;
    });
  }
}
