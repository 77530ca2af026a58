import type { PassTime } from '../gpu/pass-timer.js';
import type { Stats } from '../renderer/stats.js';

/** What was measured from the end of one frame to the end of the next. */
export interface FrameRecord {
  cpu: PassTime[];
  gpu: PassTime[];
}

/** A stage's times in milliseconds, over the frames in which it ran. Two runs in one frame count as their sum. */
export interface Timing {
  median: number;
  p95: number;
  frames: number;
}

export interface ProfileReport {
  adapter: string;
  /** Without the 'timestamp-query' feature, `gpu` is empty. */
  hasTimestamps: boolean;
  /** By stage, in the order of a frame. */
  gpu: Record<string, Timing>;
  /** 'update' is streaming, uploads and planning; 'draw' is encoding the frame. */
  cpu: Record<string, Timing>;
  stats: Stats;
  /** From `voxelight profile` only: the same for frames that mesh and light nothing, and so cull by occlusion. */
  steady?: ProfileReport;
}

export function totalsOf(times: PassTime[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { stage, durationMs } of times) totals.set(stage, (totals.get(stage) ?? 0) + durationMs);
  return totals;
}

export function summarize(frames: PassTime[][]): Record<string, Timing> {
  const samples = new Map<string, number[]>();
  // The frame with the most stages goes first, as it gives the stages' order.
  for (const frame of frames.toSorted((a, b) => b.length - a.length)) {
    for (const [stage, total] of totalsOf(frame))
      (samples.get(stage) ?? samples.set(stage, []).get(stage)!).push(total);
  }
  const timingOf = (values: number[]): Timing => {
    const rank = (share: number): number => values.sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];
    return { median: rank(0.5), p95: rank(0.95), frames: values.length };
  };
  return Object.fromEntries(Array.from(samples, ([stage, values]) => [stage, timingOf(values)]));
}

export const NO_TIMESTAMPS = "This device has no 'timestamp-query' feature, so there are no GPU times.";

/** The work and the memory, as lines of text. */
export function describeStats({
  chunks,
  chunksMeshed,
  chunksLit,
  quads,
  quadsDrawn,
  pages,
  drawCalls,
  gpuBytes,
}: Stats): string[] {
  const count = (value: number): string => value.toLocaleString('en-US');
  const pools = Object.entries(gpuBytes).map(([pool, bytes]) => `${pool} ${(bytes / 2 ** 20).toFixed(1)}`);
  return [
    `Chunks: ${count(chunks)} resident, ${count(chunksMeshed)} meshed, ${count(chunksLit)} lit`,
    `Quads: ${count(quadsDrawn)} of ${count(quads)} drawn, in ${drawCalls} draw calls`,
    `Pages: ${count(pages.drawn)} drawn, ${count(pages.outside)} outside, ${count(pages.facingAway)} facing away, ${count(pages.occluded)} occluded`,
    `MiB: ${pools.join(', ')}`,
  ];
}

/** The names that some stages have in reports that earlier releases saved. */
const FORMER_NAMES: Record<string, string> = {
  'transpose-faces': 'turn-faces',
  'count-quads': 'merge-quads',
  'software-raster': 'splat-quads',
  'build-hi-z': 'build-pyramid',
};

/** A report as a table. With an earlier one, each median also gets its change. */
export function formatReport(report: ProfileReport, earlier?: ProfileReport): string {
  const { adapter, steady } = report;
  return [
    `Adapter: ${adapter}`,
    ...(earlier && earlier.adapter !== adapter
      ? [`The earlier report is from another adapter: ${earlier.adapter}`]
      : []),
    '',
    ...describeFrames(report, earlier),
    ...(steady
      ? ['', 'Steady frames, which mesh and light nothing:', '', ...describeFrames(steady, earlier?.steady)]
      : []),
  ].join('\n');
}

function describeFrames(report: ProfileReport, earlier: ProfileReport | undefined): string[] {
  const row = (name: string, ...cells: string[]): string =>
    name.padEnd(20) + cells.map((cell) => cell.padStart(10)).join('');
  const section = (side: 'gpu' | 'cpu'): string[] => [
    row(`${side.toUpperCase()} (ms)`, 'median', 'p95', ...(earlier ? ['before', 'change'] : [])),
    ...Object.entries(report[side]).map(([stage, { median, p95 }]) => {
      const before = (earlier?.[side][stage] ?? earlier?.[side][FORMER_NAMES[stage]])?.median;
      const change = before
        ? [before.toFixed(2), `${median >= before ? '+' : ''}${((median / before - 1) * 100).toFixed(0)}%`]
        : [];
      return row(stage, median.toFixed(2), p95.toFixed(2), ...change);
    }),
    '',
  ];
  const gpu = report.hasTimestamps ? section('gpu') : [NO_TIMESTAMPS, ''];
  return [...gpu, ...section('cpu'), ...describeStats(report.stats)];
}
