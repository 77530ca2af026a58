/// <reference types="@webgpu/types" preserve="true" />
export { type ErrorCode, VoxelightError } from './errors.js';
export type { Camera } from './renderer/camera.js';
export { Renderer, type RendererEvents, type RendererOptions } from './renderer/renderer.js';
export type { Quality, Settings } from './renderer/settings.js';
export type { Stats } from './renderer/stats.js';
export { serveTerrain } from './terrain/serve.js';
export type { Block, BlockDefinition, ShapeBox } from './world/block-definition.js';
export type { Mesh } from './world/mesh.js';
export { Model } from './world/model.js';
export type { Box, Vec3, Vector } from './world/space.js';
export type { ColumnWriter, Terrain, TerrainChunk, TerrainOptions } from './world/terrain.js';
export type { AtlasDefinition, ImageSource, Pixels } from './world/textures.js';
export { AIR, colorOf, type ColorOptions, glowOf, rgb, type Voxel } from './world/voxel.js';
export { World, type WorldEvents } from './world.js';
