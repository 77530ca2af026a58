import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const COMMENTS = /\/\/(?! import ).*/g;
/** A space stays where two signs would run together into another. */
const SPARE_SPACES = /([,:;]) |(?<!>) ([-+*=|&^!]{1,2}|\/|->) (?![-*&])| (\{)$/gm;
/** Spaces after keywords, commas that end a list, and the 0 of 1.0. */
const SPARE_CHARACTERS = /(?<=\b(?:if|for|while)) |,(?=\n[)}])|(?<=\d\.)0\b/g;
const TYPESCRIPT_COMMENTS = /\/\*[^]*?\*\/|^ *\/\/.*/gm;
/** TypeScript names a part of a shader in a string, or as a key of a layout. */
const STRINGS_AND_KEYS = /'.*?'|`[^]*?`|\w+(?=: ['[A-Z])/g;
const GLOBALS = /(?<=^(?:fn|const) )[a-zA-Z]+[A-Z_]\w*|(?<=^struct )\w+|(?<=^  )[a-z]+[A-Z]\w*(?=: )/gm;
const FUNCTION = /^fn .*?^\}/gms;
const LOCAL = /(?<=\b(?:let|var) )\w+|\b\w+(?=: )/g;
const VARIABLE_OR_ATTRIBUTE = /@\w+\(.*?\)|(?<![.\w])\w+\b(?!\()/g;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function readAll(folder: string, ending: string): string {
  const root = join(import.meta.dirname, '..', folder);
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith(ending));
  return paths
    .sort()
    .map((path) => readFileSync(join(root, path), 'utf8'))
    .join('\n');
}

/** Short names for the functions, constants, structs and members that neither TypeScript nor users' shaders refer to. */
function shortNames(): Map<string, string> {
  const typescript = readAll('src', '.ts').replace(TYPESCRIPT_COMMENTS, '');
  const outside = new Set(typescript.match(STRINGS_AND_KEYS)!.join().match(/\w+/g));
  const declared = new Set(readAll('wgsl', '.wgsl').match(GLOBALS));
  const inside = [...declared].filter((name) => !outside.has(name) && !/^voxelight/i.test(name));
  return new Map(
    inside.map((name, index) => [name, (index + 10 * 36).toString(36).replace(/./, (first) => first.toUpperCase())]),
  );
}

/** Names each function's parameters and locals a, b, c and so on. None may share its name with a global that it uses. */
function shortenLocals(code: string): string {
  return code.replace(FUNCTION, (text) => {
    const declared = new Set(text.match(LOCAL));
    const short = new Map([...declared].map((name, index) => [name, LETTERS[index % 26] + '_'.repeat(index / 26)]));
    return text.replace(VARIABLE_OR_ATTRIBUTE, (word) => short.get(word) ?? word);
  });
}

/** Makes shaders small for shipping. Every line keeps its number, so errors still point at the source. */
export function compactShaders(): Plugin {
  let names: Map<string, string>;
  return {
    name: 'compact-shaders',
    apply: 'build',
    enforce: 'pre',
    buildStart() {
      names = shortNames();
    },
    load(id) {
      if (!/\/wgsl\/.*\.wgsl\?raw$/.test(id)) return undefined;
      const source = readFileSync(id.replace('?raw', ''), 'utf8').replace(COMMENTS, '');
      const code = shortenLocals(source)
        .replace(/^ +/gm, '')
        .replace(SPARE_SPACES, '$1$2$3')
        .replace(SPARE_CHARACTERS, '')
        .replace(/\w+/g, (word) => names.get(word) ?? word);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
