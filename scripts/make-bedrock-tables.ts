// Writes the tables that take Bedrock Edition's block states, of any version, to Java Edition's.
//
//   npm run bedrock-tables -- PATH     PATH is a checkout of github.com/pmmp/BedrockBlockUpgradeSchema

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrMake } from '../src/base/get-or-make.js';
import { factsOf, parseProperties, type Properties } from '../src/minecraft/game/facts.js';
import { Cursor } from '../src/minecraft/leveldb/entries.js';
import { NbtReader } from '../src/minecraft/nbt/read-nbt.js';
import { installAside } from './install-aside.js';

const [checkout] = process.argv.slice(2);
if (!checkout) throw new Error('Give the path of a checkout of pmmp/BedrockBlockUpgradeSchema.');
const BEDROCK_OF_JAVA = installAside<Record<string, string>>(
  'minecraft-data',
  '3.119.0',
  '/minecraft-data/data/bedrock/1.26.30/blocksJ2B.json',
);

/** Where several Java blocks are one in Bedrock, this one is taken. Its block entity or its neighbours say more. */
const PREFERRED = /^(air|red_bed|white_(wall_)?banner|flower_pot|kelp|(cave|twisting|weeping)_vines)$/;
const short = (name: string): string => name.replace('minecraft:', '');
const format = (properties: Properties): string =>
  Object.entries(properties)
    .map((pair) => pair.join('='))
    .join();

function parse(state: string): Properties {
  const [, name, list] = /^(.+)\[(.*)\]$/.exec(state)!;
  return { name: short(name), ...parseProperties(list) };
}

/** Gives each distinct line an index. */
class Lines extends Map<string, number> {
  indexOf(line: string): number {
    return getOrMake(this, line, () => this.size);
  }
}

/** By Bedrock's name: pairs of a Bedrock state, and the Java state for it that is nearest to the defaults. */
function statePairs(): Map<string, [Properties, Properties][]> {
  const distanceOf = ({ name, ...properties }: Properties): number =>
    (PREFERRED.test(name) ? 0 : 100) +
    Object.entries(properties).filter(([key, value]) => factsOf(name)?.defaults[key] !== value).length;
  const nearest = new Map<string, Properties>();
  for (const [text, bedrock] of Object.entries(BEDROCK_OF_JAVA)) {
    const [java, known] = [parse(text), nearest.get(bedrock)];
    if (!known || distanceOf(java) < distanceOf(known)) nearest.set(bedrock, java);
  }
  const pairs = new Map<string, [Properties, Properties][]>();
  for (const [text, java] of nearest) {
    const { name, ...properties } = parse(text.replace(/=true\b/g, '=1').replace(/=false\b/g, '=0'));
    getOrMake(pairs, name, (): [Properties, Properties][] => []).push([properties, java]);
  }
  pairs.delete('unknown');
  return pairs;
}

/** One Java property as a function of the fewest Bedrock properties that decide it. */
function termOf(key: string, allPairs: [Properties, Properties][], bedrockName: string): string | undefined {
  const pairs = allPairs.filter(([, java]) => key in java);
  const isImplied = ([, java]: Properties[]) =>
    java[key] === (key === 'name' ? bedrockName : factsOf(java.name)?.defaults[key]);
  if (pairs.every(isImplied)) return undefined;
  const subsets = Object.keys(pairs[0][0]).reduce<string[][]>(
    (found, name) => [...found, ...found.map((set) => [...set, name])],
    [[]],
  );
  for (const inputs of subsets.sort((a, b) => a.length - b.length)) {
    const inputOf = (bedrock: Properties): string => inputs.map((name) => bedrock[name]).join();
    const rows = new Map(pairs.map(([bedrock, java]) => [inputOf(bedrock), java[key]]));
    if (pairs.every(([bedrock, java]) => rows.get(inputOf(bedrock)) === java[key]))
      return [key, inputs.join(), ...Array.from(rows, (row) => row.join('='))].join(' ');
  }
  throw new Error(`Nothing decides ${key} of ${bedrockName}.`);
}

