import { VoxelightError } from '../../base/errors.js';
import { Compound, type Tag } from '../nbt/tags.js';

/** Visits the compounds of a list. One in a shape that we do not know costs only itself, and damage costs the rest. */
export function eachEntity(
  list: () => Iterable<Tag> | undefined,
  visit: (entity: Compound) => void,
  onProblem: (error: VoxelightError) => void,
): void {
  const tolerating = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof VoxelightError)) throw error;
      onProblem(error);
    }
  };
  tolerating(() => {
    for (const entity of list() ?? []) if (entity instanceof Compound) tolerating(() => visit(entity));
  });
}
