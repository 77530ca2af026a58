import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Comments other than imports, and the spaces that start or end a line. */
const UNNEEDED = /^ +| *\/\/(?! import ).*/gm;

/**
 * Takes the comments and indentation out of the shaders, wherever they are loaded, so that the tests run the ones
 * that ship. Nothing is renamed, and every
 * line keeps its number, so a compiler's errors still point at the source.
 */
export function stripShaders(): Plugin {
  return {
    name: 'strip-shaders',
    enforce: 'pre',
    load(id) {
      const path = /^(.*\/wgsl\/.*\.wgsl)\?(import&)?raw/.exec(id)?.[1];
      if (!path) return undefined;
      this.addWatchFile(path);
      return `export default ${JSON.stringify(readFileSync(path, 'utf8').replace(UNNEEDED, ''))};`;
    },
  };
}
