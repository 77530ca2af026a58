// npm run build && tsx scripts/pin-release.ts COMMIT [PACKAGE_FOLDER]
//
// Writes test/fixtures/api-COMMIT.ts: a program that uses every name and signature in a release's declarations. The
// package test compiles each such program against today's package, so a name that goes or changes is a type error.

import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

interface Declaration {
  name: string;
  kind: string;
  text: string;
  file: string;
}

const [commit, folder = '.'] = process.argv.slice(2);
const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
  exports: Record<string, { types?: string }>;
};

/**
 * Reads a declaration file without its comments. A destructured parameter gets a plain name, as its pattern may name
 * internal fields. A type in the namespace `Minecraft` is taken from that entry point.
 */
function read(file: string): string {
  return readFileSync(file, 'utf8')
    .replace(/\bMinecraft\.(?=[A-Z])/g, 'minecraft.')
    .replace(/^ *\/\*[^]*?\*\/\n|^\/\/\/.*\n/gm, '')
    .replace(/\{ (\w+)[\w, ]* \}(?=\??:)/g, '$1Options');
}

/** The names that a file imports or re-exports from the package's other files, each with that file. */
function linksOf(file: string, keyword = '(?:import|export)'): [name: string, file: string][] {
  const statements = read(file).matchAll(new RegExp(`^${keyword} (?:type )?\\{(.*)\\} from '(\\..*)\\.js'`, 'gm'));
  return [...statements].flatMap(([, names, path]) =>
    names.match(/\w+(?=,|\s*$)/g)!.map((name): [string, string] => [name, resolve(dirname(file), `${path}.d.ts`)]),
  );
}

function declarationsIn(file: string): Declaration[] {
  return read(file)
    .split(/^(?=export|declare|import|type|interface)/m)
    .flatMap((statement) => {
      const text = statement.replace(/^(export )?(declare )?(abstract )?/, '').trim();
      const [, kind, name] = /^(class|interface|type|function|const) (\w+)/.exec(text) ?? [];
      return name ? [{ name, kind, text, file }] : [];
    });
}

function find(name: string, file: string): Declaration | undefined {
  const link = linksOf(file).find(([linked]) => linked === name);
  return link ? find(...link) : declarationsIn(file).find((declaration) => declaration.name === name);
}

/** A method's parameters are compared loosely, and those of a property that holds a function are compared strictly. */
function asProperty(member: string): string {
  return member.replace(/^(\w+\??)([(<][^]*?\)): (?=[^)]*$|\(\) =>|\{\n)/, '$1: $2 => ');
}

/** The public members of a class or an interface. */
function membersOf({ text }: Declaration): string[] {
  const members = text.slice(text.indexOf('{') + 1, text.lastIndexOf('}')).split(/^ {4}(?=[\w[])/m);
  return members
    .map((member) => member.trim().replace(/;$/, '').replace(' = "', ': "'))
    .filter((member) => member !== '' && !/^(private |protected |#)/.test(member));
}

const exported = new Map<string, string>();
const queue: Declaration[] = [];
const imports: string[] = [];
const checks: string[] = [];
const copies = new Map<string, string>();

for (const [path, { types }] of Object.entries(manifest.exports)) {
  if (!types) continue;
  const [file, entry] = [resolve(folder, types), path === '.' ? 'core' : path.slice(2)];
  imports.push(`import * as ${entry} from 'voxelight${path.slice(1)}';`);
  const own = declarationsIn(file).filter(({ text }) =>
    read(file)
      .match(/^export.*/gm)!
      .join()
      .includes(text.split('\n')[0]),
  );
  for (const declaration of [...own, ...linksOf(file, 'export').map((link) => find(...link)!)]) {
    const isTypeOnly = new RegExp(`export type \\{.*\\b${declaration.name}\\b|type ${declaration.name}\\b`).test(
      read(file),
    );
    exported.set(declaration.name, `${entry}.${declaration.name}`);
    queue.push(declaration);
    checks.push(...checksOf(declaration, `${entry}.${declaration.name}`, isTypeOnly));
  }
}

function checksOf(declaration: Declaration, today: string, isTypeOnly: boolean): string[] {
  const { name, kind, text } = declaration;
  if (kind === 'function' || kind === 'const') return [`fits<typeof ${name}>(${today});`];
  if (isChoice(declaration)) return [`fits<${today}>(some<${name}Choices>());`];
  if (kind !== 'class') return [`fits<keyof ${today}>(some<keyof ${name}>());`];
  const statics = membersOf(declaration).flatMap((member) => {
    if (member.startsWith('constructor')) return isTypeOnly ? [] : [`new ${member.slice(11)}: ${name}`];
    return member.startsWith('static ') ? [asProperty(member.slice(7))] : [];
  });
  if (!text.includes('constructor(')) statics.push(`new (): ${name}`);
  const writes = membersOf(declaration).flatMap((member) => {
    const [, setter, type] = /^set (\w+)\(\w+: (.*)\)$/.exec(member) ?? /^(\w+): ([^]*)$/.exec(member) ?? [];
    return setter ? [`some<${name}>().${setter} = some<${type}>();`] : [];
  });
  const construction = isTypeOnly ? [] : [`fits<{ ${statics.join('; ')} }>(${today});`];
  return [`fits<${name}Members>(some<${name}>());`, ...construction, ...writes];
}

/** A union of strings, which a later release may add to. */
function isChoice({ text }: Declaration): boolean {
  return /^type \w+ = '/.test(text);
}

/**
 * Copies a declaration as it was released. Classes and string unions refer to today's instead, as a user's program
 * would.
 */
function copyOf(declaration: Declaration): string {
  const { name, kind, text } = declaration;
  const alias = exported.has(name) ? `type ${name} = ${exported.get(name)};\n` : '';
  if (alias && isChoice(declaration)) return alias + text.replace(name, `${name}Choices`);
  if (kind === 'function' || kind === 'const') return `declare ${text}`;
  if (kind === 'type') return text;
  const members = membersOf(declaration)
    .filter((member) => !/^(constructor|static |set )/.test(member))
    .map((member) => (member.startsWith('get ') ? member : asProperty(member)));
  const head = text.slice(0, text.indexOf('{'));
  if (kind === 'interface') return `${head}{ ${members.join('; ')} }`;
  const base = / extends (\w+)/.exec(head)?.[1];
  const heritage = base ? `extends ${base === 'Error' ? base : `${base}Members`}` : '';
  return `${alias}interface ${name}Members ${heritage} { ${members.join('; ')} }`;
}

for (const declaration of queue) {
  if (copies.has(declaration.name)) continue;
  const copy = copyOf(declaration);
  copies.set(declaration.name, copy);
  const used = `${copy} ${declaration.kind === 'class' ? membersOf(declaration).join() + declaration.text.split('\n')[0] : ''}`;
  for (const word of new Set(used.match(/\b[A-Z]\w*/g))) {
    const found = find(word, declaration.file);
    if (found) queue.push(found);
  }
}

writeFileSync(
  `test/fixtures/api-${commit}.ts`,
  [
    `// The API as released at ${commit}. Made once by scripts/pin-release.ts, and never again.`,
    "import type { LaunchOptions } from 'playwright-core';",
    "import type * as v from 'valibot';",
    ...imports,
    '\ndeclare function fits<Wanted>(value: Wanted): void;\ndeclare function some<Type>(): Type;\n',
    ...checks,
    '',
    ...copies.values(),
  ].join('\n'),
);
