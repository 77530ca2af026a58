import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decode, encode } from 'fast-png';
import pixelmatch from 'pixelmatch';

const ROOT = resolve(import.meta.dirname, '../..');
/** Leaves room for another build of the rasteriser, and none for a missing block. */
const COLOR_THRESHOLD = 0.04;
const MAX_DIFFERENT_SHARE = 0.001;

export interface Picture {
  width: number;
  height: number;
  data: Uint8Array;
}

export function savePicture(path: string, picture: Picture): void {
  mkdirSync(dirname(resolve(ROOT, path)), { recursive: true });
  writeFileSync(resolve(ROOT, path), encode(picture, { zlib: { level: 9 } }));
}

/** Returns what is wrong, or null. On a failure, the picture and a diff are left in test-results. */
export function compareWithReference(name: string, actual: Picture, maxShare = MAX_DIFFERENT_SHARE): string | null {
  const path = `test/scenes/${name}.png`;
  const fail = (problem: string): string => {
    savePicture(`test-results/${name}.actual.png`, actual);
    return `${problem} Look at test-results/${name}.*.png; if the new picture is right, run npm run test:update.`;
  };
  if (!existsSync(resolve(ROOT, path))) return fail(`There is no reference image ${path}.`);
  const { width, height, data } = decode(readFileSync(resolve(ROOT, path)));
  if (width !== actual.width || height !== actual.height) return fail(`${path} is ${width}×${height}.`);

  const diff = new Uint8Array(data.length);
  const options = { threshold: COLOR_THRESHOLD, includeAA: true };
  const different = pixelmatch(data as Uint8Array, actual.data, diff, width, height, options);
  if (different <= width * height * maxShare) return null;
  savePicture(`test-results/${name}.diff.png`, { width, height, data: diff });
  return fail(`${different} pixels differ from ${path}.`);
}
