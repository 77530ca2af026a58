import { type Model, type Triangles, voxelize, VoxelightError } from 'voxelight';
import { type Metadata, readWorld, receiveModel, type SlicesOptions } from 'voxelight/formats';
import type { FileInput } from 'voxelight/minecraft';
import { openScene, readScene, type Scene, sceneOfWorld } from 'voxelight/scene';
import { WorkerClient } from '../../base/worker-calls.js';
import { byId, element } from '../ui/dom.js';
import { ask, attempt, tell, tellError } from '../ui/messages.js';
import { filesOfDrop, filesOfList, findInSet, placeOf, readFromSet, type SetFile } from './file-set.js';
import { addPacks, findMinecraft, inputOf, openSchematic } from './minecraft.js';
import type { Parse, Parsed } from './parse-worker.js';
import { saveAsNew } from './saving.js';
import type { Session } from './session.js';
import { Visit } from './visit.js';

const MODEL_NAME = /\.(gltf|glb|vrm|obj|stl|vox|gox|schem|schematic|litematic|nbt|mcstructure|voxelight)$/i;
const SIDE_FILE_NAME = /\.(bin|mtl|png|jpe?g|webp|ktx2|avif|txt|md)$/i;

/** What the page does with the things that are opened. */
export interface Receiver {
  placeModel(name: string, frames: Model[]): Promise<void>;
  visit(visit: Visit): Promise<void>;
}

/** Opens the files that are chosen or dropped. Whatever goes wrong, the world on screen stays as it is. */
export function wireOpening(session: Session, receiver: Receiver): void {
  let queue = Promise.resolve();
  const open = (finding: Promise<SetFile[]>): void => {
    const found = finding.catch((error: unknown) => (tellError(error), []));
    queue = queue.then(async () => openAll(await found, session, receiver)).catch(tellError);
  };
  for (const [button, input] of [
    [byId('open'), byId<HTMLInputElement>('file')],
    [byId('open-folder'), byId<HTMLInputElement>('folder')],
  ] as const) {
    button.onclick = () => (button.closest('dialog')?.close(), input.click());
    input.onchange = () => {
      open(filesOfList([...(input.files ?? [])]));
      input.value = '';
    };
  }
  window.ondragover = (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  };
  window.ondragleave = () => document.body.classList.remove('dropping');
  window.ondrop = (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    if (event.dataTransfer) open(filesOfDrop(event.dataTransfer));
  };
}

/** Chooses the files of a set that are opened. The others are side files of a scene, or of a glTF or OBJ file. */
async function chooseAmong(files: SetFile[]): Promise<SetFile[]> {
  const hasSideFiles = files.some(({ name }) => /\.(gltf|glb|obj)$/i.test(name));
  const loose = files.filter(({ isLoose, name }) => isLoose && !(hasSideFiles && SIDE_FILE_NAME.test(name)));
  if (loose.length > 0 || files.length === 0) {
    return loose.toSorted((a, b) => Number(b.name.endsWith('.json')) - Number(a.name.endsWith('.json')));
  }
  const scenes = await Promise.all(files.map(async (file) => ((await isScene(file)) ? [file] : [])));
  const models = [...scenes.flat(), ...files.filter(({ name }) => MODEL_NAME.test(name))];
  const choices = models.length > 0 ? models : files.filter(({ name }) => /\.png$/i.test(name));
  if (choices.length === 0) throw new Error('There is no model, scene, saved world or Minecraft save in there.');
  if (choices.length === 1) return choices;
  const list = element('select', {}, ...choices.map(({ path }) => new Option(path)));
  const isAgreed = await ask(placeOf(choices[0]).root, 'It holds several files that can be opened.', 'Open', {
    File: list,
  });
  return isAgreed ? [choices[list.selectedIndex]] : [];
}

/** Whether a file is a scene. Archives hold all sorts of other JSON. */
async function isScene(file: SetFile): Promise<boolean> {
  try {
    return /\.json$/i.test(file.name) && Boolean(readScene(await (await file.blob()).arrayBuffer()));
  } catch {
    return false;
  }
}

async function openAll(files: SetFile[], session: Session, receiver: Receiver): Promise<void> {
  const { saves, packs, others } = findMinecraft(files);
  // A scene file says for itself what is to be done with the saves and packs that come with it.
  const nearTop = files.filter(({ path }) => path.split('/').length <= 2);
  const hasScene = (await Promise.all(nearTop.map(isScene))).includes(true);
  if (!hasScene && packs.length > 0)
    await addPacks(packs, session.world).catch((error: unknown) => tellError(error, packs[0].name));
  if (!hasScene && saves.length > 0) {
    if (saves.length > 1 || others.length > 0)
      warn(`${saves[0].name} is opened by itself. Drop the other files afterwards.`);
    const message = tell(`Opening ${saves[0].name}…`);
    return Visit.open(saves[0])
      .finally(() => message.close())
      .then((visit) => receiver.visit(visit))
      .catch((error: unknown) => tellError(error, saves[0].name));
  }
  for (const file of await chooseAmong(hasScene ? files : others)) {
    const message = tell(`Opening ${file.name}…`);
    try {
      const parsed = await parseAsking(file, files).finally(() => message.close());
      if (parsed.kind === 'voxels') await receiver.placeModel(file.name, parsed.frames.map(receiveModel));
      else if (parsed.kind === 'triangles')
        await receiver.placeModel(file.name, [await voxelizeAsking(file.name, parsed.triangles, session)]);
      else if (parsed.kind === 'schematic')
        await receiver.placeModel(file.name, [await openSchematic(parsed.bytes, session.world)]);
      else if (parsed.kind === 'region')
        return await receiver.visit(await Visit.open({ name: file.name, input: parsed.bytes }));
      else return await importWorld(file, parsed, files, session, receiver);
    } catch (error) {
      tellError(error, file.name);
    }
  }
}

