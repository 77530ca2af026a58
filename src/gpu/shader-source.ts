import { PRELUDE } from './layouts.js';

const FILES = import.meta.glob<string>('../../wgsl/**/*.wgsl', { query: '?raw', import: 'default', eager: true });
const IMPORT = /^\/\/ import (\S+)\s*$/gm;

/** Type names and constants that a shader leaves to the pipeline: WGSL declarations. */
export type Variant = string;

export interface ShaderSource {
  code: string;
  /** Turns a line number of `code` into `wgsl/file.wgsl:line`. */
  locate(line: number): string;
}

export function shaderText(name: string): string {
  const text = FILES[`../../wgsl/${name}.wgsl`];
  if (text === undefined) throw new Error(`There is no shader wgsl/${name}.wgsl.`);
  return text;
}

/** Joins the layouts, `wgsl/<name>.wgsl`, and once each the files it names in `// import shared/x` lines. */
export function assemble(name: string, variant: Variant = ''): ShaderSource {
  const parts = new Map([['src/gpu/layouts.ts', `${PRELUDE}\n${variant}`]]);
  const add = (file: string): void => {
    const path = `wgsl/${file}.wgsl`;
    if (parts.has(path)) return;
    const text = shaderText(file);
    parts.set(path, text);
    for (const [, imported] of text.matchAll(IMPORT)) add(imported);
  };
  add(name);

  return {
    code: [...parts.values()].join('\n'),
    locate(line) {
      let remaining = line;
      for (const [path, text] of parts) {
        const lineCount = text.split('\n').length;
        if (remaining <= lineCount) return `${path}:${remaining}`;
        remaining -= lineCount;
      }
      return name;
    },
  };
}
