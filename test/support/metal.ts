// Metal is C++ with some built-in types. Over stand-ins for those, any C++ compiler finds the mistakes that Apple's would
// find in the language itself. It knows nothing of address spaces, attributes or a GPU's limits.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const COMPILER = process.env.CXX ?? 'c++';
/** Clang, on which Metal is built, refuses every narrowing in braces. GCC has to be told to. */
const FLAGS = ['-x', 'c++', '-std=c++17', '-fsyntax-only', '-Werror=narrowing', '-Werror=return-type', '-'];

const swizzlesOf = (length) =>
  length === 0 ? [''] : swizzlesOf(length - 1).flatMap((start) => ['x', 'y', 'z', 'w'].map((axis) => start + axis));
const SWIZZLES = [2, 3, 4].map((length) => `static vec<T, ${length}> ${swizzlesOf(length).join()};`).join(' ');
const STAND_INS = readFileSync('test/support/metal-stand-ins.h', 'utf8').replace(/^ +SWIZZLES$/m, SWIZZLES);

/** Leaves out includes and attributes, and marks each fraction as a float, which it is in Metal. */
function asCpp(metal) {
  return metal
    .replace(/^#include.*|\[\[.*?\]\]/gm, '')
    .replace(/(?<![\w.])\d+(\.\d+(e-?\d+)?|e-?\d+)(?![\w.])/g, '$&f');
}

/** The compiler's errors for some `[name, metal]` pairs, each with its line of Metal. One run checks them all. */
export function metalErrors(shaders) {
  const parts = shaders.map(
    ([name, metal], index) => `namespace shader${index} {\n#line 1 "${index} ${name}"\n${asCpp(metal)}\n}`,
  );
  const input = [STAND_INS, ...parts].join('\n');
  const { error, status, stderr } = spawnSync(COMPILER, FLAGS, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error) throw new Error(`This test needs a C++ compiler. Install one, or name it in CXX. (${error.message})`);
  const errors = Array.from(
    stderr.matchAll(/^(\d+) (.*?):(\d+):(?:\d+:)? error: (.*)/gm),
    ([, index, name, line, message]) => {
      return `${name}: ${message}\n${shaders[index][1].split('\n')[line - 1].trim()}`;
    },
  );
  return status !== 0 && errors.length === 0 ? [stderr] : errors;
}
