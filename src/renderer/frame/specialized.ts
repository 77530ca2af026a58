import type { GpuContext } from '../../gpu/context.js';
import { ALL_FEATURES, type Features } from './layouts.js';

/**
 * A stage that is compiled again without the features that a scene lacks. A GPU gains registers by that, and the
 * software adapter, which runs both sides of every branch, gains far more. The general stage draws until the special
 * one has compiled, so no frame waits for the compiler.
 */
export class Specialized<Stage extends { resourceNames: readonly string[] }> {
  /** Undefined while it compiles. */
  private readonly stages = new Map<string, Stage | undefined>();

  static async compile<Stage extends { resourceNames: readonly string[] }>(
    compileFor: (features: Features) => Promise<Stage>,
  ): Promise<Specialized<Stage>> {
    return new Specialized(await compileFor(ALL_FEATURES), compileFor);
  }

  private constructor(
    private readonly general: Stage,
    private readonly compileFor: (features: Features) => Promise<Stage>,
  ) {}

  get resourceNames(): Stage['resourceNames'] {
    return this.general.resourceNames;
  }

  /** Starts compiling for some features, if that has not been done. `settled()` waits for it. */
  prepare(gpu: GpuContext, features: Features): void {
    const key = JSON.stringify(features);
    if (this.stages.has(key)) return;
    this.stages.set(key, undefined);
    gpu.later(this.compileFor(features), (stage) => this.stages.set(key, stage));
  }

  for(features: Features): Stage {
    return this.stages.get(JSON.stringify(features)) ?? this.general;
  }
}
