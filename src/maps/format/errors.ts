import { VoxelightError } from '../../base/errors.js';

export function damaged(problem: string, cause?: unknown): VoxelightError {
  return new VoxelightError('corrupt-file', `The map is damaged: ${problem}.`, { cause });
}
