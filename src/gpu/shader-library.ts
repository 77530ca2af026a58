// A small linker for WGSL, which has no modules of its own. It adds two things to the language:
//
//   // import folder/name              includes that module, once
//   @bind var<uniform> view: View;     declares a binding, whose group and number the linker chooses
//
// So a shared module declares the bindings that it reads, and whoever imports it gets them. A module that writes such a
// buffer declares it again with `read_write`, and the two declarations become one.

const IMPORT = /^\/\/ import (\S+)\s*$/gm;
const BINDING = /^@bind var(?:<([^>]+)>)? (\w+): (.+);\s*$/gm;

export interface Binding {
  name: string;
  /** The address space and access, such as 'storage, read'. Textures and samplers have none. */
  space: string | undefined;
  type: string;
}

export interface LinkedShader {
  code: string;
  /** In the order of their binding numbers. */
  bindings: Binding[];
  /** Turns a line number of `code` into `module:line`. */
  locate(line: number): string;
}

export class ShaderLibrary {
  private readonly modules: Map<string, string>;

  /** `files` holds the text of each file under `wgsl/` by its path, and `generated` holds other modules by name. */
  constructor(files: Record<string, string>, generated: Record<string, string>) {
    const nameOf = (path: string): string => path.replace(/^.*wgsl\/|\.wgsl$/g, '');
    const fromFiles = Object.entries(files).map(([path, text]) => [nameOf(path), text] as const);
    this.modules = new Map([...fromFiles, ...Object.entries(generated)]);
  }

  /** A library with further modules, which may import those of this one. */
  extend(files: Record<string, string>, generated: Record<string, string> = {}): ShaderLibrary {
    return new ShaderLibrary(files, { ...Object.fromEntries(this.modules), ...generated });
  }

  get names(): string[] {
    return [...this.modules.keys()];
  }

  text(name: string): string {
    const text = this.modules.get(name);
    if (text === undefined) throw new Error(`There is no shader module ${name}.`);
    return text;
  }

  /** A module and all that it imports, each with its text. */
  partsOf(name: string): Map<string, string> {
    const parts = new Map<string, string>();
    const add = (module: string): void => {
      if (parts.has(module)) return;
      parts.set(module, this.text(module));
      for (const [, imported] of this.text(module).matchAll(IMPORT)) add(imported);
    };
    add(name);
    return parts;
  }

  /** Joins a module and all that it imports. `variant` is WGSL that declares what they leave to the pipeline. */
  link(name: string, group = 0, variant = ''): LinkedShader {
    const parts = this.partsOf(name);
    const joined = [...parts.values()].join('\n');
    const bindings = mergeBindings(name, joined);
    const declarations = bindings.map(
      ({ name, space, type }, index) =>
        `@group(${group}) @binding(${index}) var${space ? `<${space}>` : ''} ${name}: ${type};`,
    );
    // Each `@bind` line is left empty, so that the lines after it keep their numbers.
    const code = [joined.replace(/^@bind .*$/gm, ''), ...declarations, variant].join('\n');
    return { code, bindings, locate: (line) => locate(parts, line) ?? name };
  }
}

function mergeBindings(shader: string, code: string): Binding[] {
  const bindings = new Map<string, Binding>();
  for (const [, space, name, type] of code.matchAll(BINDING)) {
    const earlier = bindings.get(name);
    if (earlier && earlier.type !== type) {
      throw new Error(`Shader ${shader} binds ${name} both as ${earlier.type} and as ${type}.`);
    }
    if (!earlier?.space?.endsWith('read_write')) bindings.set(name, { name, space, type });
  }
  return [...bindings.values()];
}

function locate(parts: Map<string, string>, line: number): string | undefined {
  let remaining = line;
  for (const [module, text] of parts) {
    const lineCount = text.split('\n').length;
    if (remaining <= lineCount) return `${module}:${remaining}`;
    remaining -= lineCount;
  }
  return undefined;
}
