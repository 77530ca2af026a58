// Constants and layouts are declared once, in TypeScript. This turns a feature's declarations into the WGSL module that
// its shaders import.

import { type AnyStruct, type Bits, Struct } from './struct.js';

export interface Declarations {
  /** The modules that declare the structs nested in this module's structs. */
  imports?: string[];
  /** Unsigned integers. `{ PAGE_QUADS }` becomes `const PAGE_QUADS = 32u;`. */
  constants?: Record<string, number>;
  /** By prefix. `{ KIND: { cutoutShape: 3 } }` becomes `const KIND_CUTOUT_SHAPE = 3u;`. */
  enums?: Record<string, Record<string, number>>;
  layouts?: (AnyStruct | Bits<string>)[];
  /** WGSL of any other kind. */
  code?: string[];
}

export function wgslOf({ imports = [], constants = {}, enums = {}, layouts = [], code = [] }: Declarations): string {
  return [
    ...imports.map((name) => `// import ${name}`),
    ...declareConstants('', constants),
    ...Object.entries(enums).flatMap(([prefix, values]) => declareConstants(`${prefix}_`, values)),
    ...layouts.map(({ wgsl }) => wgsl),
    ...code,
  ].join('\n');
}

export function structsOf({ layouts = [] }: Declarations): AnyStruct[] {
  return layouts.filter((layout) => layout instanceof Struct);
}

function declareConstants(prefix: string, values: Record<string, number>): string[] {
  return Object.entries(values).map(([name, value]) => `const ${prefix}${upperCase(name)} = ${value}u;`);
}

export function upperCase(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();
}

/** From `{ lampLight: false }` to `{ HAS_LAMP_LIGHT: false }`, for a `Compiler`. */
export function switchesOf(features: Record<string, boolean>): Record<string, boolean> {
  return Object.fromEntries(Object.entries(features).map(([name, isUsed]) => [`HAS_${upperCase(name)}`, isUsed]));
}

/** An `override` constant for each feature, which is on unless a pipeline says otherwise. */
export function declareSwitches(features: Record<string, boolean>): string {
  return Object.keys(switchesOf(features))
    .map((name) => `override ${name} = true;`)
    .join('\n');
}
