// The command line's half that runs in the browser.

import { type Renderer, World } from 'voxelight';
import { writeWorld } from 'voxelight/formats';
import type { BlobLike, FileInput } from 'voxelight/minecraft';
import { pathTrace } from 'voxelight/photo';
import { Profiler, type ProfileReport } from 'voxelight/profiler';
import { buildScene, openScene } from 'voxelight/scene';
import type { Input } from './input.js';

export interface Task {
  scene: Input['scene'];
  /** The names of the files, in the order in which they are served. */
  fileNames: string[];
  /**
   * The files that are served in ranges, in order. `name` is the scene's name for a file or a folder, and `path` is
   * inside that.
   */
  lazyFiles: { name: string; path: string }[];
}

export type Page = typeof page;

/** The command line's Node half provides these functions to the page. */
declare function showWarning(message: string): Promise<void>;
declare function showProgress(loaded: number, pending: number): Promise<void>;
declare function showPhotoProgress(share: number): Promise<void>;

let device: GPUDevice | undefined;

/** All inputs share one device, so that shaders are compiled once. */
async function getDevice(): Promise<GPUDevice> {
  const adapter = device ? undefined : await navigator.gpu?.requestAdapter();
  if (adapter) {
    const { maxBufferSize, maxStorageBufferBindingSize } = adapter.limits;
    device = await adapter.requestDevice({
      requiredLimits: { maxBufferSize, maxStorageBufferBindingSize },
      requiredFeatures: adapter.features.has('timestamp-query') ? ['timestamp-query'] : [],
    });
    void device.lost.then(() => (device = undefined));
  }
  if (!device)
    throw new Error('This Chromium has no WebGPU adapter. Install a newer one, or name it in VOXELIGHT_CHROMIUM.');
  return device;
}

async function remoteFile(index: number): Promise<BlobLike> {
  const ask = async (path: string): Promise<Response> => {
    const response = await fetch(path);
    return response.ok ? response : Promise.reject(new Error(await response.text()));
  };
  return {
    size: Number(await (await ask(`lazy/${index}`)).text()),
    slice: (start, end) => ({ arrayBuffer: async () => (await ask(`lazy/${index}/${start}/${end}`)).arrayBuffer() }),
  };
}

function filesOf({ fileNames, lazyFiles }: Task) {
  return {
    readFile: async (name: string): Promise<Uint8Array> =>
      new Uint8Array(await (await fetch(`file/${fileNames.indexOf(name)}`)).arrayBuffer()),
    openPath: async (name: string): Promise<FileInput> => {
      const files = new Map(
        lazyFiles.flatMap((file, index) => (file.name === name ? [[file.path, () => remoteFile(index)]] : [])),
      );
      return files.get('')?.() ?? files;
    },
    onWarning: (message: string): void => void showWarning(message),
  };
}

async function toBase64(bytes: BlobPart): Promise<string> {
  const url = await new Promise<string>((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.readAsDataURL(new Blob([bytes]));
  });
  return url.slice(url.indexOf(',') + 1);
}

/** Runs some work on a settled scene. An error event rejects the promise, as the picture would be incomplete. */
async function withScene<Result>(
  task: Task,
  work: (renderer: Renderer) => Promise<Result>,
): Promise<Result | { error: string }> {
  const { scene } = task;
  let renderer: Renderer | undefined;
  try {
    const canvas = new OffscreenCanvas(scene.size[0], scene.size[1]);
    const files = filesOf(task);
    // Not 'auto', so that the picture does not depend on the machine.
    const options = { quality: 'medium', chunksPerFrame: 128, ...scene.options };
    renderer = await openScene({ ...scene, options }, { ...files, canvas, device: await getDevice() });
    renderer.on('warning', ({ message }) => files.onWarning(message));
    const errors: Error[] = [];
    renderer.on('error', (error) => errors.push(error));
    renderer.on('progress', ({ loaded, pending }) => void showProgress(loaded, pending));
    await renderer.settled();
    const result = await work(renderer);
    if (errors.length > 0) throw errors[0];
    return result;
  } catch (error) {
    return { error: (error as Error).message };
  } finally {
    renderer?.destroy();
  }
}

const page = {
  async hasRealGpu(): Promise<boolean> {
    return (await navigator.gpu?.requestAdapter())?.info.isFallbackAdapter === false;
  },

  shoot: (task: Task) =>
    withScene(task, async (renderer) => {
      const { photo } = task.scene;
      const onProgress = (share: number): void => void showPhotoProgress(share);
      const { width, height, data } = await (photo
        ? pathTrace(renderer, { ...photo, onProgress })
        : renderer.capture());
      return { width, height, base64: await toBase64(data) };
    }),

  /** A scene's edits and props, as a world file. */
  async build(task: Task): Promise<{ base64: string } | { error: string }> {
    try {
      const world = new World();
      await buildScene(task.scene, world, { ...filesOf(task), device: await getDevice() });
      return { base64: await toBase64(writeWorld(world)) };
    } catch (error) {
      return { error: (error as Error).message };
    }
  },

  profile: (task: Task, frames: number) =>
    withScene(task, async (renderer): Promise<{ report: ProfileReport; trace: string }> => {
      const profiler = new Profiler(renderer, { frames });
      // With this set explicitly, `render()` antialiases as `start()` does.
      renderer.configure({ temporalAntialias: renderer.settings.temporalAntialias });
      const measure = async (framesAfter: number, before: () => void): Promise<ProfileReport> => {
        // Two unmeasured frames warm up the pipelines and the culling.
        for (let frame = -2; frame < frames; frame++) {
          before();
          renderer.render();
          await renderer.stats();
          await showProgress(frames - framesAfter + Math.max(0, frame), frames - frame - 1 + framesAfter);
        }
        return profiler.report();
      };
      const steady = await measure(frames, () => {});
      const report = await measure(0, () => {
        profiler.meshAgain();
        profiler.lightAgain();
      });
      return { report: { ...report, steady }, trace: await profiler.trace() };
    }),
};

Object.assign(globalThis, { page });
