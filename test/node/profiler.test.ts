import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Model } from 'voxelight';
import { formatReport, formatReportAsHtml, Profiler } from 'voxelight/profiler';
import { STAGES } from '../../src/profiler/stage-table.js';
import { device, openRenderer } from '../support/dawn.js';
import { box, fingerprint, standardWorld } from '../support/worlds.js';

const [WIDTH, HEIGHT] = [64, 48];
const FLOOR = box([0, 0, 0], [64, 4, 32]);

/** A floor across two chunks. */
async function profiled(options) {
  const { world, blocks } = standardWorld();
  world.fill(FLOOR, blocks.stone);
  const renderer = await openRenderer(world, { size: [WIDTH, HEIGHT], ...options });
  renderer.camera.lookAt([16, 20, 40], [16, 0, 16]);
  await renderer.settled();
  return { renderer, world, blocks, profiler: new Profiler(renderer) };
}

describe('scenarios', () => {
  test.each([
    ['still', { chunksMeshed: 0, chunksLit: 0 }],
    ['edit', { chunksMeshed: 3 }],
    ['rebuild', { chunksMeshed: 6 }],
    ['load', { chunksMeshed: 6 }],
    ['fly', { chunksMeshed: 0 }],
  ])('%s counts only its own frames, and leaves the world and the camera as they were', async (scenario, counts) => {
    const { renderer, world, profiler } = await profiled();
    const state = () => [
      fingerprint(world, box([0, 0, 0], [64, 32, 32])),
      ...renderer.camera.position,
      ...renderer.camera.direction,
    ];
    const [before, positions, fractions] = [state(), new Set(), []];
    const onProgress = (fraction) => (fractions.push(fraction), positions.add(renderer.camera.position.join()));
    const report = await profiler.run(scenario, { frames: 3, onProgress });
    expect(report.stats).toMatchObject({ framesDrawn: 3, ...counts });
    expect(report.conditions).toMatchObject({ scenario, isInterrupted: false, size: [WIDTH, HEIGHT], quality: 'low' });
    expect(report.conditions.referenceMs).toBeGreaterThan(0);
    expect(report.frame.elapsed.frames).toBe(3);
    expect(positions.size > 1).toBe(scenario === 'fly');
    expect(fractions.at(-1)).toBe(1);
    expect(state()).toEqual(before.map((value) => expect.closeTo(value, 9)));
    expect(JSON.parse(JSON.stringify(report))).toEqual(report);
  });

  test('an abort gives the frames so far, or with none rejects', async () => {
    const { profiler } = await profiled();
    const abortAt = (fraction) => {
      const controller = new AbortController();
      const onProgress = (done) => done >= fraction && controller.abort();
      return profiler.run('still', { frames: 8, signal: controller.signal, onProgress });
    };
    expect(await abortAt(0.5)).toMatchObject({ stats: { framesDrawn: 3 }, conditions: { isInterrupted: true } });
    const duringLoad = new AbortController();
    const onProgress = () => setTimeout(() => duringLoad.abort());
    expect(await profiler.run('load', { signal: duringLoad.signal, onProgress })).toMatchObject({
      stats: { framesDrawn: 1 },
      conditions: { size: [WIDTH, HEIGHT] },
    });
    await expect(abortAt(0)).rejects.toThrow(/abort/);
    await expect(profiler.run('walk')).rejects.toThrow(/scenario must be one of/);
  });
});

