// The report, which is also the JSON of `voxelight profile --json`. The optional fields are missing only from reports
// that earlier releases saved, unless their comments say otherwise.

import type { Quality } from '../renderer/settings.js';
import type { Stats } from '../renderer/stats.js';

/** 'rebuild' meshes and lights every chunk in each frame. docs/profiling.md describes the others. */
export type Scenario = 'load' | 'still' | 'edit' | 'fly' | 'rebuild';

/** A stage's times in milliseconds, over the frames in which it ran. Two runs in one frame count as their sum. */
export interface Timing {
  median: number;
  p95: number;
  frames: number;
  /** How far the median of a like run may lie from this one, judging by the spread of the frames. */
  noise?: number;
}

/** A stage's work. Counts are means over the frames in which the stage ran. */
export interface StageWork {
  group: string;
  kind: 'compute' | 'render';
  /** The setting that does most to change the stage's cost. */
  setting: string | null;
  frames: number;
  passes: number;
  /** Dispatches or draw calls. */
  calls: number;
  /** Compute invocations or vertices. For a caller's compute passes only the workgroups are known, and this is 0. */
  invocations: number;
  /** The thing that the stage's cost grows with, such as 'chunk', 'quad' or 'pixel', and the number of them. */
  unit: string;
  units: number;
  /** Null without timestamps, or without any units. */
  nanosecondsPerUnit: number | null;
  /** The bytes of attachments that the passes load, store or resolve. */
  targetBytes: number;
  /** The bytes of the render targets that the passes bind as textures, as if each were read whole. */
  sampledBytes: number;
}

/** The figures of a whole frame. */
export interface FrameTotals {
  /** The sum of all passes. Null without timestamps. */
  gpu: Timing | null;
  cpu: Timing;
  /** The time until the GPU had finished a frame, waits included. Only a scenario measures it. */
  elapsed: Timing | null;
  /** The mean bytes of targets that were cleared or copied between passes, which no timestamp covers. */
  transferBytes: number;
}

/** What was measured, and how. Two reports compare fairly only where these agree. */
export interface Conditions {
  version: string;
  /** The browser or the version of Node. */
  runtime: string;
  size: [width: number, height: number];
  quality: Quality;
  /** Every setting, with `antialias`, `hdr` and `memoryBudget`. An infinite value is the text 'Infinity'. */
  settings: Record<string, unknown>;
  isSoftwareAdapter: boolean;
  /** The next three fields come from `profiler.run`. */
  scenario?: Scenario;
  isInterrupted?: boolean;
  /** The time of a fixed compute pass that ran between the frames. It tells how fast the machine was. */
  referenceMs?: number;
  /** From the command line: the input's name, and a hash of its files. */
  input?: string;
  inputHash?: string;
}

export interface TimelineSpan {
  side: 'cpu' | 'gpu';
  stage: string;
  /** From the start of the frame. */
  startMs: number;
  durationMs: number;
}

export interface ProfileReport {
  adapter: string;
  /** Without the 'timestamp-query' feature, `gpu` is empty. */
  hasTimestamps: boolean;
  /** By stage, in the order of a frame. */
  gpu: Record<string, Timing>;
  /** 'update' is streaming, uploads and planning; 'draw' is encoding the frame. */
  cpu: Record<string, Timing>;
  /** `framesDrawn`, `chunksMeshed` and `chunksLit` count the measured frames. The other fields are of the last frame. */
  stats: Stats;
  /** From `voxelight profile` without a scenario: the same for frames that mesh and light nothing. */
  steady?: ProfileReport;
  conditions?: Conditions;
  /** By stage, in the order of a frame. */
  work?: Record<string, StageWork>;
  frame?: FrameTotals;
  /** The frame whose time is the median. */
  timeline?: TimelineSpan[];
  /** The milliseconds of the last frames: by group, or without timestamps by the main thread's steps. */
  history?: Record<string, number>[];
}
