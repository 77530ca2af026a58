import { AIR, Renderer, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';
import { OrbitControls } from 'voxelight/controls';
import particleCode from './particles.wgsl?raw';

const COUNT = 4096;

const world = new World();
const { stoneBricks, lamp, blueCrystal, violetCrystal, greenCrystal } = defineStandardBlocks(world);
world.fill({ min: [-10, -1, -10], max: [11, 2, 11] }, stoneBricks);
world.fill({ min: [-9, 0, -9], max: [10, 2, 10] }, AIR);
world.fillLine([0, 0, 0], [0, 2, 0], stoneBricks);
[lamp, blueCrystal, violetCrystal, greenCrystal].forEach((voxel, index) =>
  world.set(index & 1 ? 6 : -6, 0, index & 2 ? 6 : -6, voxel),
);
const renderer = await Renderer.create({ canvas: document.querySelector('canvas')!, world, timeOfDay: 22 });
renderer.camera.lookAt([9, 9, 15], [0, 1, 0]);
new OrbitControls(renderer, { target: [0, 1, 0] });

const { device, passFormat } = renderer;
const volume = renderer.createVolume({ size: [128, 96, 128] });
const module = device.createShaderModule({ code: volume.wgsl(1) + particleCode });
const frame = device.createBuffer({ size: 80, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });
const particles = device.createBuffer({ size: COUNT * 32, usage: GPUBufferUsage.STORAGE });

/** The frame and the particles as group 0, and the volume as group 1. */
function bind(visibility: number, binding: number, type: GPUBufferBindingType) {
  const entries = [
    { binding: 0, visibility, buffer: {}, resource: { buffer: frame } },
    { binding, visibility, buffer: { type }, resource: { buffer: particles } },
  ];
  const layout = device.createBindGroupLayout({ entries });
  const groups = [device.createBindGroup({ layout, entries }), volume.bindGroup];
  return { groups, layout: device.createPipelineLayout({ bindGroupLayouts: [layout, volume.bindGroupLayout] }) };
}
const [moving, drawn] = [
  bind(GPUShaderStage.COMPUTE, 1, 'storage'),
  bind(GPUShaderStage.VERTEX, 2, 'read-only-storage'),
];
const simulate = device.createComputePipeline({ layout: moving.layout, compute: { module } });
const draw = device.createRenderPipeline({
  layout: drawn.layout,
  vertex: { module },
  fragment: { module, targets: [{ format: passFormat.color }] },
  depthStencil: { format: passFormat.depth, depthCompare: 'greater', depthWriteEnabled: true },
  multisample: { count: passFormat.sampleCount },
});

let seconds = 0;
renderer.on('frame', ({ deltaSeconds }) => {
  seconds = Math.min(deltaSeconds, 0.05);
  renderer.invalidate();
});
renderer.addPass((context) => {
  device.queue.writeBuffer(frame, 0, Float32Array.of(...context.clipFromRelative, ...context.eye, seconds));
  const compute = context.encoder.beginComputePass();
  compute.setPipeline(simulate);
  moving.groups.forEach((group, index) => compute.setBindGroup(index, group));
  compute.dispatchWorkgroups(COUNT / 64);
  compute.end();
  const pass = context.beginRenderPass();
  pass.setPipeline(draw);
  drawn.groups.forEach((group, index) => pass.setBindGroup(index, group));
  pass.draw(COUNT * 3);
  pass.end();
});
renderer.start();

Object.assign(globalThis, { renderer });
