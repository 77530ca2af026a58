import { VoxelightError } from '../../base/errors.js';

export function damaged(cause: string): VoxelightError {
  return new VoxelightError('corrupt-file', `The glTF file is damaged: ${cause}. Export it again.`);
}

export function tooLarge(cause: string): VoxelightError {
  return new VoxelightError('limit-exceeded', `The glTF file is too large: ${cause}. Simplify the model.`);
}

/** `need` is like 'is compressed with X'. */
export function unsupported(need: string): VoxelightError {
  const message = `This glTF file ${need}, which Voxelight does not read. Export it without that.`;
  return new VoxelightError('unknown-format', message);
}

/** The entry that one part of the file refers to by its index. */
export function entryOf<Entry>(list: Entry[] | undefined, index: number | undefined, kind: string): Entry {
  const entry = typeof index === 'number' ? list?.[index] : undefined;
  if (entry === undefined || entry === null) throw damaged(`it uses ${kind} ${index}, which is not there`);
  return entry;
}
