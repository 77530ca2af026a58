import { checkNumber, show, VoxelightError } from '../base/errors.js';
import { checkWorld, type World } from '../world/world.js';
import type { Canvas } from './canvas-output.js';
import type { Settings } from './frame/settings.js';
import {
  changeSettings,
  checkBoolean,
  checkChoice,
  DEFAULT_SETTINGS,
  EFFECTS,
  QUALITIES,
  type Quality,
} from './settings.js';

export interface RendererOptions extends Partial<Settings> {
  world: World;
  /** Leave it out to draw only to textures of your own, with `render(target)`. */
  canvas?: Canvas;
  /**
   * Without a canvas: the format of those textures' views. It is an sRGB or a float format, as shaders write linear
   * colour.
   */
  format?: GPUTextureFormat;
  /**
   * The preset that gives the other settings their defaults. 'auto' is 'low' on a software adapter. Elsewhere it is
   * 'medium', and adapts under `start()`.
   */
  quality?: Quality | 'auto';
  /** True is 4× multisampling, which needs a canvas, and false is no antialiasing. See also `temporalAntialias`. */
  antialias?: boolean;
  /**
   * Your passes draw in linear light, before tone mapping. With the format 'rgba16float', your targets get that light
   * too, and tone mapping is left to you.
   */
  hdr?: boolean;
  /** The bytes of GPU memory past which voxels, quads, light and props stop growing. */
  memoryBudget?: number;
  /** The caller's own device. `destroy()` leaves it alive. */
  device?: GPUDevice;
}

const TARGET_FORMATS: GPUTextureFormat[] = ['rgba8unorm-srgb', 'bgra8unorm-srgb', 'rgba16float'];

export function checkOptions(options: RendererOptions) {
  const {
    canvas,
    format,
    world,
    quality = 'auto',
    antialias,
    hdr = false,
    memoryBudget,
    device,
    ...changes
  } = options ?? {};
  const refuse = (problem: string): never => {
    throw new VoxelightError('invalid-argument', problem);
  };
  if (format === undefined && typeof canvas?.getContext !== 'function')
    refuse(`canvas must be a canvas, not ${show(canvas)}.`);
  if (format !== undefined) {
    checkChoice('format', format, TARGET_FORMATS);
    if (canvas || antialias || !device)
      refuse('format goes with your own device and targets: no canvas, and no antialias.');
  }
  checkWorld(world);
  if (device !== undefined && typeof device?.createBuffer !== 'function')
    refuse(`device must be a GPUDevice, not ${show(device)}.`);
  checkChoice('quality', quality, ['auto', ...Object.keys(QUALITIES)]);
  if (antialias !== undefined) checkBoolean('antialias', antialias);
  checkBoolean('hdr', hdr);
  changeSettings(DEFAULT_SETTINGS, changes);
  if (memoryBudget !== undefined) checkNumber('memoryBudget', memoryBudget, 2 ** 20, Infinity);
  return {
    canvas,
    format,
    world,
    quality,
    antialias,
    memoryBudget,
    device,
    hdr,
    changes,
  };
}

export type CheckedOptions = ReturnType<typeof checkOptions>;

/**
 * The caller's settings over those of a quality. Effects that spread across pixels are off for the caller's own
 * targets.
 */
export function firstSettings({ canvas, antialias, changes }: CheckedOptions, quality: Quality): Readonly<Settings> {
  const isOn = quality !== 'low';
  const bloom = isOn && canvas !== undefined;
  const effects = { ...Object.fromEntries(EFFECTS.map((name) => [name, isOn])), bloom };
  return changeSettings(
    { ...DEFAULT_SETTINGS, ...effects, temporalAntialias: bloom && antialias === undefined },
    changes,
  );
}
