// The checked-in table of shader statistics, and the comparison of a new measurement with it.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Findings } from '../rig.js';
import { FIGURES, measureShaders, reasonToSkip, type ShaderFigures, type ShaderStats } from './measure.js';

export const TABLE_PATH = join(import.meta.dirname, '../../docs/shaders.md');
const COLUMNS = Object.keys(FIGURES) as (keyof ShaderFigures)[];
/** How much a shader may grow before the table must be renewed. Another release of Mesa compiles differently anyway. */
const MAX_GROWTH = { sameDriver: 1.25, otherDriver: 1.9 };
/** A few more instructions in a tiny shader mean nothing. */
const MIN_NOTICED_INSTRUCTIONS = 32;

/** A multisampled shader has a row only where its figures differ from those with one sample. */
const withOneSample = (name: string): string => name.replace(' ×4', '');

export function writeTable({ driver, shaders }: ShaderStats): void {
  const cellsOf = (figures: ShaderFigures | undefined): string =>
    COLUMNS.map((column) => figures?.[column]).join(' | ');
  const rows = [...shaders]
    .filter(
      ([name, figures]) =>
        name === withOneSample(name) || cellsOf(figures) !== cellsOf(shaders.get(withOneSample(name))),
    )
    .map(([name, figures]) => `| ${name} | ${cellsOf(figures)} |`);
  const lines = [
    '# Shaders on a Radeon',
    '',
    `Written by \`npm run bench:shaders\`, with ${driver}. [Performance](performance.md#shaders-on-a-radeon) explains the columns.`,
    '',
    `| Shader | ${COLUMNS.join(' | ')} |`,
    `| - |${' -: |'.repeat(COLUMNS.length)}`,
    ...rows.sort(),
  ];
  writeFileSync(TABLE_PATH, `${lines.join('\n')}\n`);
}

export function readTable(): ShaderStats {
  const text = readFileSync(TABLE_PATH, 'utf8');
  const rows = text
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2);
  const shaders = rows.map((row) => {
    const [name, ...cells] = row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
    return [
      name,
      Object.fromEntries(COLUMNS.map((column, index) => [column, Number(cells[index])])) as ShaderFigures,
    ] as const;
  });
  return { driver: /Mesa \d+(\.\d+)*/.exec(text)![0], shaders: new Map(shaders) };
}

/** A line for each shader that has become clearly worse than its row, or that only one side has. */
export function regressionsOf(table: ShaderStats, now: ShaderStats): string[] {
  const isSameDriver = table.driver === now.driver;
  const maxGrowth = MAX_GROWTH[isSameDriver ? 'sameDriver' : 'otherDriver'];
  const worse = [...now.shaders].flatMap(([name, figures]) => {
    const row = table.shaders.get(name) ?? table.shaders.get(withOneSample(name));
    if (!row) return `${name} has no row.`;
    const isWorse: Partial<Record<keyof ShaderFigures, boolean>> = {
      instructions:
        figures.instructions > Math.max(row.instructions * maxGrowth, row.instructions + MIN_NOTICED_INSTRUCTIONS),
      waves: figures.waves < row.waves / maxGrowth,
      spills: figures.spills > row.spills * maxGrowth,
      scratch: figures.scratch > row.scratch * maxGrowth,
    };
    return COLUMNS.filter((column) => isWorse[column]).map(
      (column) => `${name}: ${column} went from ${row[column]} to ${figures[column]}.`,
    );
  });
  return [
    ...worse,
    ...[...table.shaders.keys()].filter((name) => !now.shaders.has(name)).map((name) => `${name} is gone.`),
  ];
}

/** The benchmark's part `shaders`. */
export async function shaderFindings(): Promise<Findings> {
  const reason = reasonToSkip();
  if (reason) console.error(`The part shaders is skipped: ${reason}.`);
  const shaders = reason ? [] : [...(await measureShaders()).shaders];
  const figures = shaders.flatMap(([name, values]) =>
    COLUMNS.map((column) => [`${name}: ${column}`, values[column]] as const),
  );
  return { figures: Object.fromEntries(figures) };
}
