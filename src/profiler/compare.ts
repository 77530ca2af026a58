// Compares two reports, and tells a real change from noise.

import { checkNumber } from '../base/errors.js';
import { sumOf } from './records.js';
import type { ProfileReport, Timing } from './report.js';
import { frameCountOf, sectionsOf, stageRowsOf } from './rows.js';

/** Like runs differ by this fraction even where each is steady in itself, as clocks and caches differ. */
const DRIFT = { hardware: 0.05, software: 0.25 };
/** A larger difference in the reference pass is worth telling. */
const NOTABLE_SPEED_RATIO = 1.5;
/** The main thread's steps are short, and a busy machine delays them by whole time slices. */
const MIN_GATED_CPU_MS = 1;

/** One figure of two reports, in milliseconds. */
export interface Change {
  before: number;
  after: number;
  /** The largest difference that the noise of the two runs explains. */
  noise: number;
}

export interface Changes {
  stages: Map<string, Change>;
  cpu: Map<string, Change>;
  gpuTotal: Change | undefined;
  cpuTotal: Change;
}

export interface Comparison {
  /** A line for each condition in which the reports differ, such as the input, the adapter or a setting. */
  differences: string[];
  /** A line for each figure that is slower by more than `failAbove`, and by more than the noise. */
  slower: string[];
}

/** `failAbove` is in per cent. Default: 0, which lists every slowdown beyond the noise. */
export function compareReports(
  before: ProfileReport,
  after: ProfileReport,
  { failAbove = 0 }: { failAbove?: number } = {},
): Comparison {
  checkNumber('failAbove', failAbove, 0, Infinity);
  const slower = sectionsOf(after, before).flatMap(({ report, earlier }) => {
    const lines = earlier ? slowerIn(earlier, report, failAbove) : [];
    return report === after ? lines : lines.map((line) => `in steady frames, ${line}`);
  });
  return { differences: differencesOf(before, after), slower };
}

function isNoise({ before, after, noise }: Change): boolean {
  return Math.abs(after - before) <= noise;
}

/** A change within the noise is marked with a tilde. */
export function formatChange(change: Change): string {
  const { before, after } = change;
  const percent =
    before > 0 ? `${after >= before ? '+' : ''}${((after / before - 1) * 100).toFixed(0)}%` : after > 0 ? 'new' : '+0%';
  return isNoise(change) ? `~ ${percent}` : percent;
}

export function changesOf(before: ProfileReport, after: ProfileReport): Changes {
  const drift = driftOf(before, after);
  const change = (old: Timing, now: Timing): Change => ({
    before: old.median,
    after: now.median,
    noise: noiseOf(old) + noiseOf(now) + drift * Math.min(old.median, now.median),
  });
  const common = (old: Map<string, Timing>, now: Map<string, Timing>): Map<string, Change> =>
    new Map([...now].flatMap(([name, timing]) => (old.has(name) ? [[name, change(old.get(name)!, timing)]] : [])));
  const [old, now] = [before, after].map(timingsOf);
  // Sums of the stages stand in for the frames' own totals unless both reports have those.
  const totalOf = (report: ProfileReport, side: 'gpu' | 'cpu'): Timing =>
    (before.frame && after.frame && report.frame![side]) ||
    sumOfTimings(Object.values(report[side]), frameCountOf(report));
  const gpuTotal =
    old.gpu.size > 0 && now.gpu.size > 0 ? change(totalOf(before, 'gpu'), totalOf(after, 'gpu')) : undefined;
  // A software adapter runs on the main thread's cores, and so passes its own noise on.
  const delay = mayBeSoftware(before, after) ? (gpuTotal?.noise ?? 0) : 0;
  const delayed = (cpu: Change): Change => ({ ...cpu, noise: cpu.noise + delay });
  return {
    stages: common(old.gpu, now.gpu),
    cpu: new Map(Array.from(common(old.cpu, now.cpu), ([name, cpu]) => [name, delayed(cpu)])),
    gpuTotal,
    cpuTotal: delayed(change(totalOf(before, 'cpu'), totalOf(after, 'cpu'))),
  };
}

function timingsOf(report: ProfileReport): Record<'gpu' | 'cpu', Map<string, Timing>> {
  const gpu = stageRowsOf(report).flatMap(({ name, timing }) => (timing ? [[name, timing] as const] : []));
  return { gpu: new Map(gpu), cpu: new Map(Object.entries(report.cpu)) };
}

