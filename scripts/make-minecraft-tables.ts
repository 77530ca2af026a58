// Writes the facts about Minecraft's blocks and biomes that its files leave out, from the package minecraft-data.

import { writeFileSync } from 'node:fs';
import { installAside } from './install-aside.js';

interface GameBlock {
  id: number;
  name: string;
  transparent: boolean;
  emitLight: number;
  filterLight: number;
  defaultState: number;
  minStateId: number;
  states: { name: string; type: string; num_values: number; values?: string[] }[];
}

interface GameData {
  blocksArray: GameBlock[];
  biomesArray: { id: number; name: string; temperature: number; rainfall?: number }[];
  blockCollisionShapes: { blocks: Record<string, number | number[]>; shapes: Record<number, number[][]> };
}

const dataOf = installAside<((version: string) => GameData) & { legacy: { pc: { blocks: Record<string, string> } } }>(
  'minecraft-data',
  '3.119.0',
);
const newest = dataOf('26.1');
const history = [
  '1.13',
  '1.14',
  '1.15',
  '1.16.1',
  '1.17',
  '1.18',
  '1.19',
  '1.19.3',
  '1.20',
  '1.20.3',
  '1.21',
  '1.21.4',
  '26.1',
].map(dataOf);

/** A state's number counts through its properties' values, the last property fastest. */
function defaultsOf({ name, states, defaultState, minStateId }: GameBlock): string {
  const first = history.flatMap(({ blocksArray }) => blocksArray).find((block) => block.name === name)!;
  let rest = defaultState - minStateId;
  const pairs = states.toReversed().map((property) => {
    const index = rest % property.num_values;
    rest = Math.floor(rest / property.num_values);
    const isLate = !first.states.some((other) => other.name === property.name);
    return `${isLate ? '+' : ''}${property.name}=${property.type === 'bool' ? index === 0 : property.values![index]}`;
  });
  return pairs.toReversed().join() || '-';
}

function bulkOf({ name, defaultState, minStateId, transparent, filterLight }: GameBlock): string {
  const { blocks, shapes } = newest.blockCollisionShapes;
  const ids = blocks[name];
  const boxes = shapes[typeof ids === 'number' ? ids : ids[defaultState - minStateId]];
  if (boxes.length === 0) return 'none';
  if (boxes[0].join() === '0,0,0,1,1,1' && !transparent && filterLight === 15) return 'opaque';
  const footprint = Math.max(...boxes.map(([left, , back, right, , front]) => (right - left) * (front - back)));
  return (footprint < 0.27 && !/(pane|wall|door|bars)$/.test(name)) || name === 'lily_pad' ? 'small' : 'large';
}

const groups = new Map<string, string[]>();
for (const block of newest.blocksArray) {
  const facts = `${bulkOf(block)} ${block.emitLight} ${defaultsOf(block)}`;
  groups.set(facts, [...(groups.get(facts) ?? []), block.name]);
}

const legacy = dataOf('1.12.2').blocksArray.map(({ id, name }) => {
  const states = Array.from(
    { length: 16 },
    (_, data) => dataOf.legacy.pc.blocks[`${id}:${data}`]?.replace('minecraft:', '') ?? '-',
  );
  return `${id} ${name} ${states.join(' ').replace(/( -)+$/, '')}`;
});

// The last version to number its biomes in chunks, and the last whose data has their rainfall.
const numbered = dataOf('1.17').biomesArray;
const wet = [...dataOf('1.19').biomesArray, ...numbered];
const biomes = new Map([...numbered, ...newest.biomesArray].map((biome) => [biome.name, biome.temperature]));
const climates = Array.from(biomes, ([name, temperature]) => {
  const [rainfall, id] = [
    wet.find((biome) => biome.name === name)?.rainfall,
    numbered.find((biome) => biome.name === name)?.id,
  ];
  return `${name} ${+temperature.toFixed(2)} ${+(rainfall ?? 0.8).toFixed(2)} ${id ?? '-'}`;
});

const table = (name: string, comment: string, lines: string[]): string =>
  `\n/** ${comment} */\nexport const ${name}: string = \`${lines.join('\n')}\`;\n`;
writeFileSync(
  new URL('../src/minecraft/game/tables.ts', import.meta.url),
  [
    "// Made by `npm run minecraft-tables`, from PrismarineJS's minecraft-data (MIT). Change that script, not this file.\n",
    table(
      'BLOCKS',
      'Bulk, light, default properties, and names. A + marks a property that is newer than its block.',
      Array.from(groups, ([facts, names]) => `${facts} ${names.join(' ')}`),
    ),
    table('NUMERIC_IDS', 'An id from before 1.13, its name then, and its state for each data value.', legacy),
    table('BIOMES', 'Name, temperature, downfall, and number before 1.18.', climates),
  ].join(''),
);
