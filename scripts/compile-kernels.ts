// Compiles src/columns/kernels.ts to WebAssembly with AssemblyScript. The result has the same exports as the source.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { MAX_LAMP_DEPTH } from '../src/voxels/lamps.js';
import * as space from '../src/voxels/space.js';
import * as voxel from '../src/voxels/voxel.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const ENTRY = 'src/columns/kernels.ts';

/** Imported without its types, which would change those of JavaScript's built-ins for the whole project. */
const COMPILER = 'assemblyscript/asc';
interface Compiler {
  main(
    flags: string[],
    files: { readFile(path: string): string | null; writeFile(path: string, content: string | Uint8Array): void },
  ): Promise<{ error: Error | null; stderr: { toString(): string } }>;
}

/** Kernels take only the whole-number constants of these modules, whose functions would not compile. */
const CONSTANTS: Record<string, object> = {
  'src/voxels/lamps.ts': { MAX_LAMP_DEPTH },
  'src/voxels/space.ts': space,
  'src/voxels/voxel.ts': voxel,
};

/**
 * Replacements that turn TypeScript into AssemblyScript. Line numbers stay, so its errors still point at the source.
 */
const SPELLINGS: [RegExp, string][] = [
  [/\bnumber\b/g, 'i32'],
  [/\binterface (?=\w+ \{)/g, 'class '],
  [/(?<=^import [^;]*)\btype /gm, ''],
  [/\.js';/g, "';"],
];

/** Goes at the end of each file. AssemblyScript's own `Math` is for floating-point numbers. */
const INTEGER_MATH = `
namespace Math {
  export function min(a: i32, b: i32): i32 { return a < b ? a : b; }
  export function max(a: i32, b: i32): i32 { return a > b ? a : b; }
  export function imul(a: i32, b: i32): i32 { return a * b; }
  export function clz32(a: i32): i32 { return clz(a); }
}`;

const FLAGS = [
  ['--optimizeLevel', '3', '--uncheckedBehavior', 'always', '--noAssert'],
  // The bindings copy arrays and plain objects in and out. This runtime frees memory only when `__collect` is called.
  ['--bindings', 'raw', '--runtime', 'minimal', '--exportRuntime'],
].flat();
/** The largest function to inline, in instructions. */
const MAX_INLINED_SIZE = 300;

export function kernelsAsWebAssembly(): Plugin {
  return {
    name: 'kernels-as-webassembly',
    enforce: 'pre',
    load: (id) => (id.endsWith(`/${ENTRY}`) ? compileKernels() : undefined),
    // AssemblyScript's runtime is in the WebAssembly.
    generateBundle() {
      const texts = ['NOTICE', 'LICENSE'].map((name) => read(`node_modules/assemblyscript/${name}`));
      this.emitFile({ type: 'asset', fileName: 'ASSEMBLYSCRIPT-LICENSE.md', source: texts.join('\n') });
    },
  };
}

/**
 * Returns a JavaScript module with the WebAssembly embedded. WebAssembly reserves gigabytes of address space, which a
 * job runner may forbid. The module then falls back on the TypeScript kernels.
 */
export async function compileKernels(): Promise<string> {
  const { binary, bindings } = await assemble();
  const names = WebAssembly.Module.exports(new WebAssembly.Module(binary))
    .filter(({ kind, name }) => kind === 'function' && !name.startsWith('__'))
    .map(({ name }) => name);
  return `import * as source from './kernels.ts?source';
${bindings.replace(/^export /, '')}
async function load() {
  const bytes = Buffer.from('${Buffer.from(binary).toString('base64')}', 'base64');
  const kernels = await instantiate(new WebAssembly.Module(bytes));
  const freeingMemory = (kernel) => (...args) => (kernels.__collect(), kernel(...args));
  return { ${names.map((name) => `${name}: freeingMemory(kernels.${name})`).join(', ')} };
}
export const { ${names.join(', ')} } = await load().catch(() => source);`;
}

async function assemble(): Promise<{ binary: Uint8Array<ArrayBuffer>; bindings: string }> {
  const compiler = (await import(COMPILER)) as Compiler;
  const files = new Map<string, string | Uint8Array>();
  const { error, stderr } = await compiler.main([ENTRY, '--outFile', 'kernels.wasm', ...FLAGS], {
    readFile: sourceOf,
    writeFile: (path, content) => void files.set(basename(path), content),
  });
  if (error) throw new Error(`The kernels do not compile: ${error.message}\n${stderr.toString()}`);
  return {
    binary: await withInlining(files.get('kernels.wasm') as Uint8Array),
    bindings: files.get('kernels.js') as string,
  };
}

function sourceOf(path: string): string | null {
  if (!/^src\/.*\.ts$/.test(path)) return null;
  if (!(path in CONSTANTS))
    return SPELLINGS.reduce((code, [from, to]) => code.replace(from, to), read(path)) + INTEGER_MATH;
  return Object.entries(CONSTANTS[path])
    .filter(([, value]) => Number.isInteger(value))
    .map(([name, value]) => `export const ${name}: i32 = ${value};`)
    .join('\n');
}

/** Node 20 does not inline within WebAssembly, and AssemblyScript does so only for the very smallest functions. */
async function withInlining(binary: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const { MutableGlobals, SignExt, BulkMemory, BulkMemoryOpt, NontrappingFPToInt } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(MutableGlobals | SignExt | BulkMemory | BulkMemoryOpt | NontrappingFPToInt);
  binaryen.setAlwaysInlineMaxSize(MAX_INLINED_SIZE);
  module.optimize();
  return new Uint8Array(module.emitBinary());
}

function read(path: string): string {
  return readFileSync(join(ROOT, path), 'utf8');
}
