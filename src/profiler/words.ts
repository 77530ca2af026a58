// A report's numbers and facts as text, for the terminal, the page and the panel.

import { sumOf } from './records.js';
import type { ProfileReport, Scenario, StageWork } from './report.js';

export const NO_TIMESTAMPS = "This device has no 'timestamp-query' feature, so there are no GPU times.";

const TITLES: Record<Scenario, string> = {
  load: 'Loads, each from an empty GPU to the finished picture',
  still: 'Steady frames, which mesh and light nothing',
  edit: 'Frames that each place or remove one block',
  fly: 'Frames of a flight',
  rebuild: 'Frames that mesh and light every chunk again',
};

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
const PRECISE = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export const formatCount = (value: number): string => COMPACT.format(value).replace('K', 'k');
export const formatMs = (milliseconds: number): string => milliseconds.toFixed(milliseconds < 0.1 ? 3 : 2);
export const formatShare = (share: number): string =>
  share > 0 && share < 0.005 ? '<1%' : `${Math.round(share * 100)}%`;
export const formatBytes = (bytes: number): string => (bytes > 0 ? `${PRECISE.format(bytes / 1e6)} MB` : '');

export function formatUnits({ unit, units }: StageWork): string {
  const count = formatCount(units);
  return `${count} ${count === '1' ? unit : unit === 'vertex' ? 'vertices' : `${unit}s`}`;
}

export function formatUnitCost({ nanosecondsPerUnit: cost }: StageWork): string {
  if (cost === null) return '';
  const [scale, unit] = cost < 1e3 ? [1, 'ns'] : cost < 1e6 ? [1e3, 'µs'] : [1e6, 'ms'];
  return `${PRECISE.format(cost / scale)} ${unit}`;
}

export function titleOf({ conditions, stats }: ProfileReport, fallback: Scenario | undefined): string {
  const scenario = conditions?.scenario ?? fallback;
  const count = conditions ? ` (${stats.framesDrawn}${conditions.isInterrupted ? ', interrupted' : ''})` : '';
  return `${(scenario && TITLES[scenario]) ?? 'Frames'}${count}`;
}

export function describeConditions({ adapter, conditions }: ProfileReport): string[] {
  if (!conditions) return [`Adapter: ${adapter}`];
  const { input, size, quality, runtime, version } = conditions;
  return [
    `Adapter: ${adapter}, in ${runtime}, with Voxelight ${version}`,
    `Picture: ${input ? `${input}, ` : ''}${size.join('×')} at '${quality}'`,
  ];
}

/** The chunks, the quads, the bandwidth and the memory, as lines of text. */
export function describeStats({ stats, work, frame }: ProfileReport): string[] {
  const { chunks, chunksMeshed, chunksLit, quads, quadsDrawn, pages, drawCalls, gpuBytes } = stats;
  const count = (value: number): string => value.toLocaleString('en-US');
  const pools = Object.entries(gpuBytes).map(([pool, bytes]) => `${pool} ${(bytes / 2 ** 20).toFixed(1)}`);
  const meanOf = (field: 'passes' | 'targetBytes' | 'sampledBytes'): number =>
    sumOf(Object.values(work ?? {}), (stage) => stage[field] * stage.frames) / (stats.framesDrawn || 1);
  const megabytes = (bytes: number): string => formatBytes(bytes) || '0 MB';
  return [
    `Chunks: ${count(chunks)} resident; ${count(chunksMeshed)} meshed and ${count(chunksLit)} lit in these frames`,
    `Quads: ${count(quadsDrawn)} of ${count(quads)} drawn, in ${drawCalls} draw calls`,
    `Pages: ${count(pages.drawn)} drawn, ${count(pages.outside)} outside, ${count(pages.facingAway)} facing away, ${count(pages.occluded)} occluded`,
    ...(frame
      ? [
          `Targets: ${megabytes(meanOf('targetBytes'))} loaded and stored by ${formatCount(meanOf('passes'))} passes, ${megabytes(frame.transferBytes)} cleared or copied, ${megabytes(meanOf('sampledBytes'))} bound`,
        ]
      : []),
    `MiB: ${pools.join(', ')}`,
  ];
}
