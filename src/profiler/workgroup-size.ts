// WebGPU does not tell a pipeline's workgroup size, so it is read from the shader's source.

import { getOrMake } from '../base/get-or-make.js';
import { RENDERER_SHADERS } from '../renderer/shader-library.js';

const sizes = new Map<string, number>();

/** The invocations in one workgroup of one of the renderer's own pipelines, which are labelled `shader.entry`. */
export function workgroupSizeOf({ label }: Pick<GPUComputePipeline, 'label'>): number {
  return getOrMake(sizes, label, () => {
    const [shader, entry] = label.split('.');
    const { code } = RENDERER_SHADERS.link(shader);
    const sides = new RegExp(`@workgroup_size\\(([^)]+)\\)\\s*fn ${entry}\\(`).exec(code)![1];
    return evaluate(sides.replaceAll(',', '*'), code);
  });
}

/** The value of a product or quotient of numbers and a shader's constants. */
function evaluate(expression: string, code: string): number {
  const flat = expression.replace(/\(([^()]+)\)/g, (_, inner: string) => String(evaluate(inner, code)));
  return [...`*${flat}`.matchAll(/([*/])\s*(\w+)/g)].reduce((value, [, operator, term]) => {
    const operand =
      parseInt(term) || evaluate(new RegExp(`const ${term}(?::\\s*\\w+)?\\s*=([^;]+);`).exec(code)![1], code);
    return operator === '*' ? value * operand : value / operand;
  }, 1);
}