function javaStates(): { terms: string[]; blocks: string[] } {
  const [terms, groups] = [new Lines(), new Map<string, string[]>()];
  for (const [name, pairs] of statePairs()) {
    const keys = new Set(pairs.flatMap(([, java]) => Object.keys(java)));
    const indices = [...keys].flatMap((key) => termOf(key, pairs, name) ?? []).map((term) => terms.indexOf(term));
    getOrMake(groups, indices.join(), (): string[] => []).push(name);
  }
  return {
    terms: [...terms.keys()],
    blocks: Array.from(groups, ([indices, names]) => `${indices} ${names.join(' ')}`),
  };
}

/** The file is a count of names, and for each name a count of data values, each with its state as NBT. */
function dataValues(): string[] {
  const bytes = readFileSync(join(checkout, 'id_meta_to_nbt/1.12.0.bin'));
  const [cursor, reader, groups] = [new Cursor(bytes), new NbtReader(bytes, true), new Map<string, string[]>()];
  for (let nameCount = cursor.varint(); nameCount > 0; nameCount--) {
    const [name, states] = [new TextDecoder().decode(cursor.take()), [] as string[]];
    for (let count = cursor.varint(); count > 0; count--) {
      const value = cursor.varint();
      reader.offset = cursor.offset;
      const root = reader.root();
      cursor.offset = reader.offset;
      const renamed = root.string('name') === name ? {} : { name: short(root.string('name')!) };
      states[value] = format({ ...renamed, ...Object.fromEntries(root.compound('states')!) } as Properties);
    }
    if (states.some(Boolean)) getOrMake(groups, states.join(' '), (): string[] => []).push(short(name));
  }
  return Array.from(groups, ([states, names]) => `${names.join()} ${states}`);
}

/** The steps after 1.12, as `Upgrade` has them: values are text, and blocks' names have no namespace. */
function upgrades(): string[] {
  const folder = join(checkout, 'nbt_upgrade_schema');
  const untyped = (_: string, value: unknown): unknown => {
    const [entry, ...others] = Object.entries(Object(value) as object);
    return others.length === 0 && ['int', 'byte', 'string'].includes(entry?.[0]) ? String(entry[1]) : value;
  };
  return readdirSync(folder)
    .sort()
    .map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8'), untyped) as Record<string, number>)
    .filter(({ maxVersionMinor }) => maxVersionMinor > 12)
    .map(({ maxVersionMajor, maxVersionMinor, maxVersionPatch, maxVersionRevision, ...steps }) => {
      const version = [maxVersionMajor, maxVersionMinor, maxVersionPatch, maxVersionRevision].reduce(
        (sum, part) => sum * 256 + part,
      );
      return JSON.stringify({ version, ...steps }).replace(
        /minecraft:(?!(cardinal_|facing_)direction|block_face|vertical_half)/g,
        '',
      );
    });
}

const { terms, blocks } = javaStates();
const table = (name: string, comment: string, lines: string[]): string =>
  `\n/** ${comment} */\nexport const ${name}: string = \`${lines.join('\n')}\`;\n`;
writeFileSync(
  new URL('../src/minecraft/bedrock/tables.ts', import.meta.url),
  [
    "// Made by `npm run bedrock-tables`, from PrismarineJS's minecraft-data (MIT) and PocketMine's BedrockBlockUpgradeSchema\n",
    '// (CC0). Change that script, not this file.\n',
    table(
      'TERMS',
      'A Java property or the name, the Bedrock properties that decide it, and its value for each of theirs.',
      terms,
    ),
    table('BLOCKS', 'Indices into `TERMS`, and the Bedrock blocks that have those terms.', blocks),
    table('DATA_VALUES', 'Names from before 1.13, and their properties for each data value.', dataValues()),
    table('UPGRADES', 'An `Upgrade` on each line, oldest first.', upgrades()),
  ].join(''),
);
