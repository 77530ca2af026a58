// The command line's half that runs in the browser.

import type { BlobLike, FileInput } from 'voxelight/minecraft';
import { boundsOfAll } from '../builds/bounds.js';
import { recordTurntable } from '../builds/turntable.js';
import { type ConvertRequest, convertScene } from './convert-task.js';
import type { Input } from './input.js';
import {
  build,
  profile,
  type ProfileRequest,
  shoot,
  takePicture,
  type TurntableRequest,
  withScene,
  type Workplace,
} from './tasks.js';

export interface PageInput {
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
declare function showLoading(loaded: number, pending: number): Promise<void>;
declare function showProgress(fraction: number): Promise<void>;

const interruption = new AbortController();
let device: GPUDevice | undefined;

/** All inputs share one device, so that shaders are compiled once. */
async function getDevice(): Promise<GPUDevice> {
  const adapter = device ? undefined : await navigator.gpu?.requestAdapter({ powerPreference: 'high-performance' });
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

function filesOf({ fileNames, lazyFiles }: PageInput): Workplace['files'] {
  return {
    async readFile(name: string): Promise<Uint8Array> {
      if (!fileNames.includes(name)) throw new Error(`${name} was not found.`);
      return new Uint8Array(await (await fetch(`file/${fileNames.indexOf(name)}`)).arrayBuffer());
    },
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

/** An error comes back as its message, without the stack that Playwright would add. */
async function run<Result>(
  input: PageInput,
  task: (place: Workplace) => Promise<Result>,
): Promise<Result | { error: string }> {
  try {
    return await task({
      scene: input.scene,
      files: filesOf(input),
      device: await getDevice(),
      createCanvas: ([width, height]) => new OffscreenCanvas(width, height),
      showLoading: (loaded, pending) => void showLoading(loaded, pending),
      showProgress: (fraction) => void showProgress(fraction),
      signal: interruption.signal,
    });
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** A model stays whole in the picture. In any other scene, the camera goes around what it looks at. */
function turntable(place: Workplace, request: TurntableRequest): Promise<Uint8Array<ArrayBuffer>> {
  const { scene, signal } = place;
  return withScene(place, (renderer) =>
    recordTurntable(renderer, {
      ...request,
      around: scene.save || scene.terrain || scene.camera ? null : boundsOfAll(renderer.world),
      take: (onProgress) => takePicture(renderer, place, onProgress),
      onProgress: (fraction) => place.showProgress(fraction),
      signal,
    }),
  );
}

const page = {
  hasRealGpu: async () => (await navigator.gpu?.requestAdapter())?.info.isFallbackAdapter === false,
  interrupt: () => interruption.abort(),
  shoot: (input: PageInput) =>
    run(input, async (place) => {
      const { width, height, data } = await shoot(place);
      return { width, height, base64: await toBase64(data as BlobPart) };
    }),
  build: (input: PageInput) => run(input, async (place) => ({ base64: await toBase64(await build(place)) })),
  convert: (input: PageInput, request: ConvertRequest) =>
    run(input, async (place) => ({ base64: await toBase64(await convertScene(place, request)) })),
  turntable: (input: PageInput, request: TurntableRequest) =>
    run(input, async (place) => ({ base64: await toBase64(await turntable(place, request)) })),
  profile: (input: PageInput, request: ProfileRequest) => run(input, (place) => profile(place, request)),
};

Object.assign(globalThis, { page });
