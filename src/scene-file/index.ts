export { buildScene, openScene, type SceneFiles } from './build.js';
export { readScene, type Scene, sceneOfWorld } from './schema.js';
export { frameWorld } from './framing.js';
export { sceneOfFile } from './scene-of-file.js';
