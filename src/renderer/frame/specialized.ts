import { getOrMake } from '../../base/get-or-make.js';
import type { GpuContext } from '../../gpu/context.js';
import type { DrawDefinition, DrawStage, TargetFormat } from '../../gpu/draw-stage.js';
import type { Pipeline } from '../../gpu/pipeline.js';
import { ALL_FEATURES, type CompilerFor, type Features } from './layouts.js';

/**
 * A stage that is compiled without the features that a scene lacks. That saves registers on a GPU, and far more on the
 * software adapter, which runs both sides of every branch. While a variant compiles, any variant with more features
 * draws.
 */
export class Specialized<const Name extends string> {
  /** The variants, keyed by a bit for each of their features. */
  private readonly variants = new Map<number, DrawStage<Name>>();
  private readonly general: DrawStage<Name>;

  constructor(
    private readonly compilerFor: CompilerFor,
    private readonly format: TargetFormat,
    private readonly definition: DrawDefinition<Name>,
  ) {
    this.general = this.exactly(ALL_FEATURES);
  }

  get resourceNames(): readonly Name[] {
    return this.general.resourceNames;
  }

  get pipelines(): Pipeline[] {
    return this.general.pipelines;
  }

  exactly(features: Features): DrawStage<Name> {
    const { compilerFor, format, definition } = this;
    return getOrMake(this.variants, bitsOf(features), () =>
      compilerFor(format.sampleCount, features).draw(format, definition),
    );
  }

  /** Starts compiling for some features, unless the next frame has to anyway. `settled()` waits for it. */
  prepare(gpu: GpuContext, features: Features): void {
    const stage = this.exactly(features);
    if (stage.pipeline.isCompiling || this.for(features) === stage) return;
    gpu.later(stage.pipeline.compile(), () => {});
  }

  for(features: Features): DrawStage<Name> {
    const [wanted, exact] = [bitsOf(features), this.exactly(features)];
    if (exact.pipeline.isCompiled) return exact;
    const standIn = [...this.variants].find(
      ([bits, { pipeline }]) => pipeline.isCompiled && (bits & wanted) === wanted,
    );
    return standIn?.[1] ?? exact;
  }
}

const FEATURE_NAMES = Object.keys(ALL_FEATURES) as (keyof Features)[];

function bitsOf(features: Features): number {
  return FEATURE_NAMES.reduce((bits, name, index) => bits | (Number(features[name]) << index), 0);
}
