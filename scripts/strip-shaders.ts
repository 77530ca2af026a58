import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Any comment but an import, which the linker reads. */
const COMMENT = / *\/\/(?! import ).*/g;

export function withoutComments(code: string): string {
  return code.replace(COMMENT, '');
}

/**
 * Strips the shaders' comments wherever they are loaded, so that the tests run the code that ships. Every line keeps
 * its number, so a compiler's errors still point at the source.
 */
export function stripShaders(): Plugin {
  return {
    name: 'strip-shaders',
    enforce: 'pre',
    load(id) {
      const path = /^(.*\/wgsl\/.*\.wgsl)\?(import&)?raw/.exec(id)?.[1];
      if (!path) return undefined;
      this.addWatchFile(path);
      return `export default ${JSON.stringify(withoutComments(readFileSync(path, 'utf8')))};`;
    },
  };
}
