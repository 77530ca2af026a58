import { World } from 'voxelight';
import { checkOptions, type RendererOptions } from '../../renderer/options.js';
import { type Arguments, UsageError } from './arguments.js';

/** These options of a renderer are objects, which the command line supplies itself. */
const RESERVED = ['canvas', 'world', 'device', 'format'];

/** The renderer's options from `--set` and `--quality`, checked before any browser starts. */
export function optionsOf({ set = [], quality }: Arguments): Record<string, unknown> {
  const entries = set.map((given): [string, unknown] => {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(given) ?? [];
    if (name === undefined)
      throw new UsageError(`--set takes a name and a value, as in --set shadows=false, not "${given}".`);
    if (RESERVED.includes(name)) throw new UsageError(`--set cannot change ${name}.`);
    return [name, valueOf(text)];
  });
  const options = Object.fromEntries([...entries, ...(quality === undefined ? [] : [['quality', quality]])]) as object;
  try {
    checkOptions({ ...options, world: new World(), canvas: { getContext() {} } } as unknown as RendererOptions);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  return { ...options };
}

/** Reads a number, a list of numbers with or without brackets, true, false or null. Anything else is text. */
function valueOf(text: string): unknown {
  if (['true', 'false', 'null'].includes(text)) return JSON.parse(text);
  const numbers = text
    .replace(/^\[(.*)\]$/, '$1')
    .split(',')
    .map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (numbers.some(Number.isNaN)) return text;
  return numbers.length > 1 ? numbers : numbers[0];
}
