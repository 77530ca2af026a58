import type { BrowserCommandContext } from 'vitest/node';
import { compareWithReference, savePicture } from './references.js';
import { listSamples, readSample } from './samples.js';

/** What tests in the browser can ask of Node. Bytes travel as base64. */
export function browserCommands({ updatesReferences }: { updatesReferences: boolean }) {
  return {
    listSamples: (_: unknown, extension: string) => listSamples(extension),
    readSample: (_: unknown, file: string) => Buffer.from(readSample(file)).toString('base64'),
    collectGarbage: ({ page }: BrowserCommandContext) => page.requestGC(),
    checkPicture(_: unknown, name: string, width: number, height: number, base64: string) {
      const picture = { width, height, data: Buffer.from(base64, 'base64') };
      const problem = compareWithReference(name, picture);
      if (!problem || !updatesReferences) return problem;
      savePicture(`test/scenes/${name}.png`, picture);
      return null;
    },
  };
}
