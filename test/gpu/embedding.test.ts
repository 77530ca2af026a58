import { describe, expect, test, vi } from 'vitest';
import { AIR, fitVolume, Renderer, rgb, World } from 'voxelight';
import { formatReport, mountProfilerPanel, Profiler } from 'voxelight/profiler';
import { mat4 } from 'wgpu-matrix';
import { adopt, createRenderer, device, newDevice, readBuffer, readTexture, shoot } from '../support/gpu.js';
import { centerOf, countDifferent, pixelAt } from '../support/pixels.js';
import { box, cellsIn, standardWorld } from '../support/worlds.js';

const GREEN = rgb(0, 200, 0);

function greenCube() {
  const world = new World();
  world.fill(box([-1, -1, -1], [1, 1, 1]), GREEN);
  return world;
}

/** Draws a red rectangle over the left half of the picture, at one depth. */
function redHalf(pass, format, depth, depthCompare) {
  const module = device.createShaderModule({
    code: `@vertex fn place(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
      return vec4f(-f32(i & 1u) * 4.0, f32(i >> 1u) * 8.0 - 1.0, ${depth}, 1.0);
    }
    @fragment fn paint() -> @location(0) vec4f { return vec4f(1.0, 0.0, 0.0, 1.0); }`,
  });
  const [vertex, fragment] = [{ module }, { module, targets: [{ format: format.color }] }];
  const depthStencil = { format: format.depth, depthCompare, depthWriteEnabled: true };
  pass.setPipeline(
    device.createRenderPipeline({
      layout: 'auto',
      vertex,
      fragment,
      depthStencil,
      multisample: { count: format.sampleCount },
    }),
  );
  pass.draw(3);
  pass.end();
}

const depthOf = (matrix, distance) => (matrix[14] - matrix[10] * distance) / distance;

describe("the caller's own", () => {
  test.each([false, true])('pass has our camera and depth (antialias %s)', async (antialias) => {
    const renderer = await createRenderer(greenCube(), { antialias });
    let distance = 9;
    const remove = renderer.addPass((context) =>
      redHalf(context.beginRenderPass(), renderer.passFormat, depthOf(context.clipFromRelative, distance), 'greater'),
    );
    const behind = await shoot(renderer, [0, 0, 5], [0, 0, 0]);
    expect([pixelAt(behind, 5, 45), pixelAt(behind, 75, 45)[0] < 9]).toEqual([[255, 0, 0], true]);
    distance = 2;
    expect(pixelAt(await renderer.capture(), 75, 45)).toEqual([255, 0, 0]);
    remove();
    expect(pixelAt(await renderer.capture(), 75, 45)[0]).toBeLessThan(9);
  });

  test.each([
    ['usual', mat4.perspective(1, 1, 0.5, 100), 1, 'less'],
    ['reversed', mat4.perspectiveReverseZ(1, 1, 0.5, 100), 0, 'greater'],
  ])('targets and matrices, with %s depth, hide and are hidden', async (_, projection, far, compare) => {
    const renderer = adopt(await Renderer.create({ world: greenCube(), device, format: 'rgba8unorm-srgb' }));
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_SRC;
    const [color, depth] = ['rgba8unorm-srgb', 'depth32float'].map((format) =>
      device.createTexture({ size: [64, 64], format, usage }),
    );
    renderer.camera.setMatrices({ view: mat4.lookAt([0, 0, 5], [0, 0, 0], [0, 1, 0]), projection });
    await renderer.settled();
    const drawTheirs = (loadOp, distance) => {
      const encoder = device.createCommandEncoder();
      const colorAttachments = [{ view: color.createView(), loadOp, storeOp: 'store' }];
      const depthStencilAttachment = {
        view: depth.createView(),
        depthLoadOp: loadOp,
        depthClearValue: far,
        depthStoreOp: 'store',
      };
      redHalf(
        encoder.beginRenderPass({ colorAttachments, depthStencilAttachment }),
        renderer.passFormat,
        depthOf(projection, distance),
        compare,
      );
      device.queue.submit([encoder.finish()]);
    };
    const leftOfMiddle = async () => {
      const image = await readTexture(color);
      return [2, 28].map((x) => (pixelAt(image, x, 32)[0] > 250 ? 'theirs' : 'ours')).join();
    };

    // The cube's front is 4 away.
    for (const [distance, expected] of [
      [3.9, 'theirs,theirs'],
      [4.1, 'theirs,ours'],
    ]) {
      drawTheirs('clear', distance);
      renderer.render({ color, depth });
      expect(await leftOfMiddle()).toBe(expected);
    }
    drawTheirs('load', 4.05);
    expect(await leftOfMiddle()).toBe('theirs,ours');
    drawTheirs('load', 3.95);
    expect(await leftOfMiddle()).toBe('theirs,theirs');
  });

  test.each([
    ['STORAGE_BINDING', { format: 'rgba8unorm', viewFormats: ['rgba8unorm-srgb'] }, GPUTextureUsage.STORAGE_BINDING],
    ['mip levels and layers', { size: [64, 64, 3], mipLevelCount: 2 }, 0],
  ])('targets may have %s', async (_, descriptor, extraUsage) => {
    const renderer = adopt(await Renderer.create({ world: greenCube(), device, format: 'rgba8unorm-srgb' }));
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_SRC;
    const shape = { size: [64, 64], format: 'rgba8unorm-srgb', ...descriptor };
    const color = device.createTexture({ ...shape, usage: usage | extraUsage });
    const depth = device.createTexture({ ...shape, format: 'depth32float', viewFormats: [], usage });
    await renderer.settled();
    renderer.render({ color, depth });
    const [red, green] = centerOf(await readTexture(color));
    expect(green).toBeGreaterThan(red + 100);
  });

  test.each([
    [{ usage: GPUTextureUsage.TEXTURE_BINDING }, /color needs RENDER_ATTACHMENT/],
    [{ dimension: '3d' }, /color must be a 2D texture/],
    [{ sampleCount: 4 }, /color must have one sample/],
    [{ format: 'rgba16float' }, /color is rgba16float/],
  ])('target of %o is refused by name', async (descriptor, cause) => {
    const [format, usage] = ['rgba8unorm-srgb', GPUTextureUsage.RENDER_ATTACHMENT];
    const renderer = adopt(await Renderer.create({ world: greenCube(), device, format }));
    const color = device.createTexture({ size: [8, 8], format, usage, ...descriptor });
    expect(() => renderer.render({ color })).toThrow(cause);
    expect(() => renderer.render(color)).toThrow(/color must be a GPUTexture/);
  });

  test('worker can draw on an OffscreenCanvas', async () => {
    const worker = new Worker(new URL('../support/drawing-worker.ts', import.meta.url), { type: 'module' });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: 32,
      height: 32,
    }).transferControlToOffscreen();
    worker.postMessage(canvas, [canvas]);
    const image = await new Promise((resolve, reject) =>
      Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject }),
    );
    worker.terminate();
    expect(centerOf(image)[1]).toBeGreaterThan(centerOf(image)[2] + 100);
  });
});

