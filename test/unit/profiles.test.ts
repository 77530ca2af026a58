// Reports from made-up frames, whose right comparisons are known.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { compareReports, formatReport, formatReportAsHtml } from 'voxelight/profiler';
import { readArguments } from '../../src/apps/cli/arguments.js';
import { readReport } from '../../src/apps/cli/report-file.js';
import { optionsOf } from '../../src/apps/cli/set-option.js';
import { emptyFrame } from '../../src/profiler/records.js';
import { summarize } from '../../src/profiler/summarize.js';
import { DEFAULT_SETTINGS } from '../../src/renderer/settings.js';
import { seeded } from '../support/worlds.js';

const RELEASED_PATH = 'test/fixtures/56674f8/profile.json';
const released = JSON.parse(readFileSync(RELEASED_PATH, 'utf8'));
const USUAL = { 'cull-pages': 0.05, 'draw-shadows': 1, 'shade-solid': 8, bloom: 1 };

/** Each time varies by a fifth, and one in ten is many times as long. */
function reportOf(times, { seed = 1, cpuMs = 0.5, ...conditions } = {}) {
  const random = seeded(seed);
  const noisy = (time) => time * (0.9 + 0.2 * random()) + (random() < 0.1 ? 3 * random() : 0);
  const work = {
    kind: 'render',
    isTimed: true,
    startMs: 0,
    calls: 1,
    workgroups: 0,
    invocations: 3,
    quads: 1,
    pixels: 1,
    targetBytes: 0,
    sampledBytes: 0,
  };
  const frames = Array.from({ length: 20 }, () => ({
    ...emptyFrame(),
    cpu: [
      { stage: 'draw', startMs: 0, durationMs: noisy(cpuMs) },
      { stage: 'update', startMs: 0, durationMs: 0.01 },
    ],
    gpu: Object.entries(times).map(([stage, time]) => ({ ...work, stage, durationMs: noisy(time) })),
  }));
  return {
    adapter: 'a card',
    hasTimestamps: true,
    stats: released.stats,
    conditions: {
      version: '1',
      runtime: 'Chrome 1',
      size: [64, 64],
      quality: 'medium',
      settings: {},
      isSoftwareAdapter: false,
      referenceMs: 1,
      ...conditions,
    },
    ...summarize(frames),
  };
}

