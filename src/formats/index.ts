export { readVox, type VoxScene } from './vox/scene.js';
