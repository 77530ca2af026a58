import { getOrMake } from '../base/get-or-make.js';
import { compileAll, type Pipeline } from './pipeline.js';

/** WGSL modules by name, which take the place of a library's own. */
export type Replacements = Readonly<Record<string, string>>;

export const NO_REPLACEMENTS: Replacements = {};

interface Follower {
  pipelineFor(replacements: Replacements): Pipeline;
  wasUsed: boolean;
}

/** Lets some modules be replaced while a renderer runs. All stages go over to their new pipelines at the same moment. */
export class ModuleSwap {
  private readonly followers: Follower[] = [];

  constructor(public current = NO_REPLACEMENTS) {}

  /** Returns a function that gives the pipeline for the current modules. */
  follow<Made extends Pipeline>(make: (replacements: Replacements) => Made): () => Made {
    const made = new WeakMap<Replacements, Made>();
    const pipelineFor = (replacements: Replacements): Made => getOrMake(made, replacements, () => make(replacements));
    this.followers.push({ pipelineFor, wasUsed: false });
    return () => pipelineFor(this.current);
  }

  /** Compiles, with other modules, the pipelines that frames have used so far. Then no frame waits for the swap. */
  async prepare(next: Replacements): Promise<void> {
    const used = this.followers.filter((each) => (each.wasUsed ||= each.pipelineFor(this.current).wasUsed));
    await compileAll(used.map((each) => each.pipelineFor(next)));
  }
}
