import * as THREE from 'three/webgpu';
import { expect, test } from 'vitest';
import { Renderer, rgb, World } from 'voxelight';
import { combine } from '../../src/apps/demo/examples/three-recipe.js';
import { adopt, device } from '../support/gpu.js';
import { box } from '../support/worlds.js';

test.each([true, false])(
  'a transparent three.js mesh blends over voxels and sky (depthWrite %s)',
  async (depthWrite) => {
    const world = new World();
    world.fill(box([-20, -20, -1], [20, 0, 0]), rgb(0, 200, 0));
    world.fill(box([0, -20, 3], [20, 0, 4]), rgb(0, 200, 0));
    const voxels = adopt(await Renderer.create({ world, device, format: 'rgba16float' }));
    await voxels.settled();
    const canvas = document.createElement('canvas');
    const three = await new THREE.WebGPURenderer({ canvas, device }).init();
    three.setSize(64, 64, false);
    const material = new THREE.MeshBasicMaterial({ color: 0xff0000, transparent: true, opacity: 0.5, depthWrite });
    const pane = new THREE.Mesh(new THREE.PlaneGeometry(40, 40), material).translateZ(1);
    const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 100).translateZ(10);
    const draw = combine(three, voxels);
    const picture = () => {
      draw(new THREE.Scene().add(pane), camera);
      const context = new OffscreenCanvas(64, 64).getContext('2d');
      context.drawImage(canvas, 0, 0);
      const at = (x, y) => [...context.getImageData(x, y, 1, 1).data];
      return { sky: at(16, 16), wallBehind: at(16, 48), wallInFront: at(48, 48) };
    };
    const blended = picture();
    pane.visible = false;
    const plain = picture();

    const linear = (value) => ((value / 255 + 0.055) / 1.055) ** 2.4;
    for (const place of ['sky', 'wallBehind']) {
      const [[red, green, , alpha], [plainRed, plainGreen]] = [blended[place], plain[place]];
      expect(linear(red), place).toBeCloseTo(linear(plainRed) / 2 + 0.5, 1);
      expect(linear(green) / linear(plainGreen), place).toBeCloseTo(0.5, 1);
      expect(alpha, place).toBe(255);
    }
    expect(blended.wallInFront).toEqual(plain.wallInFront);
  },
);
