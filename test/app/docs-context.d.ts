// What the code blocks in the docs take for granted.

import type * as Voxelight from 'voxelight';

declare global {
  const world: Voxelight.World;
  const renderer: Voxelight.Renderer;
  const model: Voxelight.Model;
  const box: Voxelight.Box;
  const stone: Voxelight.Voxel;
  const canvas: HTMLCanvasElement;
  const device: GPUDevice;
  const bytes: Uint8Array;
  function readFile(path: string): Promise<Uint8Array>;
}