describe("a stage's work", () => {
  test('is counted from its calls, the indirect ones too', async () => {
    const { work, frame, stats, gpu } = await (
      await profiled({ antialias: true })
    ).profiler.run('rebuild', { frames: 2 });
    const pixels = WIDTH * HEIGHT;
    // Each of the two chunks has 6 × 32 slices, with an invocation for each.
    expect(work['count-quads']).toMatchObject({
      group: 'Meshing',
      kind: 'compute',
      calls: 1,
      invocations: 384,
      unit: 'chunk',
      units: 2,
    });
    expect(work['count-quads'].nanosecondsPerUnit).toBeCloseTo((gpu['count-quads'].median * 1e6) / 2);
    expect(work['spread-light'].calls).toBe(14);
    // Quads are listed in pairs.
    expect(work['draw-solid'].units).toBeGreaterThanOrEqual(stats.quadsDrawn);
    expect(work['draw-solid'].units).toBeLessThanOrEqual(2 * stats.quadsDrawn);
    // It stores four samples of four bytes, and binds the scene and one texel in place of bloom, of eight bytes each.
    const toneMap = {
      kind: 'render',
      invocations: 3,
      units: pixels,
      targetBytes: pixels * 16,
      sampledBytes: (pixels + 1) * 8,
    };
    expect(work['tone-map']).toMatchObject(toneMap);
    expect(frame.gpu.median).toBeGreaterThan(gpu['shade-solid'].median);
  });

  test("of a caller's passes has rows of its own, whose names stay text", async () => {
    const { renderer, profiler } = await profiled();
    const module = device.createShaderModule({ code: '@compute @workgroup_size(8) fn main() {}' });
    const pipeline = device.createComputePipeline({ layout: 'auto', compute: { module } });
    const usage = GPUBufferUsage.INDIRECT | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;
    const sizes = device.createBuffer({ size: 16, usage });
    device.queue.writeBuffer(sizes, 4, new Uint32Array([2, 3, 4]));
    const dispatch = (pass) => {
      pass.setPipeline(pipeline);
      pass.dispatchWorkgroups(5, 2);
      pass.dispatchWorkgroupsIndirect(sizes, 4);
      pass.end();
    };
    const hostile = '<img src=x onerror="alert(1)">';
    renderer.addPass(({ beginComputePass }) => dispatch(beginComputePass()), { name: 'sand' });
    renderer.addPass(({ encoder }) => dispatch(encoder.beginComputePass()), { name: hostile });
    renderer.addPass(({ beginRenderPass }) => beginRenderPass().end());
    for (const name of ['bloom', '__proto__'])
      renderer.addPass(({ beginComputePass }) => beginComputePass().end(), { name });
    expect(() => renderer.addPass(() => {}, { name: 7 })).toThrow(/name must be/);

    const report = await profiler.run('still', { frames: 2 });
    expect(Object.keys(report.gpu).slice(-5)).toEqual(['sand', hostile, 'hook', 'bloom (yours)', '__proto__']);
    for (const name of ['sand', hostile])
      expect(report.work[name]).toMatchObject({ group: 'Your passes', calls: 2, unit: 'workgroup', units: 34 });
    expect(report.work.hook.kind).toBe('render');
    expect(formatReport(report)).toMatch(/^Your passes .*\n {2}sand +compute .* 34 workgroups/m);
    const page = formatReportAsHtml(report, report);
    expect(page).toContain('&#60;img src=x');
    expect(page).not.toMatch(/<img|<script|(src|href)="(?!data:)/);
  });
});

test("every stage is in the profiler's table, and the docs say the same of it", async () => {
  const { renderer, world, blocks, profiler } = await profiled({ quality: 'medium', ground: true });
  for (const [x, voxel] of [blocks.water, blocks.fence, blocks.lamp].entries()) world.set(14 + x, 4, 16, voxel);
  const model = new Model([2, 2, 2]);
  model.set(0, 0, 0, blocks.stone);
  world.addProp(model, { position: [16, 6, 16] });
  renderer.addOutline().show([16, 3, 16]);
  const groups = Object.values((await profiler.run('rebuild', { frames: 1 })).work).map(({ group }) => group);
  expect(new Set(groups).size).toBe(8);
  expect(groups).not.toContain('Your passes');

  // The stages that this scene does not run are found in the source: a shader's name, or a render pass's.
  const sources = readdirSync('src/renderer', { recursive: true }).filter((path) => path.endsWith('.ts'));
  const code = sources.map((path) => readFileSync(join('src/renderer', path), 'utf8')).join('');
  const named = code.matchAll(/(?:shader: '[\w-]+\/|(?:beginRender|beginPlain|frame\.pass)\(')([\w-]+)'/g);
  expect([...new Set(Array.from(named, ([, name]) => name))].sort()).toEqual([...STAGES.keys()].sort());

  const docs = readFileSync('docs/profiling.md', 'utf8').replace(/ +/g, ' ');
  for (const [name, { summary, setting }] of STAGES)
    expect(docs).toContain(`| \`${name}\` | ${summary} | ${setting ? `\`${setting}\` ` : ''}|`);
});
