import { AIR, type Model, Renderer, rgb, voxelize, World } from 'voxelight';
import { OrbitControls } from 'voxelight/controls';
import { openFile } from 'voxelight/formats';

const [canvas, input, caption] = [
  document.querySelector('canvas')!,
  document.querySelector('input')!,
  document.querySelector('output')!,
];
const world = new World();
const renderer = await Renderer.create({
  canvas,
  world,
  background: [34, 38, 48],
  minSkyLight: 11,
  detailDistance: Infinity,
});
renderer.camera.fov = 35;
let controls: OrbitControls | undefined;

function show(model: Model): void {
  world.fill({ min: [0, 0, 0], max: [2 ** 30, 2 ** 30, 2 ** 30] }, AIR);
  world.paste(model, [0, 0, 0]);
  const target = renderer.camera.frame({ min: [0, 0, 0], max: model.size }, canvas.clientWidth / canvas.clientHeight);
  controls?.destroy();
  controls = new OrbitControls(renderer, { target });
  caption.value = model.size.join(' × ');
}

async function bytesOf(name: string): Promise<Uint8Array> {
  const file = [...input.files!].find((chosen) => chosen.name === name.split('/').at(-1));
  if (!file) throw new Error('Choose it together with the model.');
  return new Uint8Array(await file.arrayBuffer());
}

async function read(name: string): Promise<Model> {
  const file = await openFile(await bytesOf(name), { readFile: bytesOf });
  if (file.kind === 'voxels') return file.voxels.flatten();
  if (file.kind === 'triangles') return voxelize(renderer.device, file.triangles, { resolution: 128 });
  throw new Error(`This is a ${file.kind} file, not a model.`);
}

input.onchange = () => {
  const names = Array.from(input.files!, ({ name }) => name);
  const model = names.find((name) => /\.(gltf|glb)$/i.test(name)) ?? names[0];
  if (model) read(model).then(show, (error: Error) => (caption.value = error.message));
};

// A placeholder model, shown until a file is chosen.
for (let step = 0; step < 400; step++) {
  const [angle, tint] = [step / 20, step * 0.6];
  world.fillSphere(
    [32 + Math.round(14 * Math.cos(angle)), 5 + (step >> 3), 32 + Math.round(14 * Math.sin(angle))],
    4,
    rgb(250 - tint / 2, 60 + tint / 2, tint),
  );
}
show(world.copy({ min: [12, 0, 12], max: [52, 60, 52] }));
renderer.start();

Object.assign(globalThis, { renderer });
