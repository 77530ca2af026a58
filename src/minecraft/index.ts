export type { BlobLike, FileData, FileInput } from './input/files.js';
export { type AttachOptions, openSave, type Save, type SaveView } from './save/save.js';
export { describeSchematic, readSchematic, type SchematicInfo } from './schematics/read-schematic.js';
export { defineStates, type LookOptions, stateOf } from './blocks/state-blocks.js';
