import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Comments other than imports, and the spaces that start or end a line. */
const UNNEEDED = /^ +| *\/\/(?! import ).*/gm;
/** Spaces around punctuation, where that cannot join two operators. The lines that the linker reads keep theirs. */
const PADDING =
  /(?<!^(?:@bind|\/\/).*)(?:(?<=[\w)\]]) (?=[-+*/&|^=!<>{(])|(?<=[-+*/&|^=<>,;:]) (?=[\w(])|(?<==) (?=[-~!]))/gm;

/** A function, from its name to the brace that closes it in the first column. */
const FUNCTION = /(?<=^fn \w+)\([^]*?^\}/gm;
/** A parameter, or a variable of a function. */
const DECLARED = /(?<=\b(?:let|var) )\w+|\b\w+(?=: )/g;
/** A name that is neither a member nor part of an attribute. */
const NAME = /(?<![.@\w]|@\w+\()[a-z]\w*/gi;
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Gives a function's own names a letter each. So none of them may hide a module's name that the function also uses. */
function withShortNames(code: string): string {
  const names = [...new Set(code.replace(UNNEEDED, '').match(DECLARED))];
  if (names.length > LETTERS.length) return code;
  return code.replace(NAME, (name) => LETTERS[names.indexOf(name)] ?? name);
}

export function minifyShader(code: string): string {
  return code.replace(FUNCTION, withShortNames).replace(UNNEEDED, '').replace(PADDING, '');
}

/**
 * Minifies the shaders wherever they are loaded, so that the tests run the ones that ship. Only names within functions
 * change, and every line keeps its number, so a compiler's errors still point at the source.
 */
export function stripShaders(): Plugin {
  return {
    name: 'strip-shaders',
    enforce: 'pre',
    load(id) {
      const path = /^(.*\/wgsl\/.*\.wgsl)\?(import&)?raw/.exec(id)?.[1];
      if (!path) return undefined;
      this.addWatchFile(path);
      return `export default ${JSON.stringify(minifyShader(readFileSync(path, 'utf8')))};`;
    },
  };
}
