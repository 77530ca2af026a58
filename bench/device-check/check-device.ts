// Checks that a device compiles and computes what the renderer needs, and times it. The result is for a bug report.

import { Renderer, type RendererOptions, type Settings, type World } from 'voxelight';
import { Profiler, type ProfileReport } from 'voxelight/profiler';
import { version } from '../../package.json';
import { messageOf } from '../../src/base/errors.js';
import { describeAdapter, deviceOf, isSoftwareAdapter } from '../../src/gpu/device.js';
import { everyPipeline } from '../every-pipeline.js';
import { platform } from '../platform.js';
import { drawAsStartDoes } from '../rig.js';
import known from './known-results.json';
import { digestOf, KNOWN_VIEW, knownWorld, PICTURE_SIZE, thumbnailOf } from './known-world.js';

export interface Step {
  name: string;
  status: 'running' | 'passed' | 'failed';
  summary: string;
  seconds: number;
  /** WebGPU's errors and the renderer's, and any difference from a known result. */
  problems: string[];
  details?: object;
}

export interface DeviceReport {
  version: string;
  runtime: string;
  hasPassed: boolean;
  steps: Step[];
}

type Outcome = Pick<Step, 'summary' | 'details'> & Partial<Pick<Step, 'problems'>>;

/** Textures are filtered and edges are sampled a little differently on each GPU. A square may be this far off, of 255. */
const MAX_COLOR_ERROR = 16;
/** A software adapter gets a smaller picture, so that it too is done within a minute. */
const TIMED_SIZE = { hardware: [1280, 720], software: PICTURE_SIZE };
/** Each timing stops at whichever limit comes first. */
const [TIMED_FRAMES, TIMED_MILLISECONDS] = [30, 700];
/** The paths that a setting turns off, or that a moving sun turns on. */
const OPTIONAL_PATHS: Record<string, Partial<Settings>> = {
  'without occlusion culling': { occlusionCulling: false },
  'without the software rasteriser': { softwareRaster: false },
  'without shadows': { shadows: false },
  'without reflections': { reflections: false },
  'without bounce light': { bounceLight: false },
  'without light shafts': { lightShafts: false },
  'without bloom': { bloom: false },
  'without temporal antialiasing': { temporalAntialias: false },
};

export function describeStep({ name, status, summary, seconds, problems }: Step): string {
  return [`${name}: ${status} in ${seconds.toFixed(1)} s. ${summary}`, ...problems].join('\n  ');
}

/** `onStep` is called when a step starts, and when it has ended. A step that fails does not stop the later ones. */
export async function checkDevice(onStep: (step: Step) => void): Promise<DeviceReport> {
  const steps: Step[] = [];
  const errors: string[] = [];
  const run = async (name: string, check: () => Promise<Outcome>): Promise<boolean> => {
    const [start, running] = [performance.now(), { name, summary: '', seconds: 0, problems: [] }];
    onStep({ ...running, status: 'running' });
    const outcome = await check().catch((error: unknown): Outcome => ({ summary: '', problems: [messageOf(error)] }));
    const problems = [...new Set([...(outcome.problems ?? []), ...errors.splice(0)])];
    const seconds = Math.round(performance.now() - start) / 1000;
    steps.push({ ...running, ...outcome, problems, seconds, status: problems.length > 0 ? 'failed' : 'passed' });
    onStep(steps.at(-1)!);
    return problems.length === 0;
  };

  let device!: GPUDevice;
  const hasDevice = await run('Device', async () => {
    const adapter = await platform.requestAdapter();
    device = await deviceOf(adapter);
    device.addEventListener('uncapturederror', ({ error }) => errors.push(error.message));
    return { summary: describeAdapter(device), details: describeCapabilities(adapter) };
  });
  if (hasDevice) {
    const scene = new KnownScene(device, knownWorld(), (error) => errors.push(error.message));
    await run('Pipelines', () => compileEveryPipeline(device));
    await run('Mesh and light', () => scene.compareDigest());
    await run('Pictures', () => scene.comparePictures());
    await run('Stages', () => scene.timeStages());
    await run('Optional paths', () => scene.timeOptionalPaths());
    await device.queue.onSubmittedWorkDone().catch(() => {});
    device.destroy();
  }
  return { version, runtime: platform.name, hasPassed: steps.every(({ status }) => status === 'passed'), steps };
}

function describeCapabilities({ info, features, limits }: GPUAdapter): object {
  // The fields of both objects are getters on their prototypes, which JSON would leave out.
  const fieldsOf = (source: object): object => {
    const fields: Record<string, unknown> = {};
    for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(source))) {
      const value: unknown = source[name as keyof object];
      if (typeof value !== 'object' && typeof value !== 'function') fields[name] = value;
    }
    return fields;
  };
  return { info: fieldsOf(info), features: [...features].sort(), limits: fieldsOf(limits) };
}

async function compileEveryPipeline(device: GPUDevice): Promise<Outcome> {
  const pipelines = [...everyPipeline(device).values()];
  const results = await Promise.allSettled(pipelines.map((pipeline) => pipeline.compile()));
  const problems = results.flatMap((result) => (result.status === 'rejected' ? messageOf(result.reason) : []));
  return { summary: `${pipelines.length - problems.length} of ${pipelines.length} compiled`, problems };
}