describe('a volume', () => {
  test('fits a texture', () => {
    for (const layout of ['tiles', 'linear']) {
      expect(fitVolume({ width: 4096, height: 4096, layout })).toEqual([256, 256, 256]);
      expect(fitVolume({ width: 2048, height: 4096, layout }, 128)).toEqual([256, 128, 256]);
    }
  });

  test("above the device's limit is refused, and frames go on", async () => {
    const renderer = await createRenderer(greenCube());
    const texture = { width: device.limits.maxTextureDimension2D + 1, height: 64, layout: 'linear' };
    expect(() => renderer.createVolume({ texture })).toThrow(/above this device's limit of 8192/);
    expect(centerOf(await shoot(renderer, [0, 0, 5], [0, 0, 0]))[1]).toBeGreaterThan(100);
  });

  /** For each cell: what the WGSL functions give, and the texel that `texelOf` names. */
  async function probe(volume, cells) {
    const code = `${volume.wgsl(1)}
      @group(0) @binding(0) var<storage, read_write> rows: array<array<vec4i, 2>>;
      @compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3u) {
        let position = vec3f(rows[id.x][0].xyz) + 0.5;
        let direct = textureLoad(voxelightTexture, rows[id.x][1].${volume.texture.dimension === '2d' ? 'xy' : 'xyz'}, 0).x;
        rows[id.x] = array(vec4i(vec4u(voxelightVoxel(position), direct, u32(voxelightIsSolid(position)), 0u)), vec4i(round(voxelightLight(position) * 15.0)));
      }`;
    const data = Int32Array.from(cells.flatMap((cell) => [...cell, 0, ...volume.texelOf(cell), 0, 0].slice(0, 8)));
    const buffer = device.createBuffer({
      size: data.byteLength,
      usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST | GPUBufferUsage.COPY_SRC,
    });
    device.queue.writeBuffer(buffer, 0, data);
    const entries = [
      { binding: 0, visibility: GPUShaderStage.COMPUTE, buffer: { type: 'storage' }, resource: { buffer } },
    ];
    const own = device.createBindGroupLayout({ entries });
    const layout = device.createPipelineLayout({ bindGroupLayouts: [own, volume.bindGroupLayout] });
    const result = await readBuffer(data.byteLength, (encoder, staging) => {
      const pass = encoder.beginComputePass();
      pass.setPipeline(
        device.createComputePipeline({ layout, compute: { module: device.createShaderModule({ code }) } }),
      );
      pass.setBindGroup(0, device.createBindGroup({ layout: own, entries }));
      pass.setBindGroup(1, volume.bindGroup);
      pass.dispatchWorkgroups(cells.length);
      pass.end();
      encoder.copyBufferToBuffer(buffer, 0, staging, 0, data.byteLength);
    });
    return [...new Int32Array(result)];
  }

  test.each([undefined, 'tiles', 'linear'])('follows the camera and the edits (2D layout: %s)', async (layout) => {
    const { world, blocks } = standardWorld();
    const renderer = await createRenderer(world);
    const volume = renderer.createVolume({
      size: [96, 64, 64],
      texture: layout && { width: 1000, height: 500, layout },
    });
    for (const x of [0, -70, -69]) {
      world.fill(box([x - 30, -3, -9], [x + 30, 0, 9]), blocks.stone);
      world.fill(box([x - 3, -2, 0], [x + 2, 0, 2]), x === -69 ? AIR : blocks.water);
      world.set(x, 1, 1, blocks.torch);
      await shoot(renderer, [x, 5, 0], [x, 0, 1]);
      const region = box([x - 25, -4, 0], [x + 25, 3, 2]);
      const light = await renderer.readLight(region);
      const expected = cellsIn(region).flatMap((cell, index) => {
        const voxel = world.get(...cell);
        return [voxel, voxel, Number(voxel === blocks.stone), 0, ...light.slice(index * 4, index * 4 + 4)];
      });
      expect(await probe(volume, cellsIn(region))).toEqual(expected);
    }
    expect(volume.texelOf([60, 0, 0])).toBeNull();
  });
});

describe('the profiler', () => {
  async function profiled(options?) {
    const { world, blocks } = standardWorld();
    world.fill(box([-9, -2, -9], [9, 0, 9]), blocks.grass);
    world.set(0, 0, 0, blocks.lamp);
    const renderer = await createRenderer(world, options);
    await renderer.settled();
    const profiler = new Profiler(renderer);
    for (let frame = 0; frame < 4; frame++) {
      if (frame === 1) profiler.meshAgain();
      if (frame > 1) profiler.lightAgain();
      await renderer.capture();
    }
    return { renderer, profiler, report: await profiler.report() };
  }

  test('times each stage in the frames where it ran, writes a trace, and leaves nothing behind', async () => {
    const { renderer, profiler, report } = await profiled({
      device: await newDevice({ requiredFeatures: ['timestamp-query'] }),
    });
    expect(report.gpu).toMatchObject({
      'count-quads': { frames: 1 },
      'spread-light': { frames: 2 },
      'draw-solid': { frames: 4 },
    });
    expect(report.gpu['shade-solid'].median).toBeGreaterThan(0);
    expect(formatReport(report, report)).toMatch(/shade-solid .* \+0%/);
    const released = { ...report, gpu: { 'merge-quads': { median: 1e6 } } };
    expect(formatReport(report, released)).toMatch(/count-quads .* -100%/);
    const slices = JSON.parse(await profiler.trace()).traceEvents.filter(({ ph }) => ph === 'X');
    expect(slices.filter(({ name }) => name === 'draw').length).toBe(4);
    // Of four frames, the median is the second fastest, and the 95th percentile is the slowest.
    const shading = slices.filter(({ name }) => name === 'shade-solid').map(({ dur }) => dur / 1000);
    const [, median, , p95] = shading.sort((a, b) => a - b).map((milliseconds) => expect.closeTo(milliseconds, 2));
    expect(report.gpu['shade-solid']).toMatchObject({ median, p95, frames: 4 });
    expect(slices.every(({ ts, dur }) => ts > 0 && dur >= 0)).toBe(true);

    profiler.destroy();
    renderer.device.createQuerySet = () => expect.unreachable();
    await renderer.capture();
    expect((await profiler.report()).cpu.draw.frames).toBe(4);
  });

  test('times many submissions in flight with one query set, each with its own results', async () => {
    const timed = await newDevice({ requiredFeatures: ['timestamp-query'] });
    const createQuerySet = vi.spyOn(timed, 'createQuerySet');
    const { renderer, profiler } = await profiled({ device: timed });
    profiler.reset();
    for (let frame = 0; frame < 20; frame++) {
      profiler.meshAgain();
      profiler.lightAgain();
      renderer.render();
    }
    const passes = JSON.parse(await profiler.trace()).traceEvents.filter(({ name }) => name === 'shade-solid');
    expect(new Set(passes.map(({ ts }) => ts)).size).toBe(20);
    expect(createQuerySet).toHaveBeenCalledOnce();
  });

  test('without timestamps, its panel says so and shows the rest', async () => {
    const { profiler, report } = await profiled();
    expect(report).toMatchObject({ hasTimestamps: false, gpu: {}, cpu: { draw: { frames: 4 } } });
    const unmount = mountProfilerPanel(profiler, document.body);
    const { shadowRoot } = document.body.lastElementChild;
    await expect
      .poll(() => shadowRoot.textContent)
      .toMatch(/shade-solid.*pixels.*Main thread.*draw.*no 'timestamp-query'.*Quads: /s);
    unmount();
    expect(shadowRoot.isConnected).toBe(false);
  });

  test('each debug view is a picture of its own', async () => {
    const { renderer } = await profiled();
    const pictures = [];
    for (const debugView of ['none', 'rings', 'quads', 'chunks', 'light', 'overdraw']) {
      renderer.configure({ debugView });
      const picture = await renderer.capture();
      for (const other of pictures) expect(countDifferent(picture, other, 12), debugView).toBeGreaterThan(50);
      pictures.push(picture);
    }
  });
});
