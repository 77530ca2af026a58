import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Real files from other programs. They are not part of the project, so the tests that need them skip without them. */
export const SAMPLES_FOLDER = process.env.VOXELIGHT_SAMPLES ?? resolve(import.meta.dirname, '../../../shared/samples');

export const MINECRAFT_FOLDER = resolve(SAMPLES_FOLDER, '../minecraft');
export const BEDROCK_FOLDER = resolve(SAMPLES_FOLDER, '../bedrock');

export interface Sample {
  file: string;
  expected: Record<string, number & number[] & { sumRGB: number[] }>;
}

export function listSamples(extension: string): Sample[] {
  const index = join(SAMPLES_FOLDER, 'expected.json');
  if (!existsSync(index)) return [];
  return (JSON.parse(readFileSync(index, 'utf8')) as Sample[]).filter(({ file }) => file.endsWith(extension));
}

export function readSample(file: string): Uint8Array {
  return readFileSync(join(SAMPLES_FOLDER, file));
}
