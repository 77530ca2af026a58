import { adviceFor } from './advice.js';
import { differencesOf } from './compare.js';
import type { ProfileReport } from './report.js';
import { sectionsOf } from './rows.js';
import { type Column, columnsOf, tableOf } from './table.js';
import { describeConditions, describeStats, NO_TIMESTAMPS, titleOf } from './words.js';

export const NOISE_LEGEND = 'A change marked ~ is within the noise of the two runs.';
const LEFT_ALIGNED = new Set<Column>(['kind', 'setting']);

/** A report as a table, with advice. With an earlier report, each median gets its change in place of its work. */
export function formatReport(report: ProfileReport, earlier?: ProfileReport): string {
  const differences = earlier ? differencesOf(earlier, report) : [];
  const sections = sectionsOf(report, earlier).flatMap(({ report: section, earlier: before, fallback }) => {
    const advice = before ? [] : adviceFor(section);
    return [
      '',
      `${titleOf(section, fallback)}:`,
      '',
      ...(section.hasTimestamps ? [] : [NO_TIMESTAMPS]),
      ...formatTable(section, before),
      '',
      ...describeStats(section),
      ...(advice.length > 0 ? ['', 'What to try:', ...advice.map((line) => `- ${line}`)] : []),
    ];
  });
  return [
    ...describeConditions(report),
    ...(differences.length > 0 ? ['', 'The two reports differ:', ...differences.map((line) => `- ${line}`)] : []),
    ...sections,
    ...(earlier ? ['', NOISE_LEGEND] : []),
  ].join('\n');
}

function formatTable(report: ProfileReport, earlier: ProfileReport | undefined): string[] {
  const columns = columnsOf(earlier);
  const lines = [
    ['ms', ...columns],
    ...tableOf(report, earlier).map(({ name, level, cells }) => [
      level === 'stage' ? `  ${name}` : name,
      ...columns.map((column) => cells[column] ?? ''),
    ]),
  ];
  const widths = lines[0].map((_, index) => Math.max(...lines.map((cells) => cells[index].length)));
  const pad = (cell: string, index: number): string =>
    index === 0 || LEFT_ALIGNED.has(columns[index - 1]) ? cell.padEnd(widths[index]) : cell.padStart(widths[index]);
  return lines.map((cells) => cells.map(pad).join('  ').trimEnd());
}
