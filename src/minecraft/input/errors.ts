import { VoxelightError } from '../../base/errors.js';

// A problem is a clause about a file or a chunk, such as "it ends too soon". The caller that knows the name puts it in
// front.

export function damaged(problem: string, cause?: unknown): VoxelightError {
  return new VoxelightError('corrupt-file', problem, { cause });
}

export function cutShort(): VoxelightError {
  return new VoxelightError('truncated-file', 'it ends too soon');
}

export function oversized(problem: string): VoxelightError {
  return new VoxelightError('limit-exceeded', problem);
}

/** An error for data that may be valid, as from a newer game or a mod, but is in a form that we do not know. */
export function unfamiliar(problem: string): VoxelightError {
  return new VoxelightError('unknown-format', `its data has a shape that Voxelight does not know: ${problem}`);
}

/** Makes a sentence of a problem. Any other error is a fault of ours, and is passed on as it is. */
export function about(what: string, error: unknown): VoxelightError {
  if (!(error instanceof VoxelightError)) throw error;
  return new VoxelightError(error.code, `${what} cannot be read: ${error.message.replace(/\.$/, '')}.`, {
    cause: error,
  });
}

export const JAVA_PACKS_ONLY = "Only Java Edition's packs are read, and those serve Bedrock worlds too.";