/** The checks that draw the known world. */
class KnownScene {
  constructor(
    private readonly device: GPUDevice,
    private readonly world: World,
    private readonly onError: (error: Error) => void,
  ) {}

  compareDigest(): Promise<Outcome> {
    return this.withRenderer(PICTURE_SIZE, {}, async (renderer) => {
      const digest = await digestOf(renderer);
      const problems = (['mesh', 'light'] as const).flatMap((part) => {
        const wrong = digest[part].filter((checksum, chunk) => checksum !== known[part][chunk]);
        return wrong.length > 0 ? `The ${part} is wrong in ${wrong.length} of 8 chunks.` : [];
      });
      return { summary: `${digest.quads} quads, of ${known.quads} expected`, problems, details: digest };
    });
  }

  /** Multisampling takes other paths through culling, rasterising and shading, and must show the same picture. */
  async comparePictures(): Promise<Outcome> {
    const worst: Record<string, number> = {};
    for (const [name, options] of Object.entries({ plain: {}, multisampled: { antialias: true } })) {
      worst[name] = await this.withRenderer(PICTURE_SIZE, options, async (renderer) => {
        // The second frame culls by what the first one saw.
        renderer.render();
        const thumbnail = thumbnailOf(await renderer.capture());
        return Math.max(
          ...thumbnail.map((value, at) => Math.abs(value - parseInt(known.picture.slice(at * 2, at * 2 + 2), 16))),
        );
      });
    }
    const problems = Object.entries(worst).flatMap(([name, error]) =>
      error <= MAX_COLOR_ERROR ? [] : `Part of the ${name} picture is off by ${error} of 255.`,
    );
    return { summary: `Off by at most ${Math.max(...Object.values(worst))} of 255`, problems, details: worst };
  }

  timeStages(): Promise<Outcome> {
    return this.withRenderer(this.timedSize, {}, async (renderer) => {
      const { gpu, work, frame, conditions } = await timeFrames(renderer, 'rebuild');
      const stages = Object.entries(work!).map(([name, { unit, units }]) => [
        name,
        { medianMs: gpu[name]?.median, [unit]: units },
      ]);
      return {
        summary: `${formatTime(frame!)} for a frame of ${this.timedSize.join('×')} that meshes and lights everything`,
        details: { frame, referenceMs: conditions!.referenceMs, stages: Object.fromEntries(stages) as object },
      };
    });
  }

  async timeOptionalPaths(): Promise<Outcome> {
    const frames: Record<string, ProfileReport['frame']> = {};
    await this.withRenderer(this.timedSize, {}, async (renderer) => {
      const usual = renderer.settings;
      for (const [name, changes] of Object.entries({ usual: {}, ...OPTIONAL_PATHS })) {
        renderer.configure({ ...usual, ...changes });
        frames[name] = (await timeFrames(renderer, 'still')).frame;
      }
      renderer.configure(usual);
      const moveSun = (): void => renderer.configure({ timeOfDay: renderer.settings.timeOfDay + 0.01 });
      frames['with a moving sun'] = (await timeFrames(renderer, 'still', moveSun)).frame;
    });
    await this.withRenderer(this.timedSize, { antialias: true }, async (renderer) => {
      frames['with multisampling'] = (await timeFrames(renderer, 'still')).frame;
    });
    const times = Object.entries(frames).map(([name, frame]) => [name, formatTime(frame!)]);
    return { summary: times.map(([name, time]) => `${name}: ${time}`).join('; '), details: frames };
  }

  private get timedSize(): number[] {
    return TIMED_SIZE[isSoftwareAdapter(this.device) ? 'software' : 'hardware'];
  }

  private async withRenderer<Result>(
    size: number[],
    options: Partial<RendererOptions>,
    use: (renderer: Renderer) => Promise<Result>,
  ): Promise<Result> {
    const { device, world } = this;
    const canvas = platform.createCanvas(size);
    const renderer = await Renderer.create({ canvas, device, world, quality: 'medium', ...options });
    try {
      renderer.on('error', this.onError);
      drawAsStartDoes(renderer);
      renderer.camera.lookAt(...KNOWN_VIEW);
      await renderer.settled();
      return await use(renderer);
    } finally {
      renderer.destroy();
    }
  }
}

function formatTime({ gpu, elapsed }: NonNullable<ProfileReport['frame']>): string {
  return `${(gpu ?? elapsed!).median.toFixed(2)} ms`;
}

async function timeFrames(
  renderer: Renderer,
  scenario: 'still' | 'rebuild',
  afterFrame = (): void => {},
): Promise<ProfileReport> {
  const [profiler, deadline] = [new Profiler(renderer), new AbortController()];
  const start = performance.now();
  let frameCount = 0;
  const onProgress = (): void => {
    afterFrame();
    // The scenario's first two frames only warm up.
    if (++frameCount >= 4 && performance.now() - start > TIMED_MILLISECONDS) deadline.abort();
  };
  return profiler
    .run(scenario, { frames: TIMED_FRAMES, onProgress, signal: deadline.signal })
    .finally(() => profiler.destroy());
}
