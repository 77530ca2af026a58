import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/**
 * wgpu-matrix builds its functions inside factories, so no bundler can leave out those that go unused. The library
 * carries a copy in which only `mat4d` and `vec3d` are made, with the functions that `sourceFolder` calls on them.
 */
export function trimWgpuMatrix(sourceFolder: string): Plugin {
  return {
    name: 'trim-wgpu-matrix',
    apply: 'build',
    transform(code, id) {
      if (!id.endsWith('wgpu-matrix.module.js')) return undefined;
      const sources = readdirSync(sourceFolder, { recursive: true, encoding: 'utf8' })
        .filter((path) => path.endsWith('.ts'))
        .map((path) => readFileSync(join(sourceFolder, path), 'utf8'));
      // Its matrix functions call some of its own vector functions.
      const used = new Set([...sources, code].join().match(/(?<=\b(?:mat4d|vec3d|vec3)\.)\w+/g));
      const factoryOf = (name: string): string | undefined => new RegExp(`${name}: (getAPI\\S*)\\(`).exec(code)?.[1];
      const end = code.indexOf('function wgpuMatrixAPI');
      if (end < 0 || !factoryOf('mat4') || !factoryOf('vec3'))
        throw new Error(`${id} has changed. Update this plugin.`);
      const factories = code.slice(0, end).replace(
        /^ {4}return \{([\w,\s]+)\};\n\}/gm,
        (_, names: string) =>
          `return { ${names
            .match(/\w+/g)!
            .filter((name) => used.has(name))
            .join()} };}`,
      );
      return (
        factories +
        ['mat4', 'vec3'].map((name) => `export const ${name}d = ${factoryOf(name)}(Float64Array);`).join('\n')
      );
    },
  };
}
