import type { Scene } from 'voxelight/scene';
import type { Arguments } from './arguments.js';

/** The default samples of a photo: few enough for a software adapter, and enough for the denoiser. */
const USUAL_SAMPLES = 24;
/** How `shot` shows a model whose scene says nothing else. */
const MODEL_SHOT = { lighting: 'studio', ground: true };
/** And how a photo does: on a plain floor, under a warm sun from the left. */
const MODEL_PHOTO = { background: [226, 222, 216], ground: true, fog: false, sunDirection: [-0.45, 0.62, 0.64] };

/** A scene with the flags of `shot` and `profile` applied. `overrides` win over all other options. */
export function styled(scene: Scene, args: Arguments, overrides: Scene['options']): Scene {
  const { photo, samples, orthographic, transparent } = args;
  const isPhoto = Boolean(photo || samples || scene.photo);
  const isBareModel =
    !scene.terrain &&
    !scene.save &&
    !scene.camera &&
    scene.time === undefined &&
    Object.keys(scene.options).length === 0;
  const asksForSky = ['timeOfDay', 'lighting', 'sky', 'fog'].some((name) => name in overrides);
  const style = isPhoto ? MODEL_PHOTO : args.command === 'shot' && !asksForSky && MODEL_SHOT;
  return {
    ...scene,
    ...(args.view && { view: args.view, camera: undefined }),
    orthographic: orthographic ?? scene.orthographic,
    photo: isPhoto ? { ...scene.photo, samples: samples ?? scene.photo?.samples ?? USUAL_SAMPLES } : undefined,
    options: {
      ...(isBareModel && style && { ...style, ground: !transparent && (args.view?.[1] ?? 0) >= 0 }),
      ...scene.options,
      ...(transparent && { background: [0, 0, 0, 0], fog: false }),
      ...overrides,
    },
  };
}
