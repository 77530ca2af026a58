/** Stable identifiers to branch on. Messages are for people and may be reworded. */
export type ErrorCode =
  | 'invalid-argument'
  | 'invalid-coordinate'
  | 'invalid-block'
  | 'duplicate-block'
  | 'unknown-voxel'
  | 'invalid-texture'
  | 'invalid-shader'
  | 'invalid-scene'
  | 'limit-exceeded'
  | 'unknown-format'
  | 'truncated-file'
  | 'corrupt-file'
  | 'ambiguous-file'
  | 'newer-file'
  | 'storage-blocked'
  | 'storage-full'
  | 'storage-locked'
  | 'terrain-failed'
  | 'source-failed'
  | 'no-webgpu'
  | 'insecure-context'
  | 'no-adapter'
  | 'gpu-error'
  | 'out-of-gpu-memory'
  | 'device-lost'
  | 'destroyed';

/** Every error of the library. The message names the cause and the remedy. */
export class VoxelightError extends Error {
  override readonly name = 'VoxelightError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(printable(message), options);
  }
}

/** Control characters other than the line feed, and the marks that reverse the direction of text. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Messages quote files' names and contents, which may hold a terminal's escape sequences. This spells those out. */
export function printable(text: string): string {
  return String(text).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Where a warning goes if the caller has not asked for it. */
export function warnOnConsole(message: string): void {
  console.warn(printable(message));
}

/** Formats a caller's value for an error message: short, and with strings quoted. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 1 || !(Array.isArray(value) || ArrayBuffer.isView(value))) return 'an object';
  const items: unknown[] = Array.prototype.slice.call(value, 0, 7);
  return `[${items.map((item, index) => (index < 6 ? show(item, depth + 1) : '…')).join(', ')}]`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Returns `value` if it is a number from `min` to `max`, both included. */
export function checkNumber(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new VoxelightError('invalid-argument', `${name} must be a number from ${min} to ${max}, not ${show(value)}.`);
}

export function isIntegerIn(value: unknown, min: number, max: number): value is number {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}
