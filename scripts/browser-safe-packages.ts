import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/**
 * Four packages look for Node's modules or for a file beside them. We never use those paths, but esbuild and webpack
 * fail on them in any app that imports ours. So the build carries these packages inside it, with those paths cut.
 */
const CUTS: [file: string, replacements: [original: string, replacement: string][]][] = [
  [
    '@gltf-transform/core/dist/index.js',
    [['Promise.all([import("node:fs"), import("node:path")])', 'Promise.reject()']],
  ],
  ['unzipit/dist/unzipit.module.js', [['await import(moduleId)', '{}']]],
  [
    'draco3dgltf/draco_decoder_gltf_nodejs.js',
    [
      ['globalThis.process', 'undefined'],
      ['require("node:fs")', 'undefined'],
    ],
  ],
  [
    '@jsquash/webp/codec/dec/webp_dec.js',
    [
      ['if(import.meta.url===undefined){import.meta.url="https://localhost"}', ''],
      ['new URL("webp_dec.wasm",import.meta.url).href', '"webp_dec.wasm"'],
      ['import.meta.url', '""'],
    ],
  ],
];

export function browserSafePackages(): Plugin {
  return {
    name: 'browser-safe-packages',
    apply: 'build',
    enforce: 'pre',
    transform(code, id) {
      if (id.endsWith('webp_dec.js')) {
        // The licence of libwebp itself is not the one that its package declares.
        const source = readFileSync(join(id, '../../LICENSE.codec.md'));
        this.emitFile({ type: 'asset', fileName: 'LIBWEBP-LICENSE.md', source });
      }
      const replacements = CUTS.find(([file]) => id.endsWith(file))?.[1];
      return replacements?.reduce((cut, [original, replacement]) => {
        if (!cut.includes(original)) throw new Error(`${id} no longer has ${original}. Update this plugin.`);
        return cut.replaceAll(original, replacement);
      }, code);
    },
  };
}
