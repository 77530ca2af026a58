import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const COMMENTS = /\/\/(?! import ).*/g;
/** A space stays where two signs would run together into another. */
const SPARE_SPACES = /([,:;]) |(?<!>) ([-+*=|&^!]{1,2}|\/|->) (?![-*&])| (\{)$/gm;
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

/** Short names for the functions and constants that neither TypeScript nor users' shaders can refer to. */
function shortNames(): Map<string, string> {
  const outside = new Set(readAll('src', '.ts').match(/\w+/g));
  const declared = readAll('wgsl', '.wgsl').match(/(?<=^fn (?!voxelight)|^const )[a-zA-Z]+[A-Z_]\w*/gm)!;
  const inside = [...new Set(declared)].filter((name) => !outside.has(name));
  return new Map(inside.map((name, index) => [name, `_${index.toString(36)}`]));
}

/** Names each function's parameters and locals a, b, c and so on. One that shadows a binding keeps its name. */
function shortenLocals(code: string, bindings: Set<string>): string {
  return code.replace(FUNCTION, (text) => {
    const declared = new Set(text.match(LOCAL)?.filter((name) => !bindings.has(name)));
    const short = new Map([...declared].map((name, index) => [name, LETTERS[index % 26] + '_'.repeat(index / 26)]));
    return text.replace(VARIABLE_OR_ATTRIBUTE, (word) => short.get(word) ?? word);
  });
}

/** Makes shaders small for shipping. Every line keeps its number, so errors still point at the source. */
export function compactShaders(): Plugin {
  let names: Map<string, string>;
  let bindings: Set<string>;
  return {
    name: 'compact-shaders',
    apply: 'build',
    enforce: 'pre',
    buildStart() {
      names = shortNames();
      bindings = new Set(readAll('wgsl', '.wgsl').match(/(?<=^(?:@group.*)?var(?:<.*?>)? )\w+/gm));
    },
    load(id) {
      if (!/\/wgsl\/.*\.wgsl\?raw$/.test(id)) return undefined;
      const source = readFileSync(id.replace('?raw', ''), 'utf8').replace(COMMENTS, '');
      const code = shortenLocals(source, bindings)
        .replace(/^ +/gm, '')
        .replace(SPARE_SPACES, '$1$2$3')
        .replace(/\w+/g, (word) => names.get(word) ?? word);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