/** Earlier releases saved no noise, and only the slow side of the spread. */
function noiseOf({ noise, median, p95 }: Timing): number {
  return noise ?? (p95 - median || 0);
}

function sumOfTimings(timings: Timing[], frames: number): Timing {
  const weighted = (valueOf: (timing: Timing) => number): number =>
    sumOf(timings, (timing) => (valueOf(timing) * (timing.frames || frames)) / frames);
  return {
    median: weighted(({ median }) => median),
    p95: weighted(({ p95 }) => p95),
    noise: weighted(noiseOf),
    frames,
  };
}

function mayBeSoftware(...reports: ProfileReport[]): boolean {
  return reports.some(({ conditions }) => conditions?.isSoftwareAdapter ?? true);
}

/** The fraction by which the machine's own speed may have differed between two runs. */
function driftOf(before: ProfileReport, after: ProfileReport): number {
  const ratio = slowdownOf(before, after);
  return DRIFT[mayBeSoftware(before, after) ? 'software' : 'hardware'] + Math.max(ratio, 1 / ratio) - 1;
}

/** How many times as long the reference pass took in the later run. It is 1 where that is not known. */
function slowdownOf(before: ProfileReport, after: ProfileReport): number {
  const [first, second] = [before, after].map(({ conditions }) => conditions?.referenceMs);
  return first && second && before.adapter === after.adapter ? second / first : 1;
}

function slowerIn(before: ProfileReport, after: ProfileReport, failAbove: number): string[] {
  const { stages, gpuTotal, cpuTotal } = changesOf(before, after);
  const [elapsedBefore, elapsedAfter] = [before, after].map(({ frame }) => frame?.elapsed);
  const gated: [name: string, change: Change | undefined, minMs: number][] = [
    ['the GPU total', gpuTotal, 0],
    ['the main thread', cpuTotal, MIN_GATED_CPU_MS],
    // Among dozens of stages a small one often strays, so a stage must add more than the whole frame's noise.
    ...Array.from(stages, ([name, change]): (typeof gated)[0] => [name, change, gpuTotal!.noise]),
  ];
  // Without timestamps, the elapsed time is the only figure that covers the GPU's work.
  if (!gpuTotal && elapsedBefore && elapsedAfter) {
    const noise = noiseOf(elapsedBefore) + noiseOf(elapsedAfter) + driftOf(before, after) * elapsedBefore.median;
    gated.push(['the elapsed time', { before: elapsedBefore.median, after: elapsedAfter.median, noise }, 0]);
  }
  return gated.flatMap(([name, change, minMs]) => {
    if (!change || change.after - change.before <= Math.max(change.noise, minMs, (change.before * failAbove) / 100))
      return [];
    return `${name} went from ${change.before.toFixed(2)} to ${change.after.toFixed(2)} ms (${formatChange(change)})`;
  });
}

export function differencesOf(before: ProfileReport, after: ProfileReport): string[] {
  const factsOf = ({ adapter, conditions }: ProfileReport): Map<string, unknown> => {
    const { version, runtime, input, inputHash, size, quality, scenario, settings } = conditions ?? {};
    const picture = { input, "input's hash": inputHash, size: size?.join('×'), quality, scenario };
    const facts = { adapter, version, runtime, ...picture, ...settings };
    return new Map(Object.entries(facts).filter(([, value]) => value !== undefined));
  };
  const [old, now] = [factsOf(before), factsOf(after)];
  const text = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  const lines = [...now].flatMap(([name, value]) =>
    old.has(name) && text(old.get(name)) !== text(value) ? `${name}: ${text(old.get(name))} → ${text(value)}` : [],
  );
  if (!before.conditions || !after.conditions)
    lines.push('A report from an earlier release does not say what its input and settings were.');
  const ratios = sectionsOf(after, before).map(({ report, earlier }) => (earlier ? slowdownOf(earlier, report) : 1));
  const worst = Math.max(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
  if (worst > NOTABLE_SPEED_RATIO)
    lines.push(
      `The machine was ${worst.toFixed(1)} times as slow in one run, so small changes are lost in the noise. Measure again when it is idle.`,
    );
  return lines;
}
