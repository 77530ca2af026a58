// The rows of a report's table, which the text, the page and the panel all show.

import { sumOf } from './records.js';
import type { ProfileReport, StageWork, Timing } from './report.js';
import { type Group, GROUPS, stageInfoOf } from './stage-table.js';

export interface StageRow {
  name: string;
  /** Undefined without timestamps. */
  timing: Timing | undefined;
  /** Undefined in a report that an earlier release saved. */
  work: StageWork | undefined;
  /** The stage's part of an average frame: its median, weighted by the fraction of frames in which it ran. */
  milliseconds: number;
  /** The fraction of all stages' milliseconds. */
  share: number;
}

export interface GroupRow extends Pick<StageRow, 'milliseconds' | 'share'> {
  name: Group;
  stages: StageRow[];
}

/** The names that some stages have in reports that earlier releases saved. */
const RENAMED = new Map([
  ['turn-faces', 'transpose-faces'],
  ['merge-quads', 'count-quads'],
  ['splat-quads', 'software-raster'],
  ['build-pyramid', 'build-hi-z'],
]);

export function frameCountOf({ cpu, gpu }: ProfileReport): number {
  return Math.max(0, ...[...Object.values(cpu), ...Object.values(gpu)].map(({ frames }) => frames || 1));
}

export function stageRowsOf(report: ProfileReport): StageRow[] {
  const timings = new Map(Object.entries(report.gpu).map(([name, timing]) => [RENAMED.get(name) ?? name, timing]));
  const works = new Map(Object.entries(report.work ?? {}));
  const frameCount = frameCountOf(report);
  const rows = Array.from(new Set([...works.keys(), ...timings.keys()]), (name) => {
    const timing = timings.get(name);
    const milliseconds = timing ? (timing.median * (timing.frames || frameCount)) / frameCount : 0;
    return { name, timing, work: works.get(name), milliseconds };
  });
  const total = sumOf(rows, ({ milliseconds }) => milliseconds);
  return rows.map((row) => ({ ...row, share: row.milliseconds / (total || 1) }));
}

export function groupRowsOf(report: ProfileReport): GroupRow[] {
  const rows = stageRowsOf(report);
  return GROUPS.map((name) => {
    const stages = rows.filter((row) => stageInfoOf(row.name).group === name);
    return {
      name,
      stages,
      milliseconds: sumOf(stages, (row) => row.milliseconds),
      share: sumOf(stages, (row) => row.share),
    };
  }).filter(({ stages }) => stages.length > 0);
}

/** A report and its steady frames, each with its counterpart in an earlier report. */
export function sectionsOf(report: ProfileReport, earlier?: ProfileReport) {
  const { steady } = report;
  // A report of a still view alone compares best with the steady frames of a report that has both.
  const counterpart = report.conditions?.scenario === 'still' ? (earlier?.steady ?? earlier) : earlier;
  return [
    { report, earlier: counterpart, fallback: steady && ('rebuild' as const) },
    ...(steady ? [{ report: steady, earlier: earlier?.steady, fallback: 'still' as const }] : []),
  ];
}
