import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Comments other than imports, and the spaces that start or end a line. */
const UNNEEDED = /^ +| *\/\/(?! import ).*/gm;
/** Spaces around punctuation, where that cannot join two operators. The lines that the linker reads keep theirs. */
const PADDING =
  /(?<!^(?:@bind|\/\/).*)(?:(?<=[\w)\]]) (?=[-+*/&|^=!<>{(])|(?<=[-+*/&|^=<>,;:]) (?=[\w(])|(?<==) (?=[-~!]))/gm;

/**
 * Takes the comments and spaces out of the shaders, wherever they are loaded, so that the tests run the ones that ship.
 * Nothing is renamed, and every line keeps its number, so a compiler's errors still point at the source.
 */
export function stripShaders(): Plugin {
  return {
    name: 'strip-shaders',
    enforce: 'pre',
    load(id) {
      const path = /^(.*\/wgsl\/.*\.wgsl)\?(import&)?raw/.exec(id)?.[1];
      if (!path) return undefined;
      this.addWatchFile(path);
      return `export default ${JSON.stringify(readFileSync(path, 'utf8').replace(UNNEEDED, '').replace(PADDING, ''))};`;
    },
  };
}
