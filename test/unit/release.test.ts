// The flags, URL parameters and defaults of each release. The package test holds its names and signatures.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readArguments } from '../../src/cli/arguments.js';
import { readAddress } from '../../src/ui/address.js';
import { DEFAULT_SETTINGS } from '../../src/renderer/settings.js';

afterEach(() => vi.unstubAllGlobals());

describe('as released at df3fb20', () => {
  test.each([
    ['shot a.vox b.glb -o out', { command: 'shot', inputs: ['a.vox', 'b.glb'], output: 'out', tolerance: 0.001 }],
    ['shot a --output b --size 30x20', { output: 'b', size: [30, 20] }],
    ['shot a -o b --resolution 512 --slice-width 9', { resolution: 512, sliceWidth: 9 }],
    ['shot a -o b --expect c --tolerance 0.5', { expect: 'c', tolerance: 0.5 }],
    ['profile a', { command: 'profile', inputs: ['a'], frames: 20 }],
    ['profile a --frames 3 --json b --trace c --compare d', { frames: 3, json: 'b', trace: 'c', compare: 'd' }],
    ['profile a --size 30×20 --resolution 1 --slice-width 2', { size: [30, 20], resolution: 1, sliceWidth: 2 }],
    ['-h', { help: true }],
    ['--help', { help: true }],
    ['-v', { version: true }],
    ['--version', { version: true }],
  ])('voxelight %s', (line, expected) => expect(readArguments(line.split(' '))).toMatchObject(expected));

  test.each([
    ['seed=pines', { seed: 'pines', world: 'pines' }],
    ['seed=pines&world=home', { seed: 'pines', world: 'home' }],
    ['camera=1,2.5,-3,0,-1,1', { camera: { eye: [1, 2.5, -3], direction: [0, -1, 1] } }],
    ['quality=low&distance=32&time=0', { quality: 'low', distance: 32, time: 0 }],
    ['quality=medium', { quality: 'medium' }],
    ['quality=high&distance=131072&time=24', { quality: 'high', distance: 131_072, time: 24 }],
  ])("the demo's address ?%s", (search, expected) => {
    vi.stubGlobal('location', { search: `?${search}` });
    expect(readAddress()).toMatchObject(expected);
  });

  test("the renderer's settings", () => {
    expect(DEFAULT_SETTINGS).toMatchObject({
      detailDistance: null,
      viewDistance: 16_384,
      background: null,
      fog: true,
      timeOfDay: 10.5,
      minSkyLight: 0,
      animate: true,
      pixelRatio: null,
      occlusionCulling: true,
      freezeCulling: false,
      chunksPerFrame: 32,
      streamingMilliseconds: 4,
      debugView: 'none',
    });
  });
});