/** A warning stays until it is dismissed. */
function warn(message: string): void {
  tell(message, { OK() {} });
}

async function parseInWorker(file: SetFile, files: SetFile[], slices: SlicesOptions): Promise<Parsed> {
  const { root, folder } = placeOf(file);
  const blob = await file.blob();
  const worker = new WorkerClient<Parse>(new Worker(new URL('./parse-worker.ts', import.meta.url), { type: 'module' }));
  try {
    const parsed = await worker.call({ blob, folder, slices }, (path) => readFromSet(files, root, path));
    for (const warning of parsed.warnings) warn(`${file.name}: ${warning}`);
    return parsed;
  } catch (cause) {
    throw worker.isAlive ? cause : new Error('The file reader stopped. Reload the page, and try again.', { cause });
  } finally {
    void worker.terminate();
  }
}

function cancelled(): DOMException {
  return new DOMException('The user cancelled.', 'AbortError');
}

function numberInput(value: string, max: number): HTMLInputElement {
  return element('input', { type: 'number', min: '1', max: String(max), step: '1', required: true, value });
}

async function parseAsking(file: SetFile, files: SetFile[], slices: SlicesOptions = {}): Promise<Parsed> {
  try {
    return await parseInWorker(file, files, slices);
  } catch (error) {
    const needsSize =
      error instanceof VoxelightError && error.code === (slices.width ? 'invalid-argument' : 'ambiguous-file');
    if (!needsSize) throw error;
    const [width, height] = [numberInput('', 2 ** 16), Object.assign(numberInput('', 2 ** 16), { required: false })];
    if (!(await ask(file.name, error.message, 'Open', { 'Slice width': width, 'Height, if stacked': height })))
      throw cancelled();
    return parseAsking(file, files, { width: width.valueAsNumber, height: height.valueAsNumber || undefined });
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
      // The user is told about an empty model when it is placed.
      onWarning() {},
      onProgress: (share) => message.update(`Voxelizing ${name}… ${Math.round(share * 100)}%`),
    });
  const runAgainIfLost = (error: VoxelightError): Promise<Model> =>
    error.code === 'device-lost' ? renderer.stats().then(run) : Promise.reject(error);
  return run()
    .catch(runAgainIfLost)
    .finally(() => message.close());
}

/**
 * A world or a scene becomes a saved world of its own, so that it never replaces one. A scene with a Minecraft save is
 * a visit.
 */
async function importWorld(
  file: SetFile,
  { kind, bytes }: Parsed & { bytes: Uint8Array },
  others: SetFile[],
  session: Session,
  receiver: Receiver,
): Promise<void> {
  const saved = kind === 'world' ? readWorld(bytes) : undefined;
  const scene = saved ? sceneOfWorld(saved.metadata) : readScene(bytes);
  const { root, folder } = placeOf(file);
  const readFile = (path: string): Promise<Uint8Array> => readFromSet(others, `${root}/${folder}`, path);
  const openPath = async (path: string): Promise<FileInput> => inputOf(findInSet(others, `${root}/${folder}`, path));
  const sceneFiles = { device: session.renderer.device, readFile, openPath, onWarning: warn };
  if (scene.save)
    return receiver.visit(
      await Visit.open({ name: file.name, input: await openPath(scene.save.path) }, scene, sceneFiles),
    );
  // A trial opening checks the scene's options and camera, so that no world is saved that would not open again.
  const trial = await openScene(scene, { canvas: new OffscreenCanvas(1, 1), ...sceneFiles });
  const { world } = trial;
  trial.destroy();
  saved?.restore(world);
  const wanted = file.name.replace(/\.\w+$/, '') || 'world';
  const name = await saveAsNew(wanted, world, { openingView: scene.camera, ...saved?.metadata, ...fieldsOf(scene) });
  const renamed = `${file.name} is open as “${name}”, as you already have a world “${wanted}”. The settings list both.`;
  attempt(() => session.leave({ world: name, camera: null, time: null }, name === wanted ? undefined : renamed));
}

function fieldsOf({ blocks, terrain, camera, time, options }: Scene): Metadata {
  return { blocks, terrain, camera, time, options };
}