describe('comparing', () => {
  const seeds = [fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 1, max: 1e6 })];

  test('like runs pass, and a frame that takes half as long again fails', () => {
    const property = fc.property(...seeds, (first, second) => {
      const [before, like] = [reportOf(USUAL, { seed: first }), reportOf(USUAL, { seed: second })];
      expect(compareReports(before, like, { failAbove: 0 })).toEqual({ differences: [], slower: [] });
      const slow = reportOf({ ...USUAL, 'shade-solid': 14 }, { seed: second });
      expect(compareReports(before, slow, { failAbove: 10 }).slower).toEqual([
        expect.stringMatching(/^the GPU total/),
        expect.stringMatching(/^shade-solid/),
      ]);
      expect(compareReports(before, slow, { failAbove: 100 }).slower).toEqual([]);
      expect(compareReports(slow, before).slower).toEqual([]);
    });
    fc.assert(property, { seed: 27, numRuns: 100 });
  });

  test('the table marks noise, and names the stages that have come and gone', () => {
    const after = reportOf({ 'cull-pages': 0.05, 'draw-shadows': 4, 'shade-solid': 8, 'tone-map': 1 }, { seed: 2 });
    const text = formatReport(after, reportOf(USUAL));
    for (const row of [
      /shade-solid .* ~ [+-]\d%$/m,
      /draw-shadows .*\d +\+\d{3}%$/m,
      /tone-map .* new$/m,
      /bloom .* gone$/m,
    ])
      expect(text).toMatch(row);
  });

  test('a slower machine is no regression, and a slower main thread is one', () => {
    const doubled = Object.fromEntries(Object.entries(USUAL).map(([stage, time]) => [stage, time * 2]));
    expect(compareReports(reportOf(USUAL), reportOf(doubled, { referenceMs: 2 }))).toEqual({
      differences: [expect.stringMatching(/machine was 2.0 times as slow/)],
      slower: [],
    });
    expect(compareReports(reportOf(USUAL), reportOf(USUAL, { cpuMs: 4 })).slower).toEqual([
      expect.stringMatching(/^the main thread/),
    ]);
  });

  test('it says in which conditions two reports differ', () => {
    const before = reportOf(USUAL, { input: 'a.vox', settings: { shadows: true, fog: true } });
    const after = reportOf(USUAL, {
      input: 'b.vox',
      settings: { shadows: false, fog: true },
      size: [32, 64],
      version: '2',
    });
    expect(compareReports(before, { ...after, adapter: 'another' }).differences).toEqual([
      'adapter: a card → another',
      'version: 1 → 2',
      'input: a.vox → b.vox',
      'size: 64×64 → 32×64',
      'shadows: true → false',
    ]);
  });

  test("a released version's report compares on either side, under its stages' old names too", async () => {
    const old = await readReport(RELEASED_PATH);
    expect(compareReports(old, old)).toEqual({ differences: [expect.stringMatching(/earlier release/)], slower: [] });
    const slow = { ...old, gpu: { ...old.gpu, 'merge-quads': { median: 50, p95: 51, frames: 3 } } };
    delete slow.gpu['count-quads'];
    expect(compareReports(old, slow).slower).toEqual([
      expect.stringMatching(/^the GPU total/),
      expect.stringMatching(/^count-quads/),
    ]);
    for (const pair of [[old, reportOf(USUAL)], [reportOf(USUAL), old], [old]])
      for (const format of [formatReport, formatReportAsHtml]) expect(format(...pair)).not.toMatch(/NaN|undefined/);
  });

  test('a report that Windows has saved opens, and any other file is refused by name', async () => {
    const path = join(mkdtempSync(join(tmpdir(), 'voxelight-')), 'report.json');
    onTestFinished(() => rmSync(join(path, '..'), { recursive: true }));
    const reading = (content) => (writeFileSync(path, content), readReport(path));
    const report = reportOf(USUAL);
    expect((await reading(Buffer.from(`\ufeff${JSON.stringify(report)}\r\n`, 'utf16le'))).gpu).toEqual(report.gpu);
    await expect(reading('{ "gpu": ')).rejects.toThrow(/report.json is not a report/);
    await expect(reading(JSON.stringify({ ...report, gpu: { bloom: { median: 'fast' } } }))).rejects.toThrow(
      /gpu.bloom.median/,
    );
  });
});

test('the advice names the dearest stages with their setting, and a main thread that is the limit', () => {
  const adviceOf = (...given) =>
    formatReport(reportOf(...given))
      .split('What to try:\n')[1]
      .split('\n');
  expect(adviceOf({ bloom: 6, 'shade-solid': 3, 'cull-pages': 0.1 })).toEqual([
    expect.stringMatching(/^- bloom takes 6\d%. Try bloom=false/),
    expect.stringMatching(/^- shade-solid takes 3\d%.*pixelRatio/),
  ]);
  expect(adviceOf(USUAL, { cpuMs: 30 })[0]).toMatch(/main thread takes/);
});

describe('--set', () => {
  const optionsFrom = (flags) => optionsOf(readArguments(`profile a ${flags}`.split(' ')));

  test('reaches every setting, and the options that are fixed at creation', () => {
    const all = Object.entries(DEFAULT_SETTINGS).map(([name, value]) => `--set ${name}=${value}`);
    expect(optionsFrom(all.join(' '))).toEqual(DEFAULT_SETTINGS);
    const flags =
      '--set sunDirection=1,-2,0.5 --set background=[1,2,3] --set detailDistance=Infinity --set antialias=true --quality high';
    expect(optionsFrom(flags)).toEqual({
      sunDirection: [1, -2, 0.5],
      background: [1, 2, 3],
      detailDistance: Infinity,
      antialias: true,
      quality: 'high',
    });
  });

  test.each([
    ['--set shadows', /name and a value/],
    ['--set shadow=false', /must be one of .*shadows/],
    ['--set shadows=no', /true or false/],
    ['--set __proto__=1', /must be one of/],
    ['--set device=1', /cannot change/],
    ['--quality ultra', /quality must be/],
    ['--scenario walk', /--scenario must be/],
    ['--fail-above 10', /needs a report/],
    ['--compare b --fail-above ten', /per cent/],
  ])('refuses %s', (flags, message) => expect(() => optionsFrom(flags)).toThrow(message));
});
