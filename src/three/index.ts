import type { Scene } from 'three/webgpu';
import { messageOf, show, VoxelightError } from '../base/errors.js';
import { Renderer } from '../renderer/renderer.js';
import { ThreeMeshes } from './three-meshes.js';

/**
 * Draws a three.js scene's meshes among the voxels, through the renderer's camera and in its light. They cast and receive
 * shadows, and show in and through water. Each is drawn as opaque and matt, with its material's colour and emission.
 * `start()` then draws every frame. Resolves to a function that removes the scene.
 */
export async function addThreeScene(renderer: Renderer, scene: Scene): Promise<() => void> {
  if (!(renderer instanceof Renderer) || !scene?.isScene)
    throw new VoxelightError(
      'invalid-argument',
      `addThreeScene takes a Renderer and a Scene, not ${show([renderer, scene])}.`,
    );
  let detach = (): void => {};
  let isRemoved = false;
  const attach = async (): Promise<void> => {
    detach();
    const meshes = await ThreeMeshes.create(renderer, scene);
    if (isRemoved) return meshes.images.dispose();
    const remove = renderer.addMeshes(meshes, { name: 'three.js' });
    detach = () => {
      detach = () => {};
      remove();
      meshes.images.dispose();
    };
  };
  await attach();
  const report = (cause: unknown): void =>
    renderer.engine.gpu.report(
      new VoxelightError('gpu-error', `three.js could not start again: ${messageOf(cause)}`, { cause }),
    );
  const subscriptions = [
    renderer.on('frame', () => renderer.invalidate()),
    renderer.on('restored', () => renderer.engine.gpu.later(attach().catch(report), () => {})),
  ];
  return () => {
    isRemoved = true;
    for (const unsubscribe of subscriptions) unsubscribe();
    detach();
  };
}
