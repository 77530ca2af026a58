// A report's table as cells of text. The terminal pads the cells, and the page puts them into markup.

import { type Change, changesOf, formatChange } from './compare.js';
import { sumOf } from './records.js';
import type { ProfileReport, StageWork, Timing } from './report.js';
import { frameCountOf, groupRowsOf, stageRowsOf } from './rows.js';
import { formatBytes, formatCount, formatMs, formatShare, formatUnitCost, formatUnits } from './words.js';

export const COLUMNS = {
  time: ['kind', 'median', 'p95', 'share'],
  work: ['frames', 'calls', 'invocations', 'work', 'each', 'targets', 'setting'],
  change: ['before', 'change'],
} as const;
export type Column = (typeof COLUMNS)[keyof typeof COLUMNS][number];

export interface TableRow {
  name: string;
  level: 'total' | 'group' | 'stage';
  /** The fraction of the GPU's time, for stages and groups. */
  share?: number;
  cells: Partial<Record<Column, string>>;
}

/** With an earlier report, the changes take the place of the work. */
export function columnsOf(earlier: ProfileReport | undefined): Column[] {
  return [...COLUMNS.time, ...(earlier ? COLUMNS.change : COLUMNS.work)];
}

export function tableOf(report: ProfileReport, earlier?: ProfileReport): TableRow[] {
  const { frame, hasTimestamps } = report;
  const changes = earlier && changesOf(earlier, report);
  const groups = groupRowsOf(report);
  const shareCell = (share: number): TableRow['cells'] => (hasTimestamps ? { share: formatShare(share) } : {});
  const gpuRows = groups.flatMap(({ name, stages, milliseconds, share }): TableRow[] => [
    {
      name,
      level: 'group',
      share,
      cells: hasTimestamps ? { median: formatMs(milliseconds), ...shareCell(share) } : {},
    },
    ...stages.map(({ name: stage, timing, work, share: stageShare }): TableRow => {
      const change = changes && timing && (changes.stages.get(stage) ?? 'new');
      const cells = { ...timeCells(timing), ...shareCell(stageShare), ...workCells(work), ...changeCells(change) };
      return { name: stage, level: 'stage', share: stageShare, cells };
    }),
  ]);
  const total = (name: string, timing: Timing | null | undefined, change: Change | undefined): TableRow => {
    const cells = { ...timeCells(timing), ...(change && { median: formatMs(change.after), ...changeCells(change) }) };
    return { name, level: 'total', cells };
  };
  const summed = { median: sumOf(groups, ({ milliseconds }) => milliseconds), p95: NaN, frames: frameCountOf(report) };
  return [
    ...gpuRows,
    ...(earlier && hasTimestamps ? goneRows(report, earlier) : []),
    ...(hasTimestamps ? [total('GPU total', frame?.gpu ?? summed, changes?.gpuTotal)] : []),
    total('Main thread', frame?.cpu, changes?.cpuTotal),
    ...Object.entries(report.cpu).map(([name, timing]): TableRow => {
      return {
        name,
        level: 'stage',
        cells: { kind: 'CPU', ...timeCells(timing), ...changeCells(changes?.cpu.get(name)) },
      };
    }),
    ...(frame?.elapsed ? [total('Elapsed', frame.elapsed, undefined)] : []),
  ];
}

/** The stages that only the earlier report has. */
function goneRows(report: ProfileReport, earlier: ProfileReport): TableRow[] {
  const present = new Set(stageRowsOf(report).map(({ name }) => name));
  const gone = stageRowsOf(earlier).flatMap(({ name, timing }): TableRow | [] =>
    timing && !present.has(name)
      ? { name, level: 'stage', cells: { before: formatMs(timing.median), change: 'gone' } }
      : [],
  );
  return gone.length > 0 ? [{ name: 'No longer run', level: 'group', cells: {} }, ...gone] : [];
}

function timeCells(timing: Timing | null | undefined): TableRow['cells'] {
  return timing ? { median: formatMs(timing.median), p95: timing.p95 >= 0 ? formatMs(timing.p95) : '' } : {};
}

function workCells(work: StageWork | undefined): TableRow['cells'] {
  if (!work) return {};
  return {
    kind: work.kind,
    frames: String(work.frames),
    calls: formatCount(work.calls),
    invocations: work.invocations > 0 ? formatCount(work.invocations) : '',
    work: formatUnits(work),
    each: formatUnitCost(work),
    targets: formatBytes(work.targetBytes),
    setting: work.setting ?? '',
  };
}

function changeCells(change: Change | 'new' | undefined): TableRow['cells'] {
  if (!change) return {};
  return change === 'new' ? { change } : { before: formatMs(change.before), change: formatChange(change) };
}
