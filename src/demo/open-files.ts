import { type Model, type Triangles, voxelize, VoxelightError } from 'voxelight';
import { type Metadata, readWorld, receiveModel } from 'voxelight/formats';
import { openScene, readScene, type Scene, sceneOfWorld } from 'voxelight/scene';
import { byId, element } from './dom.js';
import { ask, attempt, tell, tellError } from './messages.js';
import type { Parsed, ParseRequest } from './parse-worker.js';
import { saveAsNew, type Session } from './session.js';

const MAX_FILE_BYTES = 512 * 2 ** 20;

type PlaceModel = (name: string, frames: Model[]) => Promise<void>;

/** Opens the files that are chosen or dropped. Whatever goes wrong, the world on screen stays as it is. */
export function wireOpening(session: Session, placeModel: PlaceModel): void {
  const input = byId<HTMLInputElement>('file');
  let queue = Promise.resolve();
  const open = (list: FileList | null | undefined): void => {
    const files = [...(list ?? [])];
    queue = queue.then(() => openAll(files, session, placeModel));
  };
  byId('open').onclick = () => input.click();
  input.onchange = () => {
    open(input.files);
    input.value = '';
  };
  addEventListener('dragover', (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    open(event.dataTransfer?.files);
  });
}

async function openAll(files: File[], session: Session, placeModel: PlaceModel): Promise<void> {
  // The other files that come with a scene are the ones that it names.
  for (const file of files.toSorted((a, b) => Number(b.name.endsWith('.json')) - Number(a.name.endsWith('.json')))) {
    const message = tell(`Opening ${file.name}…`);
    try {
      const parsed = await parseAsking(file).finally(() => message.close());
      if (parsed.kind === 'model') await placeModel(file.name, parsed.frames.map(receiveModel));
      else if (parsed.kind === 'gltf')
        await placeModel(file.name, [await voxelizeAsking(file.name, parsed.triangles, session)]);
      else return await importWorld(file, parsed, files, session);
    } catch (error) {
      tellError(error, file.name);
    }
  }
}

function parseInWorker(request: ParseRequest): Promise<Parsed> {
  if (request.file.size > MAX_FILE_BYTES)
    return Promise.reject(new Error('The file is larger than 512 MiB. Split it up.'));
  const worker = new Worker(new URL('./parse-worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(request);
  return new Promise<Parsed>((resolve, reject) => {
    worker.onmessage = ({ data }) =>
      data.parsed ? resolve(data.parsed) : reject(new VoxelightError(data.code, data.message));
    worker.onerror = () => reject(new Error('The file reader stopped. Reload the page, and try again.'));
  }).finally(() => worker.terminate());
}

function cancelled(): DOMException {
  return new DOMException('The user cancelled.', 'AbortError');
}

function numberInput(value: string, max: number): HTMLInputElement {
  return element('input', { type: 'number', min: '1', max: String(max), step: '1', required: true, value });
}

async function parseAsking(file: File, sliceWidth?: number): Promise<Parsed> {
  try {
    return await parseInWorker({ file, sliceWidth });
  } catch (error) {
    const needsWidth =
      error instanceof VoxelightError && error.code === (sliceWidth ? 'invalid-argument' : 'ambiguous-file');
    if (!needsWidth) throw error;
    const width = numberInput('', 2 ** 16);
    if (!(await ask(file.name, error.message, 'Open', { 'Slice width': width }))) throw cancelled();
    return parseAsking(file, width.valueAsNumber);
  }
}

async function voxelizeAsking(name: string, triangles: Triangles, { renderer }: Session): Promise<Model> {
  const [resolution, isSolid] = [numberInput('64', 512), element('input', { type: 'checkbox' })];
  const question = 'This model is made of triangles. How many voxels should its longest side have?';
  if (!(await ask(name, question, 'Voxelize', { Resolution: resolution, 'Fill the inside': isSolid })))
    throw cancelled();
  const abort = new AbortController();
  const message = tell(`Voxelizing ${name}…`, { Cancel: () => abort.abort() });
  const run = (): Promise<Model> =>
    voxelize(renderer.device, triangles, {
      resolution: resolution.valueAsNumber,
      fill: isSolid.checked ? 'solid' : 'surface',
      signal: abort.signal,
      onProgress: (share) => message.update(`Voxelizing ${name}… ${Math.round(share * 100)}%`),
    });
  const runAgainIfLost = (error: VoxelightError): Promise<Model> =>
    error.code === 'device-lost' ? renderer.stats().then(run) : Promise.reject(error);
  return run()
    .catch(runAgainIfLost)
    .finally(() => message.close());
}

/** A world or a scene becomes a saved world of its own, so that it never replaces one. */
async function importWorld(
  file: File,
  { kind, bytes }: Parsed & { bytes: Uint8Array },
  others: File[],
  session: Session,
): Promise<void> {
  const saved = kind === 'world' ? readWorld(bytes) : undefined;
  const scene = saved ? sceneOfWorld(saved.metadata) : readScene(bytes);
  const readFile = async (path: string): Promise<Uint8Array> => {
    const named = others.find(({ name }) => name === path.split(/[/\\]/).at(-1));
    if (!named) throw new Error('Open that file together with the scene.');
    return new Uint8Array(await named.arrayBuffer());
  };
  // Opening it checks its options and camera too, so that no world is saved that would not open again.
  const trial = await openScene(scene, {
    canvas: new OffscreenCanvas(1, 1),
    device: session.renderer.device,
    readFile,
  });
  const { world } = trial;
  trial.destroy();
  saved?.restore(world);
  const name = await saveAsNew(file.name.replace(/\.\w+$/, '') || 'world', world, {
    ...saved?.metadata,
    ...fieldsOf(scene),
  });
  attempt(() => session.leave({ world: name, camera: null, time: null }));
}

function fieldsOf({ blocks, terrain, camera, time, options }: Scene): Metadata {
  return { blocks, terrain, camera, time, options };
}
