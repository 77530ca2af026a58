// Turns the records of some frames into the figures of a report.

import { getOrMake } from '../base/get-or-make.js';
import { type FrameRecord, type PassRecord, type Span, sumOf } from './records.js';
import type { ProfileReport, StageWork, TimelineSpan, Timing } from './report.js';
import { MEASURES, stageInfoOf } from './stage-table.js';

const HISTORY_FRAMES = 120;
const WORK_FIELDS = [
  'durationMs',
  'calls',
  'workgroups',
  'invocations',
  'quads',
  'pixels',
  'targetBytes',
  'sampledBytes',
] as const;

type Figures = Required<Pick<ProfileReport, 'gpu' | 'cpu' | 'work' | 'frame' | 'timeline' | 'history'>>;

const durationOf = (spans: readonly Span[]): number => sumOf(spans, ({ durationMs }) => durationMs);
const timedPassesOf = ({ gpu }: FrameRecord): PassRecord[] => gpu.filter(({ isTimed }) => isTimed);

export function summarize(frames: readonly FrameRecord[]): Figures {
  const [cpu, gpu] = [frames.map((frame) => frame.cpu), frames.map(timedPassesOf)];
  const hasTimes = gpu.some((passes) => passes.length > 0);
  const elapsed = frames.flatMap(({ elapsedMs }) => elapsedMs ?? []);
  return {
    gpu: timingsOf(gpu),
    cpu: timingsOf(cpu),
    work: workOf(frames),
    frame: {
      gpu: hasTimes ? timingOf(gpu.map(durationOf), resolutionOf(gpu)) : null,
      cpu: timingOf(cpu.map(durationOf), resolutionOf(cpu)),
      elapsed: elapsed.length > 0 ? timingOf(elapsed, resolutionOf(cpu)) : null,
      transferBytes: sumOf(frames, ({ transferBytes }) => transferBytes) / (frames.length || 1),
    },
    timeline: timelineOf(frames, hasTimes),
    history: (hasTimes ? gpu : cpu).slice(-HISTORY_FRAMES).map((spans) => {
      const parts = groupBy(spans, ({ stage }) => (hasTimes ? stageInfoOf(stage).group : stage));
      return mapValues(parts, durationOf);
    }),
  };
}

export function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * fraction) - 1)] ?? 0;
}

/** The noise is half of the median's 95% confidence interval, which lies between two order statistics. */
function timingOf(values: number[], resolution: number): Timing {
  const reach = Math.min(0.5, 1 / Math.sqrt(values.length));
  const [low, median, high, p95] = [0.5 - reach, 0.5, 0.5 + reach, 0.95].map((fraction) =>
    percentile(values, fraction),
  );
  return { median, p95, frames: values.length, noise: (high - low) / 2 + resolution };
}

/** The shortest time that a clock has given. Chrome rounds the GPU's times to 0.1 ms. */
function resolutionOf(frames: Span[][]): number {
  const shortest = frames.flat().reduce((least, { durationMs }) => Math.min(least, durationMs || least), Infinity);
  return shortest === Infinity ? 0 : shortest;
}

function timingsOf(frames: Span[][]): Record<string, Timing> {
  const resolution = resolutionOf(frames);
  const runs = byStage(frames, (spans) => spans, durationOf);
  return mapValues(runs, (totals) => timingOf(totals, resolution));
}

function workOf(frames: readonly FrameRecord[]): Record<string, StageWork> {
  const runs = byStage(
    frames,
    ({ gpu }) => gpu,
    (passes, frame) => {
      const total = { ...passes[0], passes: passes.length };
      for (const field of WORK_FIELDS) total[field] = sumOf(passes, (pass) => pass[field]);
      return { ...total, units: MEASURES[stageInfoOf(total.stage, total.kind).measure].countOf(frame, total) };
    },
  );
  return mapValues(runs, (totals): StageWork => {
    const [{ stage, kind }] = totals;
    const { group, setting, measure } = stageInfoOf(stage, kind);
    const mean = (field: 'passes' | 'units' | (typeof WORK_FIELDS)[number]): number =>
      sumOf(totals, (total) => total[field]) / totals.length;
    const costs = totals.flatMap(({ isTimed, durationMs, units }) =>
      isTimed && units > 0 ? (durationMs * 1e6) / units : [],
    );
    return {
      group,
      kind,
      setting,
      frames: totals.length,
      passes: mean('passes'),
      calls: mean('calls'),
      invocations: mean('invocations'),
      unit: MEASURES[measure].unit,
      units: mean('units'),
      nanosecondsPerUnit: costs.length > 0 ? percentile(costs, 0.5) : null,
      targetBytes: mean('targetBytes'),
      sampledBytes: mean('sampledBytes'),
    };
  });
}

/** The GPU's clock has its own zero, so its first pass is put at the end of the main thread's work, which submits it. */
function timelineOf(frames: readonly FrameRecord[], hasTimes: boolean): TimelineSpan[] {
  const timeOf = (frame: FrameRecord): number => durationOf(hasTimes ? frame.gpu : frame.cpu);
  const frame = frames.toSorted((a, b) => timeOf(a) - timeOf(b))[(frames.length - 1) >> 1];
  if (!frame) return [];
  const place = (side: TimelineSpan['side'], spans: Span[], origin: number): TimelineSpan[] =>
    spans.map(({ stage, startMs, durationMs }) => ({
      side,
      stage,
      startMs: startMs - spans[0].startMs + origin,
      durationMs,
    }));
  const passes = timedPassesOf(frame).toSorted((a, b) => a.startMs - b.startMs);
  return [...place('cpu', frame.cpu, 0), ...place('gpu', passes, frame.cpu[0].durationMs)];
}

/** For each stage, in the order of a frame: one total for each frame in which the stage ran. */
function byStage<Frame, Item extends Span, Total>(
  frames: readonly Frame[],
  spansOf: (frame: Frame) => Item[],
  totalOf: (spans: Item[], frame: Frame) => Total,
): Map<string, Total[]> {
  const runs = new Map<string, Total[]>();
  // The frame with the most passes goes first, as it gives the stages' order.
  for (const frame of frames.toSorted((a, b) => spansOf(b).length - spansOf(a).length)) {
    for (const [stage, spans] of groupBy(spansOf(frame), (span) => span.stage))
      getOrMake(runs, stage, () => []).push(totalOf(spans, frame));
  }
  return runs;
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) getOrMake(groups, keyOf(item), () => []).push(item);
  return groups;
}

function mapValues<Value, Result>(map: Map<string, Value>, convert: (value: Value) => Result): Record<string, Result> {
  return Object.fromEntries(Array.from(map, ([key, value]) => [key, convert(value)]));
}
