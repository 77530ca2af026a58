import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const COMMENTS_AND_INDENTS = /\/\/(?! import ).*|^ +/gm;
/** A space stays where two signs would run together into another. */
const SPARE_SPACES = /([,:;]) |(?<!>) ([-+*=|&^!]{1,2}|\/|->) (?![-*&])| (\{)$/gm;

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
      const code = readFileSync(id.replace('?raw', ''), 'utf8')
        .replace(COMMENTS_AND_INDENTS, '')
        .replace(SPARE_SPACES, '$1$2$3')
        .replace(/\w+/g, (word) => names.get(word) ?? word);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
